package org.postwright.nc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.postwright.core.path.Point;
import org.postwright.debug.Breakpoint;
import org.postwright.debug.Session;
import org.postwright.debug.Stop;
import org.postwright.debug.nc.NcDebuggee;
import org.postwright.nc.Inspector;
import org.postwright.nc.Job;

/** Scripts for the debugger: a command, and where it must stop. */
class SessionTest {
  private static final String PROGRAM =
      """
      O1
      M98 P2 L2
      (A COMMENT)
      G65 P3 A5.
      G2 X9. F1.
      M30
      O2
      G91 X1.
      M99
      O3
      M98 P2
      M99
      """;

  private final NcDebuggee debuggee = debuggee(Nc.READY.strip() + " ", PROGRAM);
  private final Session session = new Session(debuggee, true);

  @Test
  void stepsIntoOverAndOutOfCalls() {
    expect("ENTRY 1", session.start(true));
    expect("STEP 2", session.stepOver(0));
    expect("STEP 4", session.stepOver(0));
    expect("STEP 4 10", session.stepInto());
    expect("STEP 4 11", session.stepInto());
    expect("STEP 4 11 7", session.stepInto());
    assertEquals("5", debuggee.evaluate(2, "#1"));
    assertEquals("vacant", debuggee.evaluate(0, "#1"));
    expect("STEP 5", session.stepOut(1));
  }

  @Test
  void aBreakpointHoldsWithinAStepAndOnEachPass() {
    session.setBreakpoints(
        List.of(new Breakpoint("p.nc", 8, ""), new Breakpoint("other.nc", 2, "")));
    session.start(true);
    session.stepInto();
    expect("BREAKPOINT 2 8", session.stepOver(0));
    assertEquals("O2 (1 more to run)", debuggee.frame(1).name());
    expect("BREAKPOINT 2 8", session.resume());
    expect("BREAKPOINT 4 11 8", session.resume());
  }

  @Test
  void aBreakpointOnACommentStopsBeforeTheNextBlock() {
    session.setBreakpoints(List.of(new Breakpoint("p.nc", 3, "")));
    expect("BREAKPOINT 4", session.start(false));
  }

  @Test
  void aConditionChoosesThePassAndAFaultyOneStops() {
    session.setBreakpoints(
        List.of(new Breakpoint("p.nc", 8, "#5001 GE 2"), new Breakpoint("p.nc", 12, "#1 EQ")));
    expect("BREAKPOINT 4 11 8", session.start(false));
    assertTrue(session.resume().detail().startsWith("the condition has no value"));
  }

  @Test
  void anErrorStopsAtItsBlockAndTheRunGoesOnAfterIt() {
    Stop stop = session.start(false);
    expect("ERROR 5", stop);
    assertTrue(stop.detail().contains("neither a radius nor a centre"), stop.detail());
    expect("STEP 6", session.stepInto());
    assertEquals(Stop.Reason.FINISHED, session.resume().reason());
    assertEquals(12, debuggee.path().get(3).end().x());
  }

  @Test
  void runsToALineAndPauses() {
    session.start(true);
    expect("STEP 4 12", session.runTo("p.nc", 12));
    session.pause();
    expect("SUSPENDED 5", session.resume());
  }

  @Test
  void aBlocksWordsSayWhatTheyDoAndWhichPatternMatched() {
    NcDebuggee words = debuggee("", "IF [1 GT 2] THEN #1=5\nG83 Z-[2*3] X#9 W1.");
    assertEquals(
        List.of("IF [1 GT 2]", "THEN", "#1=5"),
        words.words(0).stream().map(Inspector.Match::text).toList());
    assertEquals("Not run: the condition is false.", words.words(0).get(2).effect());
    new Session(words, false).stepInto();
    assertLinesMatch(
        List.of(
            "\"G83\",multi@1 : DrillCycle .* Makes a hole.*",
            "\"Z\",expression : r_peck_z -6: Z of the hole.*",
            ".* Left out.*",
            " 'W1.' matches no pattern.*"),
        words.words(0).stream().map(word -> word.pattern() + " " + word.effect()).toList());
  }

  @Test
  void thePathShowsTheMoveThatLookAheadHolds() {
    NcDebuggee compensated = debuggee("", "G10 L12 P1 R2.\nG41 D1 X1.\nX9.\nY9.");
    new Session(compensated, false).runTo("p.nc", 4);
    assertEquals(Point.of(9, 2, 0), compensated.path().get(1).end());
  }

  /** Puts the first words after the heading of the program. */
  private static NcDebuggee debuggee(String first, String program) {
    return new NcDebuggee(
        new Job(Nc.program(program.replaceFirst("^O1", "O1 " + first)), Nc.MILL, false),
        diagnostic -> {});
  }

  private void expect(String place, Stop stop) {
    assertEquals(
        place,
        stop.reason()
            + IntStream.range(0, debuggee.depth())
                .mapToObj(level -> " " + debuggee.frame(level).line())
                .collect(Collectors.joining()));
  }
}
