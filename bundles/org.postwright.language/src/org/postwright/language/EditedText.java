package org.postwright.language;

import com.google.inject.Injector;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.TextRegion;
import org.eclipse.xtext.validation.CheckMode;
import org.postwright.core.Diagnostic;

/** One state of a file in an editor, and what its language can say about it. */
public final class EditedText {
  private final Injector language;
  private final Document document;
  private final XtextResource resource;

  /** A coloured stretch of text. */
  public record Span(int offset, int length, Style style) {}

  /** Text that may replace what stands between an offset and the caret. */
  public record Proposal(int offset, String text, String description) {}

  /** An entry of the outline, with its line counted from 1. */
  public record Symbol(String name, int line, List<Symbol> children) {}

  /** A line of a file, counted from 1. */
  public record Target(Path file, int line) {}

  /** Parses the text with a language's editing injector. This takes time: not on a UI thread. */
  public EditedText(Injector language, Path file, String text) {
    this.language = language;
    document = new Document(0, text);
    resource = language.getInstance(Documents.class).parse(file, text);
  }

  public List<Diagnostic> diagnostics() {
    return language.getInstance(Documents.class).check(resource, CheckMode.ALL);
  }

  /** The coloured stretches, in order. */
  public List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    language
        .getInstance(ISemanticHighlightingCalculator.class)
        .provideHighlightingFor(
            resource,
            (offset, length, ids) -> spans.add(new Span(offset, length, Style.of(ids[0]))),
            CancelIndicator.NullImpl);
    return spans;
  }

  public List<Proposal> proposals(int offset) {
    ContentAssistContext[] contexts =
        language
            .getInstance(ContentAssistContextFactory.class)
            .create(document.getContents(), new TextRegion(offset, 0), offset, resource);
    IdeContentProposalAcceptor acceptor = language.getInstance(IdeContentProposalAcceptor.class);
    language
        .getInstance(IdeContentProposalProvider.class)
        .createProposals(List.of(contexts), acceptor);
    List<Proposal> proposals = new ArrayList<>();
    for (ContentAssistEntry entry : acceptor.getEntries()) {
      proposals.add(
          new Proposal(
              offset - entry.getPrefix().length(), entry.getProposal(), entry.getDocumentation()));
    }
    return proposals;
  }

  public Optional<String> hover(int offset) {
    HoverParams where =
        new HoverParams(
            new TextDocumentIdentifier(resource.getURI().toString()), document.getPosition(offset));
    Hover hover =
        language
            .getInstance(IHoverService.class)
            .hover(document, resource, where, CancelIndicator.NullImpl);
    return Optional.ofNullable(hover.getContents().getRight())
        .map(MarkupContent::getValue)
        .filter(text -> !text.isEmpty());
  }

  /** Where the name at the offset is defined. */
  public Optional<Target> definition(int offset) {
    return language
        .getInstance(DocumentSymbolService.class)
        .getDefinitions(resource, offset, null, CancelIndicator.NullImpl)
        .stream()
        .map(Location.class::cast)
        .findFirst()
        .map(found -> new Target(Path.of(URI.create(found.getUri())), line(found.getRange())));
  }

  public List<Symbol> outline() {
    return symbols(
        language
            .getInstance(HierarchicalDocumentSymbolService.class)
            .getSymbols(resource, CancelIndicator.NullImpl));
  }

  private static List<Symbol> symbols(List<DocumentSymbol> symbols) {
    return symbols.stream()
        .map(
            symbol ->
                new Symbol(
                    symbol.getName(), line(symbol.getRange()), symbols(symbol.getChildren())))
        .toList();
  }

  private static int line(Range range) {
    return range.getStart().getLine() + 1;
  }
}
