package org.postwright.rp.ide;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.DocumentExtensions;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.postwright.rp.lowering.Syntax;
import org.postwright.rp.syntax.Part;
import org.postwright.rp.syntax.PatternBlock;

/** The outline: sections, their groups and lists, and the lines of each. */
public class Outline extends HierarchicalDocumentSymbolService {
  @Inject private DocumentExtensions positions;

  @Override
  public List<DocumentSymbol> getSymbols(XtextResource resource, CancelIndicator cancel) {
    return Syntax.all(resource, Part.class).stream().map(this::symbol).toList();
  }

  private DocumentSymbol symbol(EObject element) {
    Range range =
        positions.newRange(element.eResource(), NodeModelUtils.getNode(element).getTextRegion());
    if (element instanceof Part part) {
      return new DocumentSymbol(
          part.getHeader(), SymbolKind.Namespace, range, range, null, children(part));
    }
    if (element instanceof PatternBlock block) {
      String name = block.getLabel() + " #" + Syntax.priority(block.getPriority());
      return new DocumentSymbol(name, SymbolKind.Struct, range, range, null, children(block));
    }
    return new DocumentSymbol(
        Syntax.spelling(element), SymbolKind.Field, range, range, null, List.of());
  }

  private List<DocumentSymbol> children(EObject parent) {
    return parent.eContents().stream().map(this::symbol).toList();
  }
}
