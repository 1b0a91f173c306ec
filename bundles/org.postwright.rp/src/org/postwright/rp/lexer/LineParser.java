package org.postwright.rp.lexer;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.postwright.rp.parser.antlr.RpParser;

/** The generated parser, fed by the line lexer. */
public class LineParser extends RpParser {
  @Override
  protected TokenSource createLexer(CharStream stream) {
    Map<TokenKind, Integer> types = new EnumMap<>(TokenKind.class);
    getTokenDefProvider()
        .getTokenDefMap()
        .forEach(
            (type, name) -> {
              for (TokenKind kind : TokenKind.values()) {
                if (kind.generatedName().equals(name)) {
                  types.put(kind, type);
                }
              }
            });
    String text = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
    Iterator<LineLexer.Piece> pieces = LineLexer.split(text).iterator();
    return new TokenSource() {
      @Override
      public Token nextToken() {
        if (!pieces.hasNext()) {
          return Token.EOF_TOKEN;
        }
        LineLexer.Piece piece = pieces.next();
        return new CommonToken(
            stream, types.get(piece.kind()), Token.DEFAULT_CHANNEL, piece.start(), piece.end() - 1);
      }

      @Override
      public String getSourceName() {
        return stream.getSourceName();
      }
    };
  }

  /** A line's tokens depend on its section, so a part of the text cannot be parsed alone. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }
}
