package org.postwright.nc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.postwright.core.path.Move;
import org.postwright.nc.CompiledControl;

/** Paths are in radii, and so have half the program's X. */
class LatheTest {
  private static final CompiledControl LATHE = Nc.control("[Include]\nfanuc-lathe.rpm");

  /** Runs blocks on the shipped lathe; the first of them is line 2. */
  static Nc turn(String blocks) {
    return Nc.run(LATHE, "T0101 S500 M3 F0.2\n" + blocks);
  }

  @Test
  void xAndUAreDiameters() {
    turn("G0 X40. Z2. | G1 U-10. W-5.").path("rapid 20 0 2 | feed 15 0 -3").reports();
  }

  @Test
  void anArcsCentreAndRadiusAreNotDiameters() {
    turn("G0 X20. | G3 X30. Z-5. R5. | G2 X40. Z-10. I5. K0")
        .cuts("ccw 15 0 -5 about 10 0 -5 | cw 20 0 -10 about 20 0 -5")
        .reports();
  }

  @Test
  void theLastTwoDigitsOfAToolAreItsOffset() {
    assertEquals(12, turn("T1203 | G0 X1.").last().tool());
  }

  @Test
  void surfaceSpeedFollowsTheDiameterUpToItsCap() {
    String cut = "G96 S100 | G0 X50. | G1 Z-1.";
    assertEquals(0.2 * 100_000 / (50 * Math.PI), turn(cut).last().rate(), 1e-6);
    assertEquals(0.2 * 300, turn("G50 S300 | " + cut).last().rate(), 1e-6);
    assertEquals(0.2 * 1200 / (50 * Math.PI) * 25.4, turn("G20 F0.2 | " + cut).last().rate(), 1e-6);
  }

  @Test
  void aCornerIsChamferedOrRounded() {
    turn("G1 X20. C2. | Z-10. R3. | X40.")
        .path(
            "feed 8 0 0 | feed 10 0 -2 | feed 10 0 -7 | cw 13 0 -10 about 13 0 -7 | feed 20 0 -10")
        .reports();
  }

  @Test
  void anAngleStandsInForOneCoordinateOrForBoth() {
    turn("G0 X20. | G1 Z-10. A135.").cuts("feed 20 0 -10").reports();
    turn("G0 X20. | G1 A180. | X30. Z-20. A135.").cuts("feed 10 0 -15 | feed 15 0 -20").reports();
    turn("G1 A180. | G2 X10. Z-5. R5.").reports("3 error INCOMPMULTIDATA");
    turn("G1 A180. | M30").reports("3 error INCOMPMULTIDATA");
    turn("G1 X20. A180.").reports("2 error BAD_NUMBER");
    turn("G1 X20. Z-1. A180.").reports("2 error DUPLMULTIDATA");
  }

  @Test
  void onceAToolHasTurnedCItsCIsTheAxis() {
    Move last = turn("G0 C0 | G1 X20. C90.").reports().last();
    assertEquals(90, last.end().c());
    assertEquals(10, last.end().x());
    assertEquals(120, turn("G0 C90. | H30.").last().end().c());
  }

  @Test
  void boxCyclesRepeatWithTheirCornerAndTaper() {
    turn("G0 X40. Z2. | G90 X36. Z-20. R-1. | X32.")
        .path(
            "rapid 20 0 2 | rapid 17 0 2 | feed 18 0 -20 | feed 20 0 -20 | rapid 20 0 2 | "
                + "rapid 15 0 2 | feed 16 0 -20 | feed 20 0 -20 | rapid 20 0 2")
        .reports();
    turn("G0 X40. Z2. | G94 X10. Z-1.")
        .path("rapid 20 0 2 | rapid 20 0 -1 | feed 5 0 -1 | feed 5 0 2 | rapid 20 0 2")
        .reports();
  }

  @Test
  void threadsAdvanceByTheirLead() {
    assertEquals(750, turn("G32 Z-20. F1.5").path("thread 0 0 -20").last().rate(), 1e-9);
    turn("G0 X24. Z5. | G92 X19. Z-20. F1.5")
        .path("rapid 12 0 5 | rapid 9.5 0 5 | thread 9.5 0 -20 | rapid 12 0 -20 | rapid 12 0 5")
        .reports();
  }

  @Test
  void holesRunAlongZOrXFromARelativeLevel() {
    turn("G0 Z5. | G83 Z-10. R-3. | G80")
        .path("rapid 0 0 5 | rapid 0 0 2 | feed 0 0 -10 | rapid 0 0 5")
        .reports();
    turn("G0 X50. Z-8. | G87 X30. R-2. | G80")
        .path("rapid 25 0 -8 | rapid 23 0 -8 | feed 15 0 -8 | rapid 25 0 -8")
        .reports();
  }

  @Test
  void theNoseIsCompensatedFromItsImaginaryTip() {
    // On a 45° taper, a nose of radius r leaves r(2 - √2) along either axis.
    turn("G10 P1 R1. Q3 | T0101 | G0 X20. Z10. | G42 G1 Z5. | Z0 | X40. Z-10. | Z-20. | G40 X60.")
        .cuts("feed 10 0 4 | feed 10 0 -0.586 | feed 20 0 -10.586 | feed 20 0 -21 | feed 30 0 -20")
        .reports();
  }

  @Test
  void polarInterpolationKeepsALineOnTheFaceStraight() {
    Nc flat = turn("G0 X20. C0 | G98 F60. | G112 | G1 C10. | G113").reports();
    double seconds = 0;
    for (Move move : flat.moves().stream().filter(each -> each.kind().cuts()).toList()) {
      assertEquals(10, move.end().x() * Math.cos(Math.toRadians(move.end().c())), 1e-9);
      seconds += move.seconds();
    }
    assertEquals(45, flat.last().end().c(), 1e-9);
    assertEquals(10, seconds, 1e-6);
  }
}
