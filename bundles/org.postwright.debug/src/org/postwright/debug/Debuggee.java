package org.postwright.debug;

import java.util.List;
import java.util.Optional;
import org.postwright.core.Reading;

/**
 * An engine as the debugger drives it. Levels of its call stack count from 0, the outermost. An
 * expression that has no value gives an {@link IllegalArgumentException} that says why.
 */
public interface Debuggee {
  /**
   * A level of the call stack.
   *
   * @param reachedFrom the first of the lines without a statement that were passed to reach the
   *     line
   */
  record Frame(String name, String file, int line, int reachedFrom) {}

  boolean isFinished();

  /** Runs the current statement and stays at it; gives what went wrong, if anything did. */
  Optional<String> execute();

  /** Goes on to the statement that follows the one that has run. */
  void advance();

  int depth();

  Frame frame(int level);

  List<Reading> readings(int level);

  String evaluate(int level, String expression);

  /** Whether a condition is true in the innermost frame. */
  boolean holds(String condition);
}
