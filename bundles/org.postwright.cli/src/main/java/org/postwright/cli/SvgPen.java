package org.postwright.cli;

import com.google.common.xml.XmlEscapers;
import java.io.PrintWriter;
import java.util.Locale;
import org.postwright.core.path.Vector2;
import org.postwright.core.plot.Ink;
import org.postwright.core.plot.Pen;
import org.postwright.core.text.Decimals;

/** Writes strokes as SVG, joining those of one ink into a path. */
final class SvgPen implements Pen {
  private final PrintWriter out;
  private Ink current;
  private Vector2 last;

  SvgPen(PrintWriter out, String title, int width, int height) {
    this.out = out;
    out.printf(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" fill=\"none\">%n",
        width,
        height);
    out.println("<title>" + XmlEscapers.xmlContentEscaper().escape(title) + "</title>");
    out.println("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>");
  }

  @Override
  public void line(Ink ink, Vector2 from, Vector2 to) {
    if (ink != current) {
      closePath();
      out.printf(
          Locale.ROOT,
          "<path stroke=\"#%06x\" stroke-width=\"%d\"%s d=\"",
          ink.colour(false),
          ink.width(),
          ink.dashed() ? " stroke-dasharray=\"5 4\"" : "");
      current = ink;
      last = null;
    }
    if (!from.equals(last)) {
      point('M', from);
    }
    point('L', to);
    last = to;
  }

  void finish() {
    closePath();
    out.println("</svg>");
  }

  private void closePath() {
    if (current != null) {
      out.println("\"/>");
    }
  }

  private void point(char command, Vector2 at) {
    out.print(command + Decimals.text(at.u(), 2) + " " + Decimals.text(at.v(), 2));
  }
}
