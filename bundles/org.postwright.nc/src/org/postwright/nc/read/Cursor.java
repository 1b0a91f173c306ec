package org.postwright.nc.read;

import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.notation.PatternText;
import org.postwright.nc.table.Settings;
import org.postwright.nc.table.Trie;

/** A place in a line that ends with a line feed, and the reading of numbers and names there. */
final class Cursor {
  private static final double LARGEST_EXACT = 1e15;

  private final char point;
  char[] line = {'\n'};
  int length;
  int at;

  /** Whether the last number had a decimal point. */
  boolean sawPoint;

  Cursor(Settings settings) {
    point = settings.is(Parameter.DECIMAL_SEPARATOR, Choice.COMMA) ? ',' : '.';
  }

  void reset(char[] characters, int count) {
    line = characters;
    length = count;
    at = 0;
  }

  /** Moves past blanks, and gives the character after them. */
  char peek() {
    at = Trie.skipBlanks(line, at);
    return line[at];
  }

  boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  /** Reads a number with its sign; NaN, without moving, if there is none. */
  double signedNumber() {
    int from = at;
    boolean negative = take('-');
    if (!negative) {
      take('+');
    }
    peek();
    double number = number();
    if (Double.isNaN(number)) {
      at = from;
    }
    return negative ? -number : number;
  }

  /** Reads a number that has no sign; NaN, without moving, if there is none. */
  double number() {
    char[] text = line;
    int next = at;
    double digits = 0;
    while (PatternText.isDigit(text[next])) {
      digits = digits * 10 + (text[next++] - '0');
    }
    int count = next - at;
    double unit = 1;
    sawPoint = text[next] == point;
    if (sawPoint) {
      for (next++; PatternText.isDigit(text[next]); next++, count++) {
        if (unit < LARGEST_EXACT) {
          digits = digits * 10 + (text[next] - '0');
          unit *= 10;
        }
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    at = next;
    return digits / unit;
  }

  /** Reads a quoted text, or a run of the characters that names of programs and files have. */
  String name() {
    if (take('"')) {
      int from = at;
      while (at < length && line[at] != '"') {
        at++;
      }
      String quoted = text(from, at);
      take('"');
      return quoted;
    }
    int from = at;
    while (Character.isLetterOrDigit(line[at]) || "_-.".indexOf(line[at]) >= 0) {
      at++;
    }
    return text(from, at);
  }

  /** The end of the run of letters at a place. */
  int lettersEnd(int from) {
    int end = from;
    while (Character.isLetter(line[end])) {
      end++;
    }
    return end;
  }

  String text(int from, int to) {
    return new String(line, from, to - from);
  }

  /** A stretch of the line for a message, cut short if it is long. */
  String quote(int from, int to) {
    return "'" + text(from, Math.min(to, from + 30)).strip() + (to > from + 30 ? "...'" : "'");
  }
}
