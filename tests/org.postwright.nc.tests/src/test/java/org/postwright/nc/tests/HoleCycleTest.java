package org.postwright.nc.tests;

import static org.postwright.nc.tests.Nc.READY;
import static org.postwright.nc.tests.Nc.millWith;
import static org.postwright.nc.tests.Nc.run;

import org.junit.jupiter.api.Test;

class HoleCycleTest {
  @Test
  void aHoleEndsAtTheInitialOrTheRLevel() {
    run("G0 Z20. | G99 G81 X10. Z-5. R2. | G98 X30. | G80")
        .path(
            "rapid 0 0 20 | rapid 10 0 20 | rapid 10 0 2 | feed 10 0 -5 | rapid 10 0 2 | "
                + "rapid 30 0 2 | feed 30 0 -5 | rapid 30 0 20")
        .reports();
  }

  @Test
  void deepPecksComeOutAndChipBreakingOnlyLifts() {
    run("G0 Z2. | G83 Z-5. R2. Q4.")
        .path(
            "rapid 0 0 2 | feed 0 0 -2 | rapid 0 0 2 | rapid 0 0 -1.746 | feed 0 0 -5 | "
                + "rapid 0 0 2")
        .reports();
    run("G0 Z2. | G73 Z-6. R2. Q4.")
        .path("rapid 0 0 2 | feed 0 0 -2 | rapid 0 0 -1.746 | feed 0 0 -6 | rapid 0 0 2")
        .reports();
  }

  @Test
  void tapsAndReamersFeedOut() {
    run("G0 Z9. | G84 Z-8. R3. P500 | G85 X5. | G89 X9.")
        .path(
            "rapid 0 0 9 | rapid 0 0 3 | feed 0 0 -8 | dwell 0.5 | feed 0 0 3 | "
                + "rapid 0 0 9 | rapid 5 0 9 | rapid 5 0 3 | feed 5 0 -8 | feed 5 0 3 | "
                + "rapid 5 0 9 | rapid 9 0 9 | rapid 9 0 3 | feed 9 0 -8 | dwell 0.5 | "
                + "feed 9 0 3 | rapid 9 0 9")
        .reports();
    run("G74 Z-6. R0 Q4.").path("feed 0 0 -4 | feed 0 0 0 | feed 0 0 -6 | feed 0 0 0").reports();
  }

  @Test
  void boringBarsShiftClearOfTheWall() {
    run("G76 Z-5. R0 Q0.5")
        .path("feed 0 0 -5 | rapid 0.5 0 -5 | rapid 0.5 0 0 | rapid 0 0 0")
        .reports();
    run(millWith("BORE_SHIFT=-Y"), READY + "G99 G87 Z-5. R-9. Q1.")
        .path(
            "rapid 0 -1 0 | rapid 0 -1 -9 | rapid 0 0 -9 | feed 0 0 -5 | rapid 0 -1 -5 | "
                + "rapid 0 -1 0 | rapid 0 0 0")
        .reports();
    run("G82 Z-1. R0 P100 | G86 Z-2. | G88 Z-3.")
        .path(
            "feed 0 0 -1 | dwell 0.1 | rapid 0 0 0 | feed 0 0 -2 | rapid 0 0 0 | "
                + "feed 0 0 -3 | dwell 0.1 | rapid 0 0 0")
        .reports();
  }

  @Test
  void incrementalLevelsCountFromTheInitialLevelAndFromR() {
    run("G0 Z10. | G91 G99 G81 X10. Z-5. R-8. K2 | G90 X50.")
        .cuts("feed 10 0 -3 | feed 20 0 -3 | feed 50 0 -3")
        .reports();
  }

  @Test
  void zeroRepeatsOnlyStoreAndABlockWithoutAPositionDrillsNothing() {
    run("G81 Z-1. R0 K0 | M8 | F50. | X5. | R1.").cuts("feed 5 0 -1 | feed 5 0 -1").reports();
  }

  @Test
  void theHoleRunsAlongTheNormalOfThePlane() {
    run("G0 Y10. | G18 G81 X3. Z4. Y-5. R2. | G80 G0 X10. | G19 G81 Y1. X-2. R5.")
        .cuts("feed 3 -5 4 | feed -2 1 4")
        .reports();
  }

  @Test
  void theCyclesWordsMayStandBeforeIt() {
    run("R1. Q9. Z-2. X4. G83").cuts("feed 4 0 -2").reports();
  }

  @Test
  void aMotionCodeEndsTheCycleAndCancellingKeepsTheMotionMode() {
    run("G81 Z-1. R0 | G2 X10. R5. | G1 X11. | G81 Z-2. R0 | G80 | X12.")
        .cuts("feed 0 0 -1 | cw 10 0 0 about 5 0 0 | feed 11 0 0 | feed 11 0 -2 | feed 12 0 0")
        .reports();
  }

  @Test
  void parametersChangeHowACycleHolds() {
    run(millWith("RAPID_CANCELCYCLE=OFF"), READY + "G81 Z-1. R0 | G0 X5. | X6.")
        .cuts("feed 0 0 -1 | feed 6 0 -1")
        .reports();
    run(
            millWith("CANNED_CYCLES_MODE=NON_MODAL CYCLE_DEPTH_ALWAYS_NEGATIVE=ON"),
            READY + "G81 Z1. R0 | X6.")
        .cuts("feed 0 0 -1")
        .reports();
  }

  @Test
  void whatACycleLacksIsNamed() {
    run("G83 Z-5. R2. | G80 | G81 X1. R2. | G80 | G81 Z-1. | X2. K10000 | " + "G83 Q0.000001 X3.")
        .reports(
            "2 error PECKINCREMENTNOTDEFINED",
            "4 error CYCLEDEPTHNOTDEFINED",
            "6 error CYCLEREFNOTDEFINED",
            "7 error CYCLEREPEATLIMIT",
            "8 error CYCLEREPEATLIMIT")
        .says("G83 needs a peck depth: add Q");
  }

  @Test
  void aCycleCodeWithoutAPositionOnlyStores() {
    run("G81 X10. Z-5. R0 | G82 P500 | G83 Q9.").cuts("feed 10 0 -5").reports();
  }

  @Test
  void anotherPlaneHasItsOwnInitialLevel() {
    run("G0 Y9. Z20. | G81 Z19. R20. | G18 X5. Y-3. R4.")
        .path(
            "rapid 0 9 20 | feed 0 9 19 | rapid 0 9 20 | rapid 5 9 20 | rapid 5 4 20 | feed 5 -3 20 | rapid 5 9 20")
        .reports();
  }

  @Test
  void scalingLeavesThePeckAlone() {
    run("#1=2000 | G51 X0 Y0 Z0 P#1 | G83 Z-3. R0 Q2.")
        .cuts("feed 0 0 -2 | feed 0 0 -4 | feed 0 0 -6")
        .reports();
  }

  @Test
  void aForgottenCancelIsSuspected() {
    run("G81 Z-5. R2. | G43 H1 Z30.").reports("3 warning CYCLE_UPWARDS").says("is G80 missing");
  }
}
