package org.postwright.rp.ide;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.postwright.language.Style;
import org.postwright.rp.lexer.TokenKind;
import org.postwright.rp.lowering.Meanings;
import org.postwright.rp.syntax.FormatUse;
import org.postwright.rp.syntax.OptionUse;
import org.postwright.rp.syntax.ParameterLine;
import org.postwright.rp.syntax.PatternLine;

/** Colours each token by its part in the line. */
public class Colouring implements ISemanticHighlightingCalculator {
  @Override
  public void provideHighlightingFor(
      XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator cancel) {
    for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      style(leaf)
          .ifPresent(style -> acceptor.addPosition(leaf.getOffset(), leaf.getLength(), style.id()));
    }
  }

  private static Optional<Style> style(ILeafNode leaf) {
    EObject source = leaf.getGrammarElement();
    if (source instanceof CrossReference) {
      return Optional.of(Style.NUMBER);
    }
    if (!((source instanceof RuleCall call ? call.getRule() : source)
        instanceof TerminalRule rule)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (TokenKind.valueOf(rule.getName())) {
          case COMMENT, UNREAD -> Style.COMMENT;
          case TEXT, PATH -> Style.STRING;
          case PRIORITY -> Style.NUMBER;
          case VALUE -> leaf.getText().startsWith("\"") ? Style.STRING : Style.NUMBER;
          case WORD, LINE_NAME -> nameStyle(NodeModelUtils.findActualSemanticObjectFor(leaf));
          case BLANK, REST -> null;
          default -> Style.HEADING;
        });
  }

  private static Style nameStyle(EObject owner) {
    if (owner instanceof FormatUse || owner instanceof OptionUse) {
      return Style.TYPE;
    }
    boolean register =
        owner.eContainer() instanceof PatternLine line && Meanings.mapsRegister(line);
    return register || owner instanceof ParameterLine ? Style.PROPERTY : Style.KEYWORD;
  }
}
