package org.postwright.nc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.postwright.nc.tests.Nc.MILL;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postwright.core.path.Point;
import org.postwright.core.text.SourceText;
import org.postwright.nc.Job;

/** Programs as people save them. */
class TextTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Größe Ø10",
    "UTF-16, Größe",
    "UTF-16LE, Größe",
    "x-UTF-16LE-BOM, Größe",
    "windows-1252, Größe Ø10",
    "windows-1251, Фреза мала",
    "Shift_JIS, ドリル交換"
  })
  void anyEncodingAndLineEndGivesTheSameRun(String encoding, String words) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text =
          String.join(
              end, "%", ":0001", "g0\tx 1.;", "", "#3000=1 (" + words + ")", "m30", "%\u001a");
      run(text.getBytes(encoding)).path("rapid 1 0 0").reports("5 error ALARM").says(words);
    }
  }

  @Test
  void aByteOrderMarkAndTapeLeaderAreNoWords() throws IOException {
    run("\ufeffG0 X1.".getBytes(StandardCharsets.UTF_8)).path("rapid 1 0 0").reports();
    run("\0\0\0\u0012%\nG0 X1.\nM30\n%\u0014".getBytes(StandardCharsets.UTF_8))
        .path("rapid 1 0 0")
        .reports();
  }

  @Test
  void linesOfAnyLengthAreReadWhole() throws IOException {
    run(("G0 (" + "x".repeat(100_000) + ") X1.\r\n" + "G91 Y1.\r\n".repeat(20_000) + "G90 Z#5002")
            .getBytes(StandardCharsets.UTF_8))
        .reports();
    assertEquals(
        Point.of(1, 20_000, 0),
        run(("X1.\r\n" + "G91 Y1.\r\n".repeat(20_000)).getBytes(StandardCharsets.UTF_8))
            .last()
            .end());
  }

  @Test
  void aMessageNeverCarriesAControlCharacter() throws IOException {
    run("#3000=1 (\u001b[2J)".getBytes(StandardCharsets.UTF_8)).says("alarm 1: \\27[2J");
  }

  private Nc run(byte[] content) throws IOException {
    return Nc.run(
        new Job(SourceText.read(Files.write(folder.resolve("p.nc"), content)), MILL, false));
  }
}
