package org.postwright.core.plot;

import org.postwright.core.path.Vector2;

/** Draws on some surface. Places are in pixels from its top left corner. */
@FunctionalInterface
public interface Pen {
  void line(Ink ink, Vector2 from, Vector2 to);
}
