package org.postwright.rp.ide;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.postwright.language.Documents;
import org.postwright.rp.scoping.Includes;
import org.postwright.rp.syntax.IncludeLine;

/** Leads from a reference to its list, and from an include to its file. */
@SuppressWarnings("restriction") // The method to override names a type that Xtext does not export.
public class Definitions extends DocumentSymbolService {
  @Inject private Includes includes;

  @Override
  public List<? extends Location> getDefinitions(
      XtextResource resource,
      int offset,
      org.eclipse.xtext.findReferences.IReferenceFinder.IResourceAccess access,
      CancelIndicator cancel) {
    return Caret.at(resource, offset).flatMap(this::definition).stream().toList();
  }

  private Optional<Location> definition(Caret caret) {
    if (caret.element() instanceof IncludeLine line) {
      return includes.treeOf(line.eResource()).target(line).map(file -> location(file, 1));
    }
    return caret.list().map(list -> location(list.eResource(), Documents.locate(list).line()));
  }

  private static Location location(Resource file, int line) {
    Position start = new Position(line - 1, 0);
    return new Location(
        Documents.pathOf(file).toUri().normalize().toString(), new Range(start, start));
  }
}
