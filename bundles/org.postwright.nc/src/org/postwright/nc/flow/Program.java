package org.postwright.nc.flow;

import java.util.Locale;
import org.postwright.core.text.Decimals;

/**
 * A main program or subprogram: a stretch of a file.
 *
 * @param key its number without leading zeros, or its name in upper case; empty if it has none
 * @param title how the file heads it
 * @param end the byte offset at which it ends
 */
record Program(ProgramFile file, String key, String title, Place start, int end) {
  /** The key of a word's text or number; empty if it has neither. */
  static String key(String text, double number) {
    if (text.isEmpty()) {
      return Double.isNaN(number) ? "" : Decimals.text(number);
    }
    return text.replaceFirst("^0+(?=[0-9]+$)", "").toUpperCase(Locale.ROOT);
  }

  Program from(Place other) {
    return new Program(file, key, title, other, end);
  }

  Program until(int offset) {
    return new Program(file, key, title, start, offset);
  }
}
