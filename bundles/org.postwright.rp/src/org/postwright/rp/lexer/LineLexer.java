package org.postwright.rp.lexer;

import static org.postwright.rp.lexer.TokenKind.BLANK;
import static org.postwright.rp.lexer.TokenKind.CLOSE;
import static org.postwright.rp.lexer.TokenKind.COLON;
import static org.postwright.rp.lexer.TokenKind.COMMA;
import static org.postwright.rp.lexer.TokenKind.COMMENT;
import static org.postwright.rp.lexer.TokenKind.EQUALS;
import static org.postwright.rp.lexer.TokenKind.GROUP_LABEL;
import static org.postwright.rp.lexer.TokenKind.LINE_NAME;
import static org.postwright.rp.lexer.TokenKind.LIST_LABEL;
import static org.postwright.rp.lexer.TokenKind.LIST_REFERENCE;
import static org.postwright.rp.lexer.TokenKind.OPEN;
import static org.postwright.rp.lexer.TokenKind.PATH;
import static org.postwright.rp.lexer.TokenKind.PRIORITY;
import static org.postwright.rp.lexer.TokenKind.PROSE_HEADER;
import static org.postwright.rp.lexer.TokenKind.REST;
import static org.postwright.rp.lexer.TokenKind.TEXT;
import static org.postwright.rp.lexer.TokenKind.UNREAD;
import static org.postwright.rp.lexer.TokenKind.VALUE;
import static org.postwright.rp.lexer.TokenKind.WORD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.postwright.model.catalogue.Names;
import org.postwright.model.catalogue.Section;

