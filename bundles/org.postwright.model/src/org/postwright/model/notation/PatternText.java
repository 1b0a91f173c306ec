package org.postwright.model.notation;

import java.util.BitSet;

/**
 * The text of a pattern, reduced to what a program must hold.
 *
 * @param characters the characters to match, without blanks and without leading zeros in numbers
 * @param gaps the indexes of the characters before which blanks may stand
 */
public record PatternText(String characters, BitSet gaps) {
  private static final String GAP_SIGNS = "*~ ";

  /** Reads the text between a pattern's quotes. */
  public static PatternText parse(String written) {
    // Alone, a gap sign stands for itself, as the star of a comment or a product does.
    boolean literal = written.chars().allMatch(c -> GAP_SIGNS.indexOf(c) >= 0);
    StringBuilder characters = new StringBuilder();
    BitSet gaps = new BitSet();
    int at = 0;
    while (at < written.length()) {
      char c = written.charAt(at);
      int end = escapeEnd(written, at);
      if (end > at + 1) {
        c = (char) Integer.parseInt(written, at + 1, end, 10);
      }
      if (end == at + 1 && !literal && GAP_SIGNS.indexOf(c) >= 0) {
        gaps.set(characters.length());
      } else if (c != 0) {
        append(characters, gaps, c);
      }
      at = end;
    }
    return new PatternText(characters.toString(), gaps);
  }

  /** An escape is a backslash and a character's decimal code, up to 255. */
  private static int escapeEnd(String written, int at) {
    int end = at + 1;
    while (written.charAt(at) == '\\'
        && end < Math.min(written.length(), at + 4)
        && isDigit(written.charAt(end))
        && Integer.parseInt(written, at + 1, end + 1, 10) <= 255) {
      end++;
    }
    return end;
  }

  private static void append(StringBuilder characters, BitSet gaps, char c) {
    int last = characters.length() - 1;
    if (isDigit(c) && last >= 0 && !gaps.get(last + 1)) {
      if (Character.isLetter(characters.charAt(last))) {
        gaps.set(last + 1);
      } else if (characters.charAt(last) == '0'
          && (last == 0 || !inNumber(characters.charAt(last - 1)))) {
        characters.setLength(last);
      }
    }
    characters.append(c);
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** True if a zero after this character is a digit that counts. */
  public static boolean inNumber(char c) {
    return isDigit(c) || c == '.';
  }

  /** The characters before the number that ends the text: the letter of a code. */
  public String prefix() {
    int end = characters.length();
    while (end > 0 && inNumber(characters.charAt(end - 1))) {
      end--;
    }
    return characters.substring(0, end);
  }

  /** The number that ends the text, or NaN if there is none. */
  public double number() {
    String digits = characters.substring(prefix().length());
    boolean number =
        !digits.isEmpty() && !".".equals(digits) && digits.indexOf('.') == digits.lastIndexOf('.');
    return number ? Double.parseDouble(digits) : Double.NaN;
  }
}
