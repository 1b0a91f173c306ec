package org.postwright.nc.motion;

import org.postwright.core.path.Arc;
import org.postwright.core.path.Axis;
import org.postwright.core.path.Plane;
import org.postwright.core.path.Point;
import org.postwright.core.path.Vector2;
import org.postwright.model.catalogue.Keyword;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Values;
import org.postwright.nc.state.State;

/** Reads the point that a block's coordinates name: absolute, incremental or polar. */
public final class Targets {
  private final State state;
  private final Values values;
  private boolean polar;
  private Vector2 pole = Vector2.ZERO;
  private double polarAngle;

  Targets(Actions actions, State state) {
    this.state = state;
    values = state.values;
    actions.on(
        Keyword.POLAR_COORD,
        (word, value) -> {
          polar = true;
          pole = Vector2.ZERO;
        });
    actions.on(Keyword.CANCEL_POLAR_COORD, (word, value) -> polar = false);
  }

  /** The block's end point in the program's coordinates. */
  public Point read() {
    return read(state.modes.isIncremental());
  }

  Point read(boolean incremental) {
    if (values.has(state.length.axis())) {
      state.position.takeUpLength();
    }
    return from(state.position.work(), incremental);
  }

  /** The point that the block names for a tool that is at the given one. */
  Point from(Point here, boolean incremental) {
    Point target =
        new Point(
            axis(Axis.X, here.x(), incremental),
            axis(Axis.Y, here.y(), incremental),
            axis(Axis.Z, here.z(), incremental),
            axis(Axis.A, here.a(), incremental),
            axis(Axis.B, here.b(), incremental),
            axis(Axis.C, here.c(), incremental));
    Plane plane = state.modes.plane();
    return polar && (values.has(plane.first()) || values.has(plane.second()))
        ? plane.place(target, polar(plane, plane.project(here), incremental))
        : target;
  }

  private double axis(Axis axis, double here, boolean incremental) {
    if (!values.has(axis)) {
      return here;
    }
    return values.axis(axis) + (incremental || values.isAlwaysIncremental(axis) ? here : 0);
  }

  /**
   * The plane's first axis is the radius and its second the angle. An absolute radius counts from
   * the origin and an incremental one from the tool; an incremental angle adds to the last.
   */
  private Vector2 polar(Plane plane, Vector2 here, boolean incremental) {
    if (here.distanceTo(pole) > Arc.SAME_POINT) {
      polarAngle = here.minus(pole).angle();
    }
    double radius = here.distanceTo(pole);
    if (values.has(plane.first())) {
      radius = values.axis(plane.first());
      pole = incremental ? here : Vector2.ZERO;
    }
    if (values.has(plane.second())) {
      polarAngle =
          Math.toRadians(values.axis(plane.second()) / state.modes.unit())
              + (incremental ? polarAngle : 0);
    }
    return pole.plus(Vector2.polar(radius, polarAngle));
  }

  public boolean isPolar() {
    return polar;
  }
}
