package org.postwright.nc.read;

import org.jspecify.annotations.Nullable;
import org.postwright.model.catalogue.Format;
import org.postwright.model.catalogue.Group;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Register;
import org.postwright.model.catalogue.Trait;
import org.postwright.nc.expression.Expression;
import org.postwright.nc.table.Rule;
import org.postwright.nc.table.Settings;
import org.postwright.nc.table.Synonyms;
import org.postwright.nc.table.Trie;

/** Reads the value of a word, in the format of its rule. */
final class WordReader {
  private final Cursor cursor;
  private final ExpressionReader expressions;
  private final boolean anyCase;
  private final double decimalPoint;

  WordReader(Cursor cursor, ExpressionReader expressions, Settings settings) {
    this.cursor = cursor;
    this.expressions = expressions;
    anyCase = settings.on(Parameter.NC_IGNORE_CASE);
    decimalPoint = settings.number(Parameter.DECIMAL_POINT);
  }

  /** Reads the word whose pattern's text has fitted a stretch; null if its value is not there. */
  @Nullable Word read(Rule rule, int start, int textEnd) {
    if (!anyCase && !sameCase(rule, start, textEnd)) {
      return null;
    }
    Word word = new Word(rule, start);
    cursor.at = textEnd;
    if (!readValue(word)) {
      cursor.at = start;
      return null;
    }
    word.end = cursor.at;
    return word;
  }

  /** Reads a macro's argument: any letter and a value. */
  @Nullable Word readArgument(Rule rule) {
    Word word = new Word(rule, cursor.at);
    word.text = String.valueOf(Trie.upper(cursor.line[cursor.at++]));
    boolean read = readNumber(word, true);
    word.end = cursor.at;
    cursor.at = read ? word.end : word.start();
    return read ? word : null;
  }

  boolean sameCase(Rule rule, int start, int end) {
    if (anyCase || rule.has(Format.CASESENS) || rule.has(Format.IGNORE_CASE)) {
      return true;
    }
    String wanted = rule.text().characters();
    int next = 0;
    for (int at = start; at < end; at++) {
      if (Character.isLetter(cursor.line[at])) {
        while (!Character.isLetter(wanted.charAt(next))) {
          next++;
        }
        if (wanted.charAt(next++) != cursor.line[at]) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean readValue(Word word) {
    Rule rule = word.rule();
    Keyword keyword = rule.keyword();
    if (keyword != null && (keyword.namesVariable() || keyword.isSystemVariable())) {
      cursor.at = word.start();
      word.target = expressions.readVariable();
      return word.target != null;
    }
    if (rule.slot() == Register.EXPRESSION) {
      return readNumber(word, true);
    }
    return rule.takesNumber()
        ? readNumber(word, rule.format() == Format.EXPRESSION)
        : readOther(word);
  }

  private boolean readOther(Word word) {
    Rule rule = word.rule();
    if (rule.format().is(Trait.TEXT)) {
      word.text = cursor.name();
      return !word.text.isEmpty();
    }
    if (rule.format() == Format.NULL && !isPunctuation(rule.keyword())) {
      cursor.at = cursor.length;
    }
    return true;
  }

  static boolean isPunctuation(@Nullable Keyword keyword) {
    return keyword != null
        && (keyword.group() == Group.COMMENTS || keyword == Keyword.DATA_SEPARATOR);
  }

  private boolean readNumber(Word word, boolean calculated) {
    int from = cursor.at;
    double number = cursor.signedNumber();
    boolean point = cursor.sawPoint;
    if (calculated && (Double.isNaN(number) || expressions.mayGoOn())) {
      int numberEnd = cursor.at;
      cursor.at = from;
      Rule rule = word.rule();
      Expression expression =
          expressions.read(Synonyms.isAxis(rule.slot()) || rule.entry().is(Trait.LENGTH));
      if (cursor.at > numberEnd) {
        word.expression = expression;
        return true;
      }
    }
    return !Double.isNaN(number) && store(word, number, point);
  }

  private boolean store(Word word, double number, boolean point) {
    Rule rule = word.rule();
    if (rule.isWhole()) {
      word.number = number;
      return number == Math.rint(number);
    }
    boolean scaled = rule.divisor() != 1 || decimalPoint != 0 && rule.entry().needsNumber();
    word.number =
        point || !scaled ? number : number / (rule.divisor() != 1 ? rule.divisor() : decimalPoint);
    word.pointless = !point && !scaled;
    return true;
  }
}
