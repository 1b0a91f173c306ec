package org.postwright.rp.ide;

import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.postwright.rp.lowering.Meanings;

/** Explains the name under the pointer from the catalogue, and shows the words of a list. */
public class Hovers implements IHoverService {
  @Override
  public Hover hover(
      Document document, XtextResource resource, HoverParams where, CancelIndicator cancel) {
    return Caret.at(resource, document.getOffSet(where.getPosition()))
        .flatMap(
            caret ->
                caret
                    .list()
                    .map(Descriptions::of)
                    .or(() -> Meanings.of(caret.element()).map(Descriptions::of)))
        .map(text -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)))
        .orElse(EMPTY_HOVER);
  }
}
