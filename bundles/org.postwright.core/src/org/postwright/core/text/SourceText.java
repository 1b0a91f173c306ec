package org.postwright.core.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text file held as bytes. A large one is mapped, so that it takes no room in the heap. */
public final class SourceText {
  private static final int MAP_FROM = 16 << 20;

  private final Path path;
  private final ByteBuffer bytes;
  private @Nullable Charset charset;

  private SourceText(Path path, ByteBuffer content) {
    this.path = path;
    Charset wide = Encodings.wide(content);
    ByteBuffer narrow =
        wide == null ? content : StandardCharsets.UTF_8.encode(wide.decode(content));
    boolean marked =
        narrow.limit() >= 3 && narrow.getShort(0) == (short) 0xefbb && narrow.get(2) == (byte) 0xbf;
    bytes = marked ? narrow.slice(3, narrow.limit() - 3) : narrow;
  }

  /** Reads a file in whichever encoding it has. */
  public static SourceText read(Path path) throws IOException {
    long size = Files.size(path);
    if (size < MAP_FROM) {
      return copyOf(path);
    }
    if (size > Integer.MAX_VALUE) {
      throw new FileSystemException(path.toString(), null, "it is larger than 2 GB");
    }
    try (FileChannel channel = FileChannel.open(path)) {
      return new SourceText(path, channel.map(FileChannel.MapMode.READ_ONLY, 0, size));
    }
  }

  /** Reads a file into the heap whatever its size, so that it can be edited while it is in use. */
  public static SourceText copyOf(Path path) throws IOException {
    return new SourceText(path, ByteBuffer.wrap(Files.readAllBytes(path)));
  }

  /** Text that is already in memory, known by the given path. */
  public static SourceText of(Path path, String text) {
    return new SourceText(path, ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** The encoding of a file that starts with these bytes; empty if ASCII is all that they show. */
  public static Optional<Charset> guessEncoding(byte[] start) {
    ByteBuffer bytes = ByteBuffer.wrap(start);
    Charset wide = Encodings.wide(bytes);
    int first = firstBeyondAscii(bytes);
    return wide != null || first == bytes.limit()
        ? Optional.ofNullable(wide)
        : Optional.of(Encodings.narrow(bytes, first));
  }

  private static int firstBeyondAscii(ByteBuffer bytes) {
    int first = 0;
    while (first < bytes.limit() && bytes.get(first) >= 0) {
      first++;
    }
    return first;
  }

  public Path path() {
    return path;
  }

  /** A new reader, placed before the first line. */
  public LineReader lines() {
    return new LineReader(this, bytes);
  }

  /** The whole text, with its own line ends. */
  public String content() {
    return charset(firstBeyondAscii(bytes)).decode(bytes.duplicate()).toString();
  }

  /** The guess is put off until a byte needs it, which in most programs is never. */
  Charset charset(int from) {
    Charset known = charset;
    if (known == null) {
      known = Encodings.narrow(bytes, from);
      charset = known;
    }
    return known;
  }
}
