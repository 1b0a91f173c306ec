package org.postwright.plot.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.jspecify.annotations.NonNull;
import org.postwright.core.path.Vector2;
import org.postwright.core.plot.Ink;
import org.postwright.core.plot.Pen;

/** Draws strokes on a widget, leaving out those that stay within one pixel. */
final class ScreenPen implements Pen {
  private final GC gc;
  private final boolean dark;
  private Ink current;

  ScreenPen(GC gc, boolean dark) {
    this.gc = gc;
    this.dark = dark;
  }

  @Override
  public void line(@NonNull Ink ink, @NonNull Vector2 from, @NonNull Vector2 to) {
    if ((int) from.u() == (int) to.u() && (int) from.v() == (int) to.v()) {
      return;
    }
    if (ink != current) {
      current = ink;
      gc.setForeground(colour(ink));
      gc.setLineWidth(ink.width());
      gc.setLineDash(ink.dashed() ? new int[] {5, 4} : null);
    }
    gc.drawLine((int) from.u(), (int) from.v(), (int) to.u(), (int) to.v());
  }

  Color colour(Ink ink) {
    int rgb = ink.colour(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
