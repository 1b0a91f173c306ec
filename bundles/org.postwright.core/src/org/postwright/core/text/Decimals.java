package org.postwright.core.text;

import java.math.BigDecimal;

/** Writes numbers with a decimal point, in any locale, and with no exponent or trailing zero. */
public final class Decimals {
  private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};

  private Decimals() {}

  /** The number as messages and views show it: to four places. */
  public static String text(double value) {
    return text(value, 4);
  }

  /** The number rounded to at most six places. */
  public static String text(double value, int places) {
    return append(new StringBuilder(), value, places).toString();
  }

  /** Appends the number rounded to at most six places. */
  public static StringBuilder append(StringBuilder out, double value, int places) {
    if (!Double.isFinite(value)) {
      return out.append(value);
    }
    if (Math.abs(value) >= 1e12) {
      return out.append(BigDecimal.valueOf(Math.rint(value)).toBigInteger());
    }
    long unit = POWERS[places];
    long scaled = Math.round(Math.abs(value) * unit);
    if (value < 0 && scaled != 0) {
      out.append('-');
    }
    out.append(scaled / unit);
    long rest = scaled % unit;
    if (rest != 0) {
      out.append('.');
    }
    while (rest != 0) {
      unit /= 10;
      out.append((char) ('0' + rest / unit));
      rest %= unit;
    }
    return out;
  }
}
