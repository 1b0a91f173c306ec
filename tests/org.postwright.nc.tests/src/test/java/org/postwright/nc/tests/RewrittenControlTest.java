package org.postwright.nc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postwright.library.Library;
import org.postwright.nc.CompiledControl;
import org.postwright.rp.ReversePosts;

/** The control file alone decides what a code means. */
class RewrittenControlTest {
  private static final Pattern CODE = Pattern.compile("([GM])(\\d+)");

  @TempDir private Path folder;

  @Test
  void aLatheWithOtherCodesAndLettersCutsTheSamePath() throws IOException {
    compare(
        "fanuc-lathe.rpm",
        "T0101 G96 S180 M3 F0.2 | G0 X52. Z2. | G71 U2. R0.5 | G71 P1 Q2 U0.4 | N1 G0 X20. C0 | "
            + "G1 Z-9. R2. | N2 X52. | G70 P1 Q2 | G92 X19. Z-5. F1.5 | M30");
  }

  @Test
  void aMillWithOtherCodesAndLettersCutsTheSamePath() throws IOException {
    compare(
        "haas-mill.rpm",
        Nc.READY
            + "G0 X1. Z1. | G2 X3. R1. | G83 Z-1. R0.1 Q0.3 L0 | G70 I2. L5 | G80 | M97 P9 | M30 | "
            + "N9 G91 G1 X1. | M99");
  }

  private void compare(String control, String program) throws IOException {
    Path shipped = Library.onClassPath().folder();
    try (Stream<Path> files = Files.walk(shipped)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(shipped.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        String text = Files.readString(file);
        Files.writeString(
            copy, renumbered(text).replace("\"X\"", "\"@\"").replace("\"Z\"", "\"X\""));
      }
    }
    ReversePosts.Loaded rewritten = Nc.LANGUAGE.load(folder.resolve(control));
    assertEquals(List.of(), rewritten.errors());
    Nc original = Nc.run(Nc.control("[Include]\n" + control), program).reports();
    Nc other =
        Nc.run(
                new CompiledControl(rewritten.control()),
                renumbered(program).replace('X', '@').replace('Z', 'X'))
            .reports();
    assertTrue(original.moves().size() > 20);
    assertEquals(original.moves(), other.moves());
  }

  private static String renumbered(String text) {
    return CODE.matcher(text)
        .replaceAll(code -> code.group(1) + (Integer.parseInt(code.group(2)) + 500));
  }
}
