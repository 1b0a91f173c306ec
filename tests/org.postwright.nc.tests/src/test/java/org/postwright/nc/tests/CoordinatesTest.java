package org.postwright.nc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.postwright.nc.tests.Nc.mill;
import static org.postwright.nc.tests.Nc.run;

import org.junit.jupiter.api.Test;
import org.postwright.core.path.Move;
import org.postwright.core.path.Point;

class CoordinatesTest {
  @Test
  void workOffsetsAreWrittenAndChosen() {
    run("G10 L2 P2 X100. Y50. | G10 L20 P3 Z-7. | G55 G0 X0 Y0 | G54.1 P3 Z0 | "
            + "G91 G10 L2 P1 X1. | G90 G54 X0")
        .path("rapid 100 50 0 | rapid 100 50 -7 | rapid 1 50 -7")
        .reports();
    run("G10 L2 P0 X5. | G0 X1. | G10 L2 P7 X0 | G54.1 P0 | G10 L2 X1. | G10 L50")
        .path("rapid 6 0 0")
        .reports(
            "4 error INVALIDWORKCOORD",
            "5 error INVALIDWORKCOORD",
            "6 error INCOMPMULTIDATA",
            "7 warning NOT_SIMULATED");
  }

  @Test
  void aLocalOriginLiesWithinTheWorkOffset() {
    run("G10 L2 P1 X100. | G52 X5. Y5. | G0 X0 Y0 | G52 X0 Y0 | X0 Y0")
        .path("rapid 105 5 0 | rapid 100 0 0")
        .reports();
  }

  @Test
  void settingThePositionShiftsUntilItIsTakenBack() {
    run("G0 X10. Y10. | G92 X0 Y0 | X5. Y5. | G92.1 X0 | X1. Y1.")
        .path("rapid 10 10 0 | rapid 15 15 0 | rapid 1 11 0")
        .reports();
  }

  @Test
  void machineCoordinatesHoldForOneRapid() {
    run("G10 L2 P1 X100. | G1 X0 | G53 X-1. | X1. | G91 G53 X1.")
        .path("feed 100 0 0 | rapid -1 0 0 | feed 101 0 0 | feed 102 0 0")
        .reports("6 warning CODEIGNORED");
  }

  @Test
  void aReferenceReturnGoesByItsPointAndComesBackByIt() {
    run("G0 X30. Y9. Z5. | G28 X40. Z20. | G29 X1. Z2. | G91 G28 Z0")
        .path(
            "rapid 30 9 5 | rapid 40 9 20 | rapid 0 9 0 | rapid 40 9 20 | rapid 1 9 2 | "
                + "rapid 1 9 0")
        .reports();
  }

  @Test
  void aRightLengthOffsetPutsTheTipWhereTheProgramSays() {
    run("G10 L10 P1 R120. | G10 L10 P2 R121. | G43 H1 G0 Z5. | H2 Z5. | G49 Z200. | "
            + "G91 G28 Z0")
        .path("rapid 0 0 5 | rapid 0 0 6 | rapid 0 0 80 | rapid 0 0 -120")
        .reports();
  }

  @Test
  void aToolOffsetLengthensOrShortensOneMove() {
    run("G10 L12 P1 R2. | G91 G45 G1 X10. D1 | G46 Y-10. | G47 X1. | G48 X10. | X1.")
        .path("feed 12 0 0 | feed 12 -8 0 | feed 17 -8 0 | feed 23 -8 0 | feed 24 -8 0")
        .reports();
  }

  @Test
  void rotationTurnsAboutItsCentreAndAddsUpInIncrementalMode() {
    run("G68 X10. Y0 R90. | G1 X20. Y0 | G91 G68 X10. Y0 R90. | G90 X20. Y0 | " + "G69 X20. Y0")
        .path("feed 10 10 0 | feed 0 0 0 | feed 20 0 0")
        .reports();
    run("G18 G68 X0 Z0 R90. | G1 Z10. X0").path("feed 10 0 0").reports();
  }

  @Test
  void scalingTakesOneFactorOrOneForEachAxis() {
    run("G51 X10. Y0 Z0 P2000 | G1 X20. Y5. | G2 X30. I5. | G50 | "
            + "G51 X0 Y0 Z0 I-1. J0.5 | G1 X4. Y4.")
        .path("feed 30 10 0 | cw 50 10 0 about 40 10 0 | feed -4 2 0")
        .reports();
  }

  @Test
  void aMirrorTurnsArcsRoundAndIsAppliedLast() {
    run("G51.1 X5. | G1 X0 Y0 | G3 X10. I5. | G50.1 X0 | G1 X1.")
        .path("feed 10 0 0 | cw 0 0 0 about 5 0 0 | feed 1 0 0")
        .reports();
    run("G51.1 X0 | G68 X0 Y0 R90. | G1 X0 Y-10.").path("feed -10 0 0").reports();
  }

  @Test
  void anArcOutOfARotatedPlaneIsCutAsChords() {
    Nc turned = run("G68 X0 Y0 R45. | G18 G2 X20. I10.").reports();
    Point centre = Point.of(10 / Math.sqrt(2), 10 / Math.sqrt(2), 0);
    turned.moves().forEach(move -> assertEquals(10, move.end().distanceTo(centre), 1e-9));
    assertEquals(10 * Math.PI, turned.moves().stream().mapToDouble(Move::length).sum(), 0.01);
  }

  @Test
  void theDataOfAnotherTableAreNoProgram() {
    run("G10 L50 | N1320 P1 R500 | G11 | X1.")
        .path("rapid 1 0 0")
        .reports("2 warning NOT_SIMULATED");
  }

  @Test
  void theFirstOffsetsKeywordMayTakeANumber() {
    run(
            mill("[Patterns]\n$WORKCOORD:#90\n\"G15*H\",int : SetWorkCoord1"),
            "G10 L2 P3 X7. | G15 H3 X0")
        .path("rapid 7 0 0")
        .reports();
  }
}
