package org.postwright.nc.path;

import org.jspecify.annotations.Nullable;
import org.postwright.core.path.Arc;
import org.postwright.core.path.Vector2;

/** A line or an arc as seen in the working plane. */
record Segment(Vector2 from, Vector2 to, @Nullable Arc arc) {
  /** Curves that miss each other by less than this, in mm, touch. */
  private static final double GRAZE = 1e-4;

  /** The direction of travel at a point of the segment. */
  Vector2 tangent(Vector2 at) {
    Arc curve = arc;
    return curve == null
        ? to.minus(from).unit()
        : at.minus(curve.centre()).unit().left().times(Math.signum(curve.sweep()));
  }

  /** The point that lies a distance to the left of a point of the segment. */
  Vector2 beside(Vector2 at, double leftward) {
    return at.plus(tangent(at).left().times(leftward));
  }

  /** The radius of an arc's parallel; negative if there is no room for one. */
  static double radius(Arc arc, Vector2 at, double leftward) {
    return at.distanceTo(arc.centre()) - leftward * Math.signum(arc.sweep());
  }

  /** The point of the segment's line or circle that is nearest to a point. */
  Vector2 foot(Vector2 point, Vector2 corner) {
    Arc curve = arc;
    if (curve == null) {
      return from.plus(tangent(from).times(point.minus(from).dot(tangent(from))));
    }
    return curve.centre().plus(point.minus(curve.centre()).unit().times(radius(curve, corner, 0)));
  }

  /** The point at a straight distance from one end: forward from the start if it is positive. */
  Vector2 along(Vector2 end, double distance) {
    Arc curve = arc;
    if (curve == null) {
      return end.plus(tangent(end).times(distance));
    }
    Vector2 radial = end.minus(curve.centre());
    double turn = 2 * Math.asin(distance / (2 * radial.length())) * Math.signum(curve.sweep());
    return curve.centre().plus(Vector2.polar(radial.length(), radial.angle() + turn));
  }

  /** How far the tool travels between new ends; negative if they have passed each other. */
  double travel(Vector2 start, Vector2 end) {
    Arc curve = arc;
    if (curve == null) {
      return end.minus(start).dot(tangent(from));
    }
    return sweep(curve, start, end) * Math.signum(curve.sweep()) * end.distanceTo(curve.centre());
  }

  /** The arc between new ends; null for a line, or if nothing of the arc is left. */
  @Nullable Arc between(Vector2 start, Vector2 end) {
    Arc curve = arc;
    return curve == null || travel(start, end) < GRAZE
        ? null
        : new Arc(curve.plane(), curve.centre(), sweep(curve, start, end));
  }

  private double sweep(Arc curve, Vector2 start, Vector2 end) {
    Vector2 centre = curve.centre();
    return curve.sweep()
        - from.minus(centre).angleTo(start.minus(centre))
        + to.minus(centre).angleTo(end.minus(centre));
  }

  /** Where the parallels of this segment and the next cross, nearest to their corner. */
  @Nullable Vector2 crossing(double leftward, Segment next, double nextLeftward) {
    Arc first = arc;
    Arc second = next.arc;
    Vector2 here = beside(to, leftward);
    Vector2 there = next.beside(next.from, nextLeftward);
    if (first != null && second != null) {
      return circles(
          first.centre(),
          radius(first, to, leftward),
          second.centre(),
          radius(second, to, nextLeftward));
    }
    if (first != null) {
      return lineAndCircle(there, next.tangent(to), first.centre(), radius(first, to, leftward));
    }
    if (second != null) {
      return lineAndCircle(here, tangent(to), second.centre(), radius(second, to, nextLeftward));
    }
    double sine = tangent(to).cross(next.tangent(to));
    return Math.abs(sine) < 1e-9
        ? null
        : here.plus(tangent(to).times(there.minus(here).cross(next.tangent(to)) / sine));
  }

  private @Nullable Vector2 lineAndCircle(
      Vector2 point, Vector2 direction, Vector2 centre, double radius) {
    Vector2 foot = point.plus(direction.times(centre.minus(point).dot(direction)));
    return nearer(foot, direction, radius, foot.distanceTo(centre));
  }

  private @Nullable Vector2 circles(
      Vector2 centre, double radius, Vector2 otherCentre, double otherRadius) {
    double apart = centre.distanceTo(otherCentre);
    if (apart < GRAZE || otherRadius < 0) {
      return null;
    }
    Vector2 direction = otherCentre.minus(centre).unit();
    double toChord = (apart * apart + radius * radius - otherRadius * otherRadius) / (2 * apart);
    return nearer(
        centre.plus(direction.times(toChord)), direction.left(), radius, Math.abs(toChord));
  }

  /** Of the two ends of a circle's chord, the one nearer to the corner. */
  private @Nullable Vector2 nearer(
      Vector2 middle, Vector2 direction, double radius, double fromCentre) {
    if (fromCentre > radius + GRAZE) {
      return null;
    }
    double half = Math.sqrt(Math.max(0, radius * radius - fromCentre * fromCentre));
    return middle.plus(direction.times(to.minus(middle).dot(direction) < 0 ? -half : half));
  }
}
