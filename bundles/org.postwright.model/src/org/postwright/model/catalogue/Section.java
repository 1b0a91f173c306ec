package org.postwright.model.catalogue;

/** The sections of a reverse post, each named in square brackets. */
public enum Section implements Entry {
  INCLUDE("Include", "Other reverse posts to build on, one to a line. This file overrides them."),
  INITIALIZATIONS("Initializations", "Characters that have a special meaning from the start."),
  PATTERNS("Patterns|Function Groups", "What each word of a program does: @ lists and $ groups."),
  EXCLUSIVE(
      "Exclusive|Exculsive", "Keywords that cannot share a block: a group, then its keywords."),
  PARAMETERS("Parameters", "Limits, checks and habits of the control, as name=value."),
  ARITHMETIC_FUNCTIONS(
      "Arithmetic Functions", "The arithmetic operators of expressions, with priorities."),
  BOOLEAN_FUNCTIONS("Boolean Functions", "The comparisons and logical operators of expressions."),
  TRIGONOMETRIC_FUNCTIONS(
      "Trigonometric Functions", "The named functions of expressions. Angles are degrees."),
  END("End", "The end of the definition. What follows is free text.");

  private final Facts facts;

  Section(String names, String description, Trait... traits) {
    facts = Facts.of(names, description, traits);
  }

  @Override
  public Facts facts() {
    return facts;
  }
}
