package org.postwright.debug;

import java.util.List;

/**
 * Why a run has paused or ended.
 *
 * @param detail the error, or why a condition had no value; otherwise empty
 */
public record Stop(Reason reason, List<Breakpoint> breakpoints, String detail) {
  /** The kinds of stop. */
  public enum Reason {
    ENTRY,
    STEP,
    BREAKPOINT,
    SUSPENDED,
    ERROR,
    FINISHED
  }

  static Stop of(Reason reason) {
    return new Stop(reason, List.of(), "");
  }
}
