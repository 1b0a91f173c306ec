package org.postwright.core.path;

/** The smallest box that holds some moves. */
public final class Extents {
  private static final double QUARTER = Math.PI / 2;

  private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
  private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};

  /** Takes in the move's end, and the places where an arc bulges furthest. */
  public void add(Move move) {
    add(move.end());
    Arc arc = move.arc();
    if (arc != null) {
      double from = arc.plane().project(move.start()).minus(arc.centre()).angle();
      double to = from + arc.sweep();
      for (double n = Math.ceil(Math.min(from, to) / QUARTER);
          n * QUARTER < Math.max(from, to);
          n++) {
        add(move.pointAt((n * QUARTER - from) / arc.sweep()));
      }
    }
  }

  public void add(Point point) {
    widen(0, point.x());
    widen(1, point.y());
    widen(2, point.z());
  }

  private void widen(int axis, double value) {
    if (value < low[axis]) {
      low[axis] = value;
    }
    if (value > high[axis]) {
      high[axis] = value;
    }
  }

  public boolean isEmpty() {
    return low[0] > high[0];
  }

  public Point low() {
    return Point.of(low[0], low[1], low[2]);
  }

  public Point high() {
    return Point.of(high[0], high[1], high[2]);
  }
}
