package org.postwright.nc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.postwright.nc.tests.Nc.MILL;
import static org.postwright.nc.tests.Nc.millWith;
import static org.postwright.nc.tests.Nc.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postwright.core.text.SourceText;
import org.postwright.nc.Job;

class SubprogramTest {
  @Test
  void callsNestAndRepeat() {
    run("M98 P2 L2 | M98 P20003 | M98 P3 L0 | M30 | O2 | G91 G1 X10. | M98 P3 | M99 | "
            + "O0003 | G91 G1 Y1. | M99")
        .path(
            "feed 10 0 0 | feed 10 1 0 | feed 20 1 0 | feed 20 2 0 | feed 20 3 0 | "
                + "feed 20 4 0")
        .reports();
  }

  @Test
  void aBlockMovesBeforeItCallsOrEnds() {
    run("M98 P2 G1 X1. | M30 X3. | O2 | M99 X2.")
        .path("feed 1 0 0 | feed 2 0 0 | feed 3 0 0")
        .reports();
  }

  @Test
  void aCallMayStartAndReturnAtASequenceNumber() {
    run("M98 P2 Q20 | X7. | N9 X9. | M30 | O2 | X1. | N20 X2. | M99 P9")
        .path("rapid 2 0 0 | rapid 9 0 0")
        .reports();
  }

  @Test
  void programsMayHaveLongNumbersOrNames() {
    run("M98 P32123 | M98 <SLOT> | M30 | O32123 | X1. | M99 | <SLOT> | X2. | M99")
        .path("rapid 1 0 0 | rapid 2 0 0")
        .reports();
  }

  @Test
  void aSubprogramRepeatsACycleAtItsPositions() {
    run("G81 Z-1. R0 K0 | M98 P2 | G80 | M30 | O2 | X1. | X2. | M99")
        .cuts("feed 1 0 -1 | feed 2 0 -1")
        .reports();
  }

  @Test
  void theMainProgramIsTheOneThatEnds() {
    run(
            MILL,
            "Title: rev B | % | O2 | X1. | M99 | O1 | M98 P2 | M98 P3 | M30 | % | O3 | "
                + "X3. | M99")
        .path("rapid 1 0 0 | rapid 3 0 0")
        .reports();
  }

  @Test
  void theControlsRulesForSubprogramsAreChecked() {
    run(millWith("SUBPROG_POS=BOTTOM SUBPROG_MAX=1"), "O2 | M99 | O1 | M30 | O2 | M99")
        .reports(
            "5 error SUBPROGALREADYDEFINED",
            "1 error SUBPROGDEFINEDBEFOREMAIN",
            "5 error TOOMANYSUBPROGDEFINED");
    run(
            millWith("SUBPROG_POS=TOP SUBPROG_MAX_REP=2"),
            "O1 | M98 P2 L3 | M98 P123456789 | M30 | O2 | M99")
        .reports(
            "5 error SUBPROGDEFINEDAFTERMAIN",
            "2 error TOOMANYSUBPROGCALLREP",
            "3 error TOOMANYSUBPROGDIGITS");
    run(millWith("SUBPROG_POS=NONE SUBPROG_EXTERNAL=OFF MAIN_RETURN_REPEATS=OFF"), "M98 P2 | M99")
        .reports("1 error SUBROG_ERROR", "2 error SUBPROGRETWITHOUTCALL");
  }

  @Test
  void faultyCallsAreNamedAndTheRunGoesOn() {
    run(
            MILL,
            "O1 | M98 | M98 L2 | M98 P1 P2 | M98 P77 | M98 P3 | M99 | O2 | M98 P2 | M99 | "
                + "O3 | X1.")
        .reports(
            "2 error MISSINGMULTIDATA",
            "3 error INCOMPMULTIDATA",
            "4 error DUPLMULTIDATA",
            "9 error TOOMANYSUBPROGNESTED",
            "5 error SUBPROGNOTFOUND",
            "12 error BADSUBPROGRAMSTRUCTURE",
            "7 warning SUBPROGRETWITHOUTCALL");
  }

  @Test
  void aProgramThatIsCutShortIsNamed() {
    run(MILL, "% | O1 | G0 X1.").reports("3 warning NO_PROGRAM_END");
  }

  @ParameterizedTest
  @ValueSource(strings = {"O0012.nc", "o12.NC", "12.tap", "O0012"})
  void aSubprogramIsFoundBesideTheProgram(String name, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve(name), "%\r\nO0012\r\nG0 X12.\r\nM99\r\n%");
    Files.writeString(folder.resolve("O0120.nc"), "G0 X120.\nM99");
    Nc result = run(new Job(SourceText.of(folder.resolve("p.nc"), "M98 P12\nM30"), MILL, false));
    result.path("rapid 12 0 0").reports();
    assertEquals(folder.resolve(name) + ":3", result.last().file() + ":" + result.last().line());
  }
}
