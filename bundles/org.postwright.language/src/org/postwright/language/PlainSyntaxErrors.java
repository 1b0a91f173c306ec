package org.postwright.language;

import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Words syntax errors for people who write posts, not parsers. Every language binds it. */
public class PlainSyntaxErrors extends SyntaxErrorMessageProvider {
  public static final String CODE = "BADDELIMITER";

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException cause = context.getRecognitionException();
    Token token = cause == null ? null : cause.token;
    if (token == null || token.getType() == Token.EOF) {
      return new SyntaxErrorMessage("the text ends in the middle of something", CODE);
    }
    return new SyntaxErrorMessage("'" + token.getText().strip() + "' does not belong here", CODE);
  }
}
