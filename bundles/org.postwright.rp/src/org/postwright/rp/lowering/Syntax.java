package org.postwright.rp.lowering;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.postwright.rp.syntax.PatternLine;

/** Reads the text of syntax elements. */
public final class Syntax {
  private Syntax() {}

  /** The file's elements of one type, in the order of the text. */
  public static <T extends EObject> List<T> all(Resource file, Class<T> type) {
    return file.getContents().isEmpty()
        ? List.of()
        : EcoreUtil2.getAllContentsOfType(file.getContents().get(0), type);
  }

  /** The text of a token without its quotes. */
  public static String unquoted(String token) {
    boolean opened = token.startsWith("\"");
    return token.substring(opened ? 1 : 0, token.length() - (isQuoted(token) ? 1 : 0));
  }

  public static boolean isQuoted(String token) {
    return token.length() > 1 && token.startsWith("\"") && token.endsWith("\"");
  }

  /** True for %d, %f and %s, which stand for a value with no text before it. */
  public static boolean isPlaceholder(String token) {
    return token.matches("(?i)%[dfs]");
  }

  /** The text that a pattern matches, with its escapes still written out. */
  public static String patternText(PatternLine line) {
    return isPlaceholder(line.getText()) ? "" : unquoted(line.getText());
  }

  /** The number of a priority; 0 if there is none. */
  public static int priority(String token) {
    return token == null ? 0 : Integer.parseInt(token.substring(1).strip());
  }

  /** A line as it is written, with its runs of blanks made single. */
  public static String spelling(EObject line) {
    return NodeModelUtils.getTokenText(NodeModelUtils.getNode(line));
  }
}
