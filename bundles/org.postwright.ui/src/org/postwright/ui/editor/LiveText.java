package org.postwright.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.ui.PlatformUI;
import org.postwright.core.Diagnostic;
import org.postwright.language.EditedText;
import org.postwright.ui.Languages;
import org.postwright.ui.Markers;
import org.postwright.ui.Sources;
import org.postwright.ui.WorkspaceCheck;

/** Parses an editor's text in the background after each pause in typing, and shows the result. */
public class LiveText implements IReconciler, IDocumentListener, ITextInputListener {
  private static final long PAUSE_MILLISECONDS = 120;
  private static final List<LiveText> OPEN = new CopyOnWriteArrayList<>();

  private final Job job =
      Job.createSystem("Checking the edited text", (ICoreRunnable) monitor -> analyse());
  private final List<Runnable> listeners = new ArrayList<>();
  private ITextViewer viewer;
  private Colours colours;
  private Squiggles squiggles;
  private volatile IDocument document;
  private EditedText parsed;
  private List<EditedText.Symbol> outline = List.of();

  /** The live text of an editor's document, if it is in one of the languages. */
  static Optional<LiveText> of(IDocument document) {
    return OPEN.stream().filter(live -> live.document == document).findFirst();
  }

  /** Checks a file again if an editor shows it; false if none does. */
  public static boolean refresh(Path file) {
    List<LiveText> editors =
        OPEN.stream()
            .filter(
                live ->
                    Optional.ofNullable(live.document)
                        .flatMap(Sources::pathOf)
                        .equals(Optional.of(file)))
            .toList();
    editors.forEach(live -> live.job.schedule());
    return !editors.isEmpty();
  }

  /** Parses a document as it is now, on the caller's thread. */
  static Optional<EditedText> parse(IDocument document) {
    return Sources.pathOf(document).map(file -> Languages.parse(file, document.get()));
  }

  @Override
  public void install(ITextViewer target) {
    viewer = target;
    colours = new Colours(target);
    squiggles = new Squiggles(target);
    target.addTextInputListener(this);
    OPEN.add(this);
    inputDocumentChanged(null, target.getDocument());
  }

  @Override
  public void uninstall() {
    OPEN.remove(this);
    viewer.removeTextInputListener(this);
    inputDocumentAboutToBeChanged(document, null);
    job.cancel();
    // The markers may be those of changes that were not saved.
    WorkspaceCheck.request();
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
    if (old != null) {
      old.removeDocumentListener(this);
    }
    document = null;
  }

  @Override
  public void inputDocumentChanged(IDocument old, IDocument next) {
    document = next;
    if (next != null) {
      next.addDocumentListener(this);
      job.schedule();
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    parsed = null;
    colours.shift(event);
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    job.cancel();
    job.schedule(PAUSE_MILLISECONDS);
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void analyse() {
    IDocument source = document;
    Optional<Path> file = Optional.ofNullable(source).flatMap(Sources::pathOf);
    if (source == null || file.isEmpty()) {
      return;
    }
    String text = source.get();
    EditedText result = Languages.parse(file.get(), text);
    List<EditedText.Span> spans = result.spans();
    List<EditedText.Symbol> symbols = result.outline();
    List<Diagnostic> diagnostics = result.diagnostics();
    Optional<IFile> marked = Sources.inWorkspace(file.get());
    if (text.equals(source.get())) {
      marked.ifPresent(
          found -> Markers.replace(found, diagnostics, Optional.of(new Document(text))));
    }
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (document == source && text.equals(source.get())) {
                parsed = result;
                outline = symbols;
                colours.show(spans);
                squiggles.show(marked.isPresent() ? List.of() : diagnostics);
                listeners.forEach(Runnable::run);
              }
            });
  }

  /** The parsed text, for the UI thread; empty while it is behind the typing. */
  Optional<EditedText> current() {
    return Optional.ofNullable(parsed);
  }

  List<EditedText.Symbol> outline() {
    return outline;
  }

  /** What to run on the UI thread after each parse. */
  List<Runnable> listeners() {
    return listeners;
  }
}
