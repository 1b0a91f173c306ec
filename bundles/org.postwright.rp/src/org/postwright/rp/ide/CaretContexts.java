package org.postwright.rp.ide;

import com.google.inject.Inject;
import com.google.inject.Provider;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.postwright.rp.lowering.Syntax;
import org.postwright.rp.syntax.Part;
import org.postwright.rp.syntax.PatternBlock;

/**
 * Finds the section, group or list at the caret in the syntax tree, and the word being typed. The
 * grammar allows any word anywhere, so its follow sets would say nothing of use.
 */
public class CaretContexts extends ContentAssistContextFactory {
  @Inject private Provider<ContentAssistContext.Builder> builders;

  @Override
  public ContentAssistContext[] create(
      String text, ITextRegion selection, int offset, XtextResource resource) {
    int start = offset;
    while (start > 0
        && (Character.isLetterOrDigit(text.charAt(start - 1))
            || "_@$[+-".indexOf(text.charAt(start - 1)) >= 0)) {
      start--;
    }
    EObject root = resource.getParseResult().getRootASTElement();
    EObject enclosing = root;
    for (EObject element : Syntax.all(resource, EObject.class)) {
      if ((element instanceof Part || element instanceof PatternBlock)
          && NodeModelUtils.getNode(element).getOffset() < start) {
        enclosing = element;
      }
    }
    ContentAssistContext context =
        builders
            .get()
            .setResource(resource)
            .setRootNode(resource.getParseResult().getRootNode())
            .setRootModel(root)
            .setCurrentModel(enclosing)
            .setOffset(offset)
            .setPrefix(text.substring(start, offset))
            .setReplaceRegion(new TextRegion(start, offset - start))
            .toContext();
    return new ContentAssistContext[] {context};
  }
}
