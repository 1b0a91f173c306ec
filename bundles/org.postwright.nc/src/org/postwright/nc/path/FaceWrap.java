package org.postwright.nc.path;

import org.jspecify.annotations.Nullable;
import org.postwright.core.path.Arc;
import org.postwright.core.path.Axis;
import org.postwright.core.path.Move;
import org.postwright.core.path.MoveKind;
import org.postwright.core.path.MoveSink;
import org.postwright.core.path.Plane;
import org.postwright.core.path.Point;
import org.postwright.core.path.Vector2;

/**
 * Polar interpolation. While it is on, X and Y of a move are a plane on the part's face, and this
 * stage turns them into what the machine does: X as a radius, and the turning of C.
 */
public final class FaceWrap implements MoveSink {
  private static final double LARGEST_TURN = Math.toRadians(1);
  private static final int DEEPEST = 12;

  private final MoveSink sink;
  private @Nullable Point centre;
  private Point last = Point.ZERO;
  private double startAngle;

  public FaceWrap(MoveSink sink) {
    this.sink = sink;
  }

  /** Starts with the tool at a point; the spindle's axis passes through the centre. */
  public void start(Point tool, Point axis) {
    centre = Point.of(axis.x(), tool.y(), 0);
    last = tool;
    startAngle = tool.c();
  }

  /** Ends, and gives the place where the machine is. */
  public Point end() {
    centre = null;
    return last;
  }

  public boolean isOn() {
    return centre != null;
  }

  @Override
  public void accept(Move move) {
    Point axis = centre;
    if (axis == null) {
      sink.accept(move);
    } else if (move.kind() == MoveKind.DWELL) {
      sink.accept(move.reshaped(last, last, null));
    } else {
      Arc arc = move.arc();
      int pieces = arc == null ? 1 : (int) Math.ceil(Math.abs(arc.sweep()) / (4 * LARGEST_TURN));
      for (int i = 0; i < pieces; i++) {
        divide(move, axis, (double) i / pieces, (i + 1.0) / pieces, 0);
      }
    }
  }

  /** Halves a piece until C turns little within it. Through the centre, C must turn on the spot. */
  private void divide(Move move, Point axis, double from, double to, int depth) {
    Vector2 start = Plane.XY.project(move.pointAt(from).minus(axis));
    Point end = move.pointAt(to);
    Vector2 radial = Plane.XY.project(end.minus(axis));
    boolean offCentre = radial.length() > Arc.SAME_POINT;
    if (offCentre
        && start.length() > Arc.SAME_POINT
        && Math.abs(start.angleTo(radial)) > LARGEST_TURN
        && depth < DEEPEST) {
      divide(move, axis, from, (from + to) / 2, depth + 1);
      divide(move, axis, (from + to) / 2, to, depth + 1);
      return;
    }
    double turn =
        offCentre
            ? Math.IEEEremainder(startAngle + Math.toDegrees(radial.angle()) - last.c(), 360)
            : 0;
    double seconds = move.seconds() * (to - from);
    if (start.length() <= Arc.SAME_POINT && turn != 0) {
      emit(move, last.shifted(Axis.C, turn), 0);
      turn = 0;
    }
    emit(
        move,
        new Point(axis.x() + radial.length(), axis.y(), end.z(), end.a(), end.b(), last.c() + turn),
        seconds);
  }

  /** The rate is that of the machine's own axes, so that the time stays the programmed one. */
  private void emit(Move move, Point to, double seconds) {
    Move piece = move.reshaped(last, to, null);
    sink.accept(
        seconds > 0 && piece.seconds() > 0
            ? piece.at(piece.rate() * piece.seconds() / seconds)
            : piece);
    last = to;
  }
}
