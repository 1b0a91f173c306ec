package org.postwright.rp.lexer;

/** The grammar's terminals and punctuation. */
public enum TokenKind {
  INCLUDE_HEADER,
  PATTERN_HEADER,
  INITIALIZATION_HEADER,
  EXCLUSIVE_HEADER,
  PARAMETER_HEADER,
  FUNCTION_HEADER,
  PROSE_HEADER,
  LIST_LABEL,
  GROUP_LABEL,
  LIST_REFERENCE,
  LINE_NAME,
  PRIORITY,
  PATH,
  TEXT,
  WORD,
  VALUE,
  REST,
  UNREAD,
  BLANK,
  COMMENT,
  COLON("':'"),
  COMMA("','"),
  EQUALS("'='"),
  OPEN("'('"),
  CLOSE("')'");

  private final String generatedName;

  TokenKind() {
    generatedName = "RULE_" + name();
  }

  TokenKind(String generatedName) {
    this.generatedName = generatedName;
  }

  /** The name in the generated parser's table of tokens. */
  String generatedName() {
    return generatedName;
  }
}
