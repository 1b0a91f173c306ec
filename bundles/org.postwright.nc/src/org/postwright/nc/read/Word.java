package org.postwright.nc.read;

import org.jspecify.annotations.Nullable;
import org.postwright.nc.expression.Expression;
import org.postwright.nc.table.Rule;

/** A piece of a block and the rule that it matched. Only its reader changes it. */
public final class Word {
  private final Rule rule;
  int start;
  int end;
  double number;
  boolean pointless;
  boolean inert;
  String text = "";
  @Nullable Expression expression;
  @Nullable Expression target;

  Word(Rule rule, int start) {
    this.rule = rule;
    this.start = start;
    number = rule.ownNumber();
  }

  public Rule rule() {
    return rule;
  }

  /** The index in the line of the first character. */
  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The number that is written in the word, or NaN. */
  public double number() {
    return number;
  }

  /** True if the number has no decimal point and no format has placed one. */
  public boolean isPointless() {
    return pointless;
  }

  /** True if the word goes with a code that is not run. */
  public boolean isInert() {
    return inert;
  }

  /** A string value, or the letter of a macro's argument; otherwise empty. */
  public String text() {
    return text;
  }

  /** The calculation that gives the word's value, unless that is a plain number. */
  public @Nullable Expression expression() {
    return expression;
  }

  /** The variable of an assignment. */
  public @Nullable Expression target() {
    return target;
  }
}
