package org.postwright.core.path;

import java.util.Locale;

/** What the tool does during a move. */
public enum MoveKind {
  RAPID,
  FEED,
  CW,
  CCW,
  THREAD,
  DWELL;

  private final String label = name().toLowerCase(Locale.ROOT);

  public boolean cuts() {
    return this != RAPID && this != DWELL;
  }

  @Override
  public String toString() {
    return label;
  }
}
