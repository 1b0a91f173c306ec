package org.postwright.nc.turning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.postwright.core.path.Arc;
import org.postwright.core.path.Axis;
import org.postwright.core.path.MoveKind;
import org.postwright.core.path.Point;
import org.postwright.core.path.Vector2;
import org.postwright.model.catalogue.Problem;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.motion.Mover;

/**
 * Clears the stock between a cycle's start and its profile in parallel passes. It works in the
 * distance along the passes and the depth into the stock, both counted from the shifted start.
 */
final class Roughing {
  static final int MOST_PASSES = 10_000;

  /** A profile may turn back by this much, in mm, through the rounding of its numbers. */
  private static final double SLACK = 0.01;

  /** The axis and depth of each infeed, and the lift after a pass with its angle in degrees. */
  record Cuts(Axis infeed, double depth, double retract, double angle) {}

  private final Mover mover;
  private final Profile profile;
  private final Cuts cuts;
  private final Point origin;
  private final Point forward;
  private final Point inward;
  private final List<Vector2> shape = new ArrayList<>();

  Roughing(Mover mover, Profile profile, Point allowance, Cuts cuts) {
    this.mover = mover;
    this.profile = profile;
    this.cuts = cuts;
    origin = profile.start().plus(allowance);
    Axis in = cuts.infeed();
    Axis along = in == Axis.X ? Axis.Z : Axis.X;
    List<Profile.Vertex> outline = profile.outline();
    List<Point> ways = outline.stream().map(vertex -> vertex.at().minus(profile.start())).toList();
    double furthest =
        ways.stream()
            .map(way -> way.get(in))
            .max(Comparator.comparingDouble(Math::abs))
            .orElse(0.0);
    double first = ways.get(0).get(in);
    inward = Point.ZERO.with(in, Math.copySign(1, Math.abs(first) > SLACK ? first : furthest));
    forward =
        Point.ZERO.with(
            along, Math.copySign(1, ways.get(ways.size() - 1).get(along) - ways.get(0).get(along)));
    ways.forEach(
        way ->
            shape.add(
                new Vector2(way.get(along) * forward.get(along), way.get(in) * inward.get(in))));
    checkDirections(outline, along);
  }

  private void checkDirections(List<Profile.Vertex> outline, Axis along) {
    double reached = shape.get(0).u();
    double shallowest = shape.get(0).v();
    for (int i = 1; i < shape.size(); i++) {
      String place = "the profile turns back on line " + outline.get(i).line();
      if (shape.get(i).u() < reached - SLACK) {
        throw new Fault(
            Problem.BAD_PROFILE, place + ", in " + along + ": this cycle cannot cut an undercut");
      }
      if (shape.get(i).v() > shallowest + SLACK && !profile.allowsPockets()) {
        throw new Fault(
            Problem.BAD_PROFILE,
            place
                + ", in "
                + cuts.infeed()
                + ": to allow pockets, name both axes in its first block");
      }
      reached = Math.max(reached, shape.get(i).u());
      shallowest = Math.min(shallowest, shape.get(i).v());
    }
  }

  void cut() {
    double deepest = shape.stream().mapToDouble(Vector2::v).max().orElse(0);
    if (deepest / cuts.depth() > MOST_PASSES) {
      throw new Fault(
          Problem.CYCLEREPEATLIMIT,
          "roughing would take over " + MOST_PASSES + " passes: check the depth of cut");
    }
    go(MoveKind.RAPID, 0, 0);
    for (int pass = 1; pass * cuts.depth() < deepest - Arc.SAME_POINT; pass++) {
      level(pass * cuts.depth());
    }
    mover.lineInMachine(MoveKind.RAPID, profile.start());
  }

  /** Cuts each stretch over which the profile lies deeper than the level. */
  private void level(double depth) {
    double from = shape.get(0).v() > depth ? 0 : Double.NaN;
    for (int i = 1; i < shape.size(); i++) {
      Vector2 a = shape.get(i - 1);
      Vector2 b = shape.get(i);
      if (a.v() > depth != b.v() > depth) {
        double crossing = a.u() + (b.u() - a.u()) * (depth - a.v()) / (b.v() - a.v());
        if (b.v() <= depth) {
          pass(from, crossing, depth);
        }
        from = b.v() > depth ? crossing : Double.NaN;
      }
    }
    if (!Double.isNaN(from)) {
      pass(from, shape.get(shape.size() - 1).u(), depth);
    }
  }

  private void pass(double from, double to, double depth) {
    if (to - from < Arc.SAME_POINT) {
      return;
    }
    if (from == 0) {
      go(profile.infeed(), 0, depth);
      go(MoveKind.FEED, to, depth);
      double back =
          cuts.angle() > 0
              ? Math.min(to, cuts.retract() / Math.tan(Math.toRadians(cuts.angle())))
              : 0;
      go(MoveKind.FEED, to - back, depth - cuts.retract());
      go(MoveKind.RAPID, 0, depth - cuts.retract());
      return;
    }
    // A pocket is reached over the stock's surface, and entered at feed.
    go(MoveKind.RAPID, 0, -cuts.retract());
    go(MoveKind.RAPID, from, -cuts.retract());
    go(MoveKind.FEED, from, depth);
    go(MoveKind.FEED, to, depth);
    go(MoveKind.RAPID, to, -cuts.retract());
    go(MoveKind.RAPID, 0, -cuts.retract());
  }

  private void go(MoveKind kind, double along, double depth) {
    mover.lineInMachine(kind, origin.plus(forward.times(along)).plus(inward.times(depth)));
  }
}
