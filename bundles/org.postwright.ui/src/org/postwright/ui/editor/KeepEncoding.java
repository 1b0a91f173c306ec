package org.postwright.ui.editor;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.postwright.ui.Sources;

/**
 * Eclipse reads a file in the encoding that its content shows, but saves it in its folder's. Where
 * the two differ, this makes the first the file's own, so that a save changes only what was typed.
 */
public class KeepEncoding implements IReconciler, ITextInputListener {
  private ITextViewer viewer;

  @Override
  public void install(ITextViewer target) {
    viewer = target;
    target.addTextInputListener(this);
    inputDocumentChanged(null, target.getDocument());
  }

  @Override
  public void uninstall() {
    viewer.removeTextInputListener(this);
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {}

  @Override
  public void inputDocumentChanged(IDocument old, IDocument next) {
    ITextFileBuffer buffer =
        next == null ? null : FileBuffers.getTextFileBufferManager().getTextFileBuffer(next);
    if (buffer != null
        && Sources.pathOf(next)
            .flatMap(Sources::inWorkspace)
            .filter(file -> isInherited(buffer.getEncoding(), file))
            .isEmpty()) {
      buffer.setEncoding(buffer.getEncoding());
    }
  }

  private static boolean isInherited(String encoding, IFile file) {
    try {
      return file.getCharset(false) != null
          || file.getParent().getDefaultCharset().equalsIgnoreCase(encoding);
    } catch (CoreException e) {
      return false;
    }
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
