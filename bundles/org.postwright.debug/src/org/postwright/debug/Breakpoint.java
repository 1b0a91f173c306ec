package org.postwright.debug;

/**
 * A line to stop before. On a line without a statement, it stops before the next one.
 *
 * @param condition an expression that must be true, or the empty text
 */
public record Breakpoint(String file, int line, String condition) {
  boolean isAt(Debuggee.Frame frame) {
    return line >= frame.reachedFrom() && line <= frame.line() && file.equals(frame.file());
  }
}
