package org.postwright.rp.lexer;

import java.util.List;
import java.util.Optional;
import org.postwright.core.text.Spelling;
import org.postwright.model.catalogue.Names;
import org.postwright.model.catalogue.Section;

/** Reads the line that opens a section, forgiving enough that a slip in it spoils no other line. */
public final class Headers {
  private Headers() {}

  /** The name without its brackets. */
  public static String name(String header) {
    return header.replace("[", "").replace("]", "").strip();
  }

  /** The section that is named, or else the one that was most likely meant. */
  public static Optional<Section> meant(String header) {
    List<String> names = Names.SECTIONS.all().stream().map(Section::spelling).toList();
    return Names.SECTIONS
        .find(name(header))
        .or(() -> Spelling.nearest(name(header), names).flatMap(Names.SECTIONS::find));
  }

  static TokenKind token(Section section) {
    return switch (section) {
      case INCLUDE -> TokenKind.INCLUDE_HEADER;
      case INITIALIZATIONS -> TokenKind.INITIALIZATION_HEADER;
      case PATTERNS -> TokenKind.PATTERN_HEADER;
      case EXCLUSIVE -> TokenKind.EXCLUSIVE_HEADER;
      case PARAMETERS -> TokenKind.PARAMETER_HEADER;
      case ARITHMETIC_FUNCTIONS, BOOLEAN_FUNCTIONS, TRIGONOMETRIC_FUNCTIONS ->
          TokenKind.FUNCTION_HEADER;
      case END -> TokenKind.PROSE_HEADER;
    };
  }
}
