package org.postwright.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.postwright.language.EditedText;
import org.postwright.ui.Sources;

/** Goes to a definition, by F3 or a click with the modifier key. It uses the last parse. */
public class Links extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    return LiveText.of(viewer.getDocument())
        .flatMap(LiveText::current)
        .flatMap(
            text ->
                text.spans().stream()
                    .filter(
                        span ->
                            span.offset() <= region.getOffset()
                                && region.getOffset() <= span.offset() + span.length())
                    .flatMap(
                        span ->
                            text
                                .definition(span.offset())
                                .map(target -> new Link(span, target))
                                .stream())
                    .findFirst())
        .map(link -> new IHyperlink[] {link})
        .orElse(null);
  }

  private record Link(EditedText.Span span, EditedText.Target target) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new org.eclipse.jface.text.Region(span.offset(), span.length());
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      Sources.open(target.file(), target.line());
    }
  }
}
