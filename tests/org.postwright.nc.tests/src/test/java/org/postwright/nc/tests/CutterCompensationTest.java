package org.postwright.nc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.postwright.nc.tests.Nc.READY;
import static org.postwright.nc.tests.Nc.millWith;
import static org.postwright.nc.tests.Nc.run;

import org.junit.jupiter.api.Test;
import org.postwright.core.path.Move;

class CutterCompensationTest {
  @Test
  void insideCornersEndWhereTheParallelsCross() {
    run("G10 L12 P1 R3. | G0 X20. Y15. | G41 D1 G1 Y0 | X40. | M8 | Z-1. | Y30. | " + "G40 X20.")
        .cuts("feed 20 3 0 | feed 37 3 0 | feed 37 3 -1 | feed 37 30 -1 | feed 20 30 -1")
        .reports();
  }

  @Test
  void aBluntOutsideCornerIsRunOnToItsCrossing() {
    run("G10 L12 P1 R3. | G0 X-10. | G42 D1 G1 X0 | X20. | Y20. | G40 Y30.")
        .cuts("feed 0 -3 0 | feed 23 -3 0 | feed 23 20 0 | feed 20 30 0")
        .reports();
  }

  @Test
  void aSharpOutsideCornerIsRunOnByTheRadiusAndCutAcross() {
    run("G10 L12 P1 R3. | G0 X-10. | G42 D1 G1 X0 | X40. | X0 Y30. | G40 X-10.")
        .cuts("feed 0 -3 0 | feed 43 -3 0 | feed 44.2 0.6 0 | feed 1.8 32.4 0 | feed -10 30 0")
        .reports();
  }

  @Test
  void outsideCornersCanBeRolledRound() {
    run(
            millWith("CUTTERCOMP_CORNER=ARC"),
            READY + "G10 L12 P1 R3. | G0 X-10. | G42 D1 G1 X0 | X20. | Y20. | G40 Y30.")
        .cuts(
            "feed 0 -3 0 | feed 20 -3 0 | ccw 23 0 0 about 20 0 0 | feed 23 20 0 | "
                + "feed 20 30 0")
        .reports();
  }

  @Test
  void arcsKeepTheirCentre() {
    run("G10 L12 P1 R3. | G41 D1 G1 X10. | G3 I-10. Z-1. | G2 X20. I5. | G1 G40 X30.")
        .cuts("feed 7 0 0 | ccw 7 0 -1 about 0 0 -1 | cw 23 0 -1 about 15 0 -1 | feed 30 0 -1")
        .reports();
  }

  @Test
  void aLineMeetsAnArcOnBothParallels() {
    run("G10 L12 P1 R4. | G0 X-10. | G41 D1 G1 X0 | X9. | G3 X0 Y9. I-9. | G1 G40 Y0")
        .cuts("feed 0 4 0 | feed 3 4 0 | ccw 0 5 0 about 0 0 0 | feed 0 0 0")
        .reports();
  }

  @Test
  void twoArcsMeetOnBothParallels() {
    run("G10 L12 P1 R1. | G0 X-3. Y6. | G41 D1 G1 X-3. Y0 | G3 X0 Y-5.196 I6. | "
            + "G3 X3. Y0 I-3. J5.196 | G1 G40 X0")
        .cuts("feed -2 0 0 | ccw 0 -4 0 about 3 0 0 | ccw 2 0 0 about -3 0 0 | feed 0 0 0")
        .reports();
  }

  @Test
  void wearAndNegativeRadiiAndMirrorsCount() {
    run("G10 L12 P1 R3. | G10 L13 P1 R-4. | G0 X-10. | G41 D1 G1 X0 | X9.")
        .cuts("feed 0 -1 0 | feed 9 -1 0")
        .reports();
    run("G10 L12 P1 R3. | G51.1 X0 | G0 X-10. | G41 D1 G1 X0 | X9.")
        .cuts("feed 0 3 0 | feed -9 3 0")
        .reports();
  }

  @Test
  void theSideIsSeenFromThePlanesNormal() {
    run("G10 L12 P1 R3. | G18 G0 Z-10. | G41 D1 G1 Z0 | Z9.")
        .cuts("feed 3 0 0 | feed 3 0 9")
        .reports();
  }

  @Test
  void aRoundedCornerIsCompensatedToo() {
    run("G10 L12 P1 R3. | G0 X-10. | G42 D1 G1 X0 | X20. ,R5. | Y20.")
        .cuts("feed 0 -3 0 | feed 15 -3 0 | ccw 23 5 0 about 15 5 0 | feed 23 20 0")
        .reports();
  }

  @Test
  void aToolThatDoesNotFitIsAGouge() {
    run("G10 L12 P1 R3. | G0 X-10. | G41 D1 G1 X0 | X20. | G3 X22. Y2. R2. | G1 Y30.")
        .reports("6 error CCOMP_GOUGE");
    run("G10 L12 P1 R3. | G0 X-10. | G41 D1 G1 X0 | X20. | Y4. | X0")
        .reports("6 error CCOMP_GOUGE");
  }

  @Test
  void startingEndingOrChangingPlaneBadlyIsAnError() {
    run("G10 L12 P1 R3. | G41 D1 G2 X20. R10. | G1 X30. | G40 G2 X50. R10.")
        .reports("3 error CCOMP_BAD_MOVE", "5 error CCOMP_BAD_MOVE");
    run("G10 L12 P1 R3. | G41 D1 G1 X5. | X9. | G18 X20. Z5.").reports("5 error CCOMP_BAD_MOVE");
    run("G41 D1 G2 X20. R10. | G28 X0")
        .reports("2 warning CCOMP_BAD_MOVE", "3 warning OFFSETDURINGREFPOINT");
  }

  @Test
  void lookAheadHasALimit() {
    run(
            millWith("CUTTERCOMP_LOOKAHEAD=1"),
            READY + "G10 L12 P1 R3. | G0 X-10. | G41 D1 G1 X0 | X20. | Z-1. | Z-2.")
        .cuts("feed 0 3 0 | feed 20 3 0 | feed 20 3 -1 | feed 20 3 -2")
        .reports("5 warning CCOMP_NOFARDATA");
  }

  @Test
  void aCancelMayNameTheWallThatComesNext() {
    run("G10 L12 P1 R5. | G0 X-10. | G41 D1 G1 X0 | X20. | G40 X0 Y30. I0 J1.")
        .cuts("feed 0 5 0 | feed 15 5 0 | feed 0 30 0")
        .reports();
  }

  @Test
  void inInverseTimeAReshapedBlockKeepsItsTime() {
    Nc circle = run("G10 L12 P1 R5. | G93 G41 D1 G1 X10. F1. | G3 I-10. F1. | G40 G1 X0 F1.");
    assertEquals(180, circle.moves().stream().mapToDouble(Move::seconds).sum(), 1e-9);
    Nc corner = run("G93 G1 X20. ,R5. F1. | Y20. F1.");
    assertEquals(120, corner.moves().stream().mapToDouble(Move::seconds).sum(), 1e-9);
  }
}
