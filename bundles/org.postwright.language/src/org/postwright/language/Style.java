package org.postwright.language;

import java.util.stream.Stream;

/** The kinds of text that get a colour. The ids are the language server protocol's token types. */
public enum Style {
  HEADING("namespace"),
  KEYWORD("keyword"),
  TYPE("type"),
  PROPERTY("property"),
  STRING("string"),
  NUMBER("number"),
  COMMENT("comment");

  private final String id;

  Style(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }

  static Style of(String id) {
    return Stream.of(values()).filter(style -> style.id.equals(id)).findFirst().orElseThrow();
  }
}
