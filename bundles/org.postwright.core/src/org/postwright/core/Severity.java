package org.postwright.core;

import java.util.Locale;

/** How much a diagnostic matters. Only an error fails a command. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
