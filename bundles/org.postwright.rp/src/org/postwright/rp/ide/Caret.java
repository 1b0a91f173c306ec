package org.postwright.rp.ide;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.postwright.rp.lowering.Meanings;
import org.postwright.rp.syntax.FormatUse;
import org.postwright.rp.syntax.ListBlock;
import org.postwright.rp.syntax.PatternLine;

/** The token at an offset, and the element that it belongs to. */
record Caret(EObject element, String token) {
  /** A caret at the very end of a token still counts as on it. */
  static Optional<Caret> at(XtextResource resource, int offset) {
    INode root = resource.getParseResult().getRootNode();
    return IntStream.of(offset, offset - 1)
        .filter(at -> at >= 0 && at < root.getTotalLength())
        .mapToObj(at -> NodeModelUtils.findLeafNodeAtOffset(root, at))
        .filter(
            leaf ->
                leaf != null
                    && !leaf.isHidden()
                    && !(leaf.getGrammarElement() instanceof org.eclipse.xtext.Keyword))
        .findFirst()
        .map(leaf -> new Caret(NodeModelUtils.findActualSemanticObjectFor(leaf), leaf.getText()));
  }

  /** The list that the token refers to. */
  Optional<ListBlock> list() {
    return element instanceof FormatUse use && token.startsWith("@")
        ? Meanings.list((PatternLine) use.eContainer())
        : Optional.empty();
  }
}
