package org.postwright.nc.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.postwright.core.text.LineReader;
import org.postwright.model.catalogue.Keyword;
import org.postwright.nc.read.Word;

/** The targets of jumps in one program, found in one pass when the first jump needs them. */
final class Landmarks {
  private final Map<String, Place> labels = new HashMap<>();
  private final Map<Integer, Place> loopEnds = new HashMap<>();
  private final Map<Integer, Place> loopStarts = new HashMap<>();

  /** Each sequence number above the offset of its line, so that sorting orders both. */
  private long[] numbers = new long[64];

  private int[] offsets = new int[64];
  private int[] lines = new int[64];
  private int count;

  Landmarks(Program program) {
    Map<String, Deque<Place>> open = new HashMap<>();
    LineReader scan = program.file().scanFrom(program.start());
    while (scan.advance() && scan.offset() < program.end()) {
      for (Word word : program.file().blockOf(scan).words()) {
        Keyword keyword = word.rule().keyword();
        if (keyword == Keyword.LINE_NUMBER && word.number() >= 0) {
          addNumber((int) word.number(), scan);
        } else if (keyword == Keyword.SET_LABEL) {
          labels.putIfAbsent(key(word), Place.of(scan));
        } else if (keyword == Keyword.START_LOOP) {
          open.computeIfAbsent(key(word), key -> new ArrayDeque<>()).push(Place.of(scan));
        } else if (keyword == Keyword.END_LOOP) {
          closeLoop(open.getOrDefault(key(word), new ArrayDeque<>()), scan);
        }
      }
    }
    Arrays.sort(numbers, 0, count);
  }

  private static String key(Word word) {
    return Program.key(word.text(), word.number());
  }

  private void closeLoop(Deque<Place> starts, LineReader scan) {
    if (!starts.isEmpty()) {
      Place start = starts.pop();
      loopStarts.put(scan.number(), start);
      loopEnds.put(start.line(), Place.after(scan));
    }
  }

  private void addNumber(int number, LineReader scan) {
    if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count);
      offsets = Arrays.copyOf(offsets, 2 * count);
      lines = Arrays.copyOf(lines, 2 * count);
    }
    numbers[count] = (long) number << Integer.SIZE | scan.offset();
    offsets[count] = scan.offset();
    lines[count++] = scan.number();
  }

  /** As on a real control, the search runs from an offset to the end, and then from the top. */
  @Nullable Place numbered(int number, int from) {
    for (int start : new int[] {from, 0}) {
      int found = Arrays.binarySearch(numbers, 0, count, (long) number << Integer.SIZE | start);
      int index = found < 0 ? -found - 1 : found;
      if (index < count && numbers[index] >> Integer.SIZE == number) {
        int offset = (int) numbers[index];
        return new Place(offset, lines[Arrays.binarySearch(offsets, 0, count, offset)]);
      }
    }
    return null;
  }

  @Nullable Place labelled(String key) {
    return labels.get(key);
  }

  /** The place after the end of the loop that starts on a line. */
  @Nullable Place afterLoop(int startLine) {
    return loopEnds.get(startLine);
  }

  /** The start of the loop that ends on a line. */
  @Nullable Place loopStart(int endLine) {
    return loopStarts.get(endLine);
  }
}