/** Gives each line the tokens of its section's shape, and one token for whatever is left. */
final class LineLexer {
  private static final String SPACE = "[ \\t\\f\\x00\\x1a\\u00a0]";
  private static final Pattern BLANKS = Pattern.compile(SPACE + "++");
  private static final Pattern HEADER = Pattern.compile("\\[[^\\];]*+\\]?|[A-Za-z ]++\\]");
  private static final Pattern BARE_HEADER = Pattern.compile("[A-Za-z ]++(?=\\s*+(;|$))");
  private static final Pattern TO_COMMENT = Pattern.compile("[^;]*[^;\\s\\x00\\x1a]");
  private static final Pattern SETTING = Pattern.compile("\"[^\"]*+\"(?=\\s*+(;|$))|" + TO_COMMENT);
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\w$.+-]++");
  private static final Pattern FIRST_NAME = Pattern.compile("[^\\s;=]++|=");
  private static final Pattern LIST = Pattern.compile("@[^\\s:;#,]*+");
  private static final Pattern GROUP =
      Pattern.compile("\\$([^:;#]*[^\\s:;#])?|\\w++(?=\\s*+:\\s*+#)");
  private static final Pattern NUMBER = Pattern.compile("#\\s*+-?[0-9]{1,9}+");
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"?|[^;][^\\s,:;#]*+");
  private static final Pattern ARGUMENT = Pattern.compile("\"[^\"]*+\"?|[^\\s,;)]++");
  private static final Pattern DEFINITION =
      Pattern.compile("\\[(?i:patterns|parameters|include|exclusive)\\].*|\".*\".*:.*");

  /** A token, which ends where the next begins. */
  record Piece(TokenKind kind, int start, int end) {}

  private final String text;
  private final Matcher matcher;
  private final List<Piece> pieces = new ArrayList<>();
  private TokenKind part = COMMENT;
  private boolean ended;
  private boolean unreadSeen;
  private int at;
  private int lineEnd;

  private LineLexer(String text) {
    this.text = text;
    matcher = BLANKS.matcher(text);
  }

  /** Tokens that cover the whole text. */
  static List<Piece> split(String text) {
    LineLexer lexer = new LineLexer(text);
    while (lexer.at < text.length()) {
      lexer.line();
    }
    return lexer.pieces;
  }

  private void line() {
    lineEnd = at;
    while (lineEnd < text.length()
        && text.charAt(lineEnd) != '\n'
        && text.charAt(lineEnd) != '\r') {
      lineEnd++;
    }
    skipBlanks();
    if (at < lineEnd && text.charAt(at) != ';') {
      if (ended || !header()) {
        content();
      }
      take(REST, TO_COMMENT);
    }
    emit(COMMENT, lineEnd);
    emit(BLANK, Math.min(text.length(), lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1)));
  }

  private boolean header() {
    boolean bare = !sees(HEADER);
    if (bare && (part == COMMENT || !sees(BARE_HEADER))) {
      return false;
    }
    String written = matcher.group();
    Optional<Section> named = Names.SECTIONS.find(Headers.name(written));
    Optional<Section> meant = written.startsWith("[") ? Headers.meant(written) : named;
    if (meant.isEmpty() && (part == COMMENT || !written.startsWith("["))) {
      return false;
    }
    part = meant.map(Headers::token).orElse(PROSE_HEADER);
    ended = named.equals(Optional.of(Section.END));
    emit(part, at + written.stripTrailing().length());
    skipBlanks();
    return true;
  }

  private void content() {
    switch (part) {
      case INCLUDE_HEADER -> take(PATH, TO_COMMENT);
      case PATTERN_HEADER -> headingOrPattern();
      case INITIALIZATION_HEADER -> pattern();
      case FUNCTION_HEADER -> function();
      case EXCLUSIVE_HEADER -> exclusion();
      case PARAMETER_HEADER -> parameter();
      default -> prose();
    }
  }

  private void prose() {
    boolean unread = ended && !unreadSeen && sees(DEFINITION);
    unreadSeen |= unread;
    emit(unread ? UNREAD : COMMENT, lineEnd);
  }

  private void headingOrPattern() {
    if (take(LIST_LABEL, LIST) || take(GROUP_LABEL, GROUP)) {
      take(COLON, ':');
      take(PRIORITY, NUMBER);
    } else {
      pattern();
    }
  }

  private void pattern() {
    take(TEXT, LITERAL);
    while (take(COMMA, ',')) {
      if (take(WORD, NAME)) {
        take(LIST_REFERENCE, LIST);
      }
    }
    call();
  }

  private void function() {
    take(TEXT, LITERAL);
    take(COMMA, ',');
    take(PRIORITY, NUMBER);
    call();
  }

  private void call() {
    if (!take(COLON, ':') || !take(WORD, NAME) || !take(OPEN, '(')) {
      return;
    }
    while (take(WORD, NAME)) {
      if (take(COLON, ':')) {
        take(VALUE, ARGUMENT);
      }
      take(COMMA, ',');
    }
    take(CLOSE, ')');
  }

  private void exclusion() {
    boolean more = take(LINE_NAME, FIRST_NAME);
    while (more) {
      more = take(WORD, NAME);
    }
  }

  private void parameter() {
    take(LINE_NAME, FIRST_NAME);
    if (take(EQUALS, '=')) {
      take(VALUE, SETTING);
    }
  }

  private boolean sees(Pattern shape) {
    return matcher.usePattern(shape).region(at, lineEnd).lookingAt();
  }

  private boolean take(TokenKind kind, Pattern shape) {
    return sees(shape) && accept(kind, matcher.end());
  }

  private boolean take(TokenKind kind, char sign) {
    return at < lineEnd && text.charAt(at) == sign && accept(kind, at + 1);
  }

  private boolean accept(TokenKind kind, int end) {
    emit(kind, end);
    skipBlanks();
    return true;
  }

  private void skipBlanks() {
    if (sees(BLANKS)) {
      emit(BLANK, matcher.end());
    }
  }

  private void emit(TokenKind kind, int end) {
    if (end > at) {
      pieces.add(new Piece(kind, at, end));
      at = end;
    }
  }
}
