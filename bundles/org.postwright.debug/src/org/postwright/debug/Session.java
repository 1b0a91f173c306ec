package org.postwright.debug;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Drives a debuggee from stop to stop. Each command runs on the caller's thread until the next
 * stop, while any thread may change the breakpoints or ask for a pause.
 */
public final class Session {
  private final Debuggee debuggee;
  private final boolean stopOnErrors;
  private volatile List<Breakpoint> breakpoints = List.of();
  private volatile boolean pauseWanted;

  /** True after a stop on an error, which shows a statement that has already run. */
  private boolean executed;

  public Session(Debuggee debuggee, boolean stopOnErrors) {
    this.debuggee = debuggee;
    this.stopOnErrors = stopOnErrors;
  }

  public void setBreakpoints(List<Breakpoint> all) {
    breakpoints = List.copyOf(all);
  }

  /** Makes the command that is running, or else the next, stop before its next statement. */
  public void pause() {
    pauseWanted = true;
  }

  /** The first command: it heeds a breakpoint on the very first statement. */
  public Stop start(boolean stopAtEntry) {
    if (debuggee.isFinished()) {
      return Stop.of(Stop.Reason.FINISHED);
    }
    return hit().orElseGet(() -> stopAtEntry ? Stop.of(Stop.Reason.ENTRY) : resume());
  }

  public Stop resume() {
    return runUntil(() -> false);
  }

  public Stop stepInto() {
    return runUntil(() -> true);
  }

  /** Runs on to the next statement at a level of the stack, or outside it. */
  public Stop stepOver(int level) {
    return runUntil(() -> debuggee.depth() <= level + 1);
  }

  /** Runs until a level of the stack has returned. */
  public Stop stepOut(int level) {
    return stepOver(level - 1);
  }

  public Stop runTo(String file, int line) {
    Breakpoint target = new Breakpoint(file, line, "");
    return runUntil(() -> target.isAt(top()));
  }

  private Stop runUntil(BooleanSupplier arrived) {
    Optional<Stop> stop = Optional.empty();
    while (stop.isEmpty()) {
      stop = step(arrived);
    }
    pauseWanted = false;
    return stop.get();
  }

  private Optional<Stop> step(BooleanSupplier arrived) {
    if (!executed && !debuggee.isFinished()) {
      Optional<String> error = debuggee.execute();
      if (stopOnErrors && error.isPresent()) {
        executed = true;
        return Optional.of(new Stop(Stop.Reason.ERROR, List.of(), error.get()));
      }
    }
    executed = false;
    debuggee.advance();
    if (debuggee.isFinished()) {
      return Optional.of(Stop.of(Stop.Reason.FINISHED));
    }
    Optional<Stop> hit = hit();
    if (hit.isPresent()) {
      return hit;
    }
    if (arrived.getAsBoolean()) {
      return Optional.of(Stop.of(Stop.Reason.STEP));
    }
    return pauseWanted ? Optional.of(Stop.of(Stop.Reason.SUSPENDED)) : Optional.empty();
  }

  /** A condition that has no value stops the run, since passing it in silence would mislead. */
  private Optional<Stop> hit() {
    List<Breakpoint> all = breakpoints;
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Debuggee.Frame frame = top();
    for (Breakpoint breakpoint : all) {
      try {
        if (breakpoint.isAt(frame)
            && (breakpoint.condition().isBlank() || debuggee.holds(breakpoint.condition()))) {
          return Optional.of(new Stop(Stop.Reason.BREAKPOINT, List.of(breakpoint), ""));
        }
      } catch (IllegalArgumentException e) {
        return Optional.of(
            new Stop(
                Stop.Reason.BREAKPOINT,
                List.of(breakpoint),
                "the condition has no value: " + e.getMessage()));
      }
    }
    return Optional.empty();
  }

  private Debuggee.Frame top() {
    return debuggee.frame(debuggee.depth() - 1);
  }
}
