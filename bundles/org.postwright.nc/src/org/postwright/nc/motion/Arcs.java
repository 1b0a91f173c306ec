package org.postwright.nc.motion;

import org.jspecify.annotations.Nullable;
import org.postwright.core.path.Arc;
import org.postwright.core.path.Axis;
import org.postwright.core.path.Plane;
import org.postwright.core.path.Point;
import org.postwright.core.path.Vector2;
import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Modes;
import org.postwright.nc.block.Reporter;
import org.postwright.nc.block.Values;
import org.postwright.nc.read.Word;
import org.postwright.nc.state.State;
import org.postwright.nc.table.Settings;

/** Finds an arc, helix or spiral from a block's words, and checks it. */
final class Arcs {
  private static final int MOST_TURNS = 10_000;
  private static final Register[] CENTRE = {Register.POS_I, Register.POS_J, Register.POS_K};

  private final Values values;
  private final Modes modes;
  private final Settings settings;
  private final Reporter reporter;
  private final double[] lastCentreWords = new double[CENTRE.length];
  private boolean centreGiven;

  Arcs(State state) {
    values = state.values;
    modes = state.modes;
    settings = state.control.settings();
    reporter = state.reporter;
  }

  /** True if the block has a word of the centre, which alone asks for a full circle. */
  boolean hasCentre() {
    Plane plane = modes.plane();
    return values.has(CENTRE[plane.first().ordinal()])
        || values.has(CENTRE[plane.second().ordinal()]);
  }

  /** The arc; null if the block is to move straight instead. */
  @Nullable Arc find(Point start, Point end, boolean clockwise) {
    Plane plane = modes.plane();
    Vector2 from = plane.project(start);
    Vector2 to = plane.project(end);
    Vector2 centre =
        values.has(Register.ARC_RADIUS) ? byRadius(from, to, clockwise) : byCentre(plane, from);
    if (centre == null) {
      return null;
    }
    if (Math.min(centre.distanceTo(from), centre.distanceTo(to)) < Arc.SAME_POINT) {
      reporter.error(Problem.CENTERARCWRONG, null, "the arc's centre is one of its ends");
      return null;
    }
    Arc arc = Arc.between(plane, centre, from, to, clockwise);
    if (values.has(Register.ARC_TURNS) || values.has(Register.ARC_RADIUS_STEP)) {
      return spiral(arc, arc.radiusAt(end) - arc.radiusAt(start));
    }
    if (settings.on(Parameter.ARC_CHECK)) {
      check(arc, start, end);
    }
    return arc;
  }

  private @Nullable Vector2 byRadius(Vector2 from, Vector2 to, boolean clockwise) {
    double radius = values.length(Register.ARC_RADIUS, 0);
    double half = from.distanceTo(to) / 2;
    if (half < Arc.SAME_POINT) {
      reporter.warning(
          Problem.CENTERARC_R_BAD,
          values.word(Register.ARC_RADIUS),
          "a radius cannot give a full circle, so no arc is cut: give its centre");
      return null;
    }
    if (half > Math.abs(radius) + tolerance()) {
      reporter.error(
          Problem.CENTERARC_R_BAD,
          values.word(Register.ARC_RADIUS),
          "the arc's ends are "
              + modes.show(2 * half)
              + " apart, so its radius must be at least "
              + modes.show(half));
      return null;
    }
    double rise = Math.sqrt(Math.max(0, radius * radius - half * half));
    return from.plus(to)
        .times(0.5)
        .plus(to.minus(from).unit().left().times(clockwise == radius > 0 ? -rise : rise));
  }

  private @Nullable Vector2 byCentre(Plane plane, Vector2 from) {
    boolean modal = settings.is(Parameter.IJK_MODALITY, Choice.MODAL) && centreGiven;
    if (!hasCentre() && !modal) {
      reporter.error(
          Problem.CENTERARCMISSING,
          null,
          "the arc has neither a radius nor a centre in the " + plane + " plane: add one");
      return null;
    }
    centreGiven = true;
    // Posts often write the third word too, as 0.
    Register third = CENTRE[plane.normal().ordinal()];
    Word extra = values.word(third);
    if (extra != null && extra.number() == 0) {
      values.number(third, 0);
    }
    return new Vector2(
        centre(plane.first(), from.u(), modal), centre(plane.second(), from.v(), modal));
  }

  private double centre(Axis axis, double start, boolean modal) {
    boolean absolute = settings.on(Parameter.ARCCENTER_ABSOLUTE);
    int index = axis.ordinal();
    lastCentreWords[index] =
        values.length(CENTRE[index], modal ? lastCentreWords[index] : absolute ? start : 0);
    return lastCentreWords[index] + (absolute ? 0 : start);
  }

  /** A step in radius outranks a count of turns. */
  private Arc spiral(Arc arc, double growth) {
    double part = Math.abs(arc.sweep()) / Arc.TURN;
    double turns = values.whole(Register.ARC_TURNS, 1) - 1 + part;
    double step = values.length(Register.ARC_RADIUS_STEP, 0);
    if (step != 0) {
      turns = Math.max(0, Math.rint(growth / step - part)) + part;
      if (Math.abs(turns * step - growth) > tolerance()) {
        reporter.error(
            Problem.SPIRALMOVE,
            values.word(Register.ARC_RADIUS_STEP),
            "with this step the spiral misses its end by "
                + modes.show(Math.abs(turns * step - growth)));
      }
    }
    if (turns <= 0 || turns > MOST_TURNS) {
      reporter.error(Problem.SPIRALMOVE, null, "a spiral has from 1 to " + MOST_TURNS + " turns");
      return arc;
    }
    return new Arc(arc.plane(), arc.centre(), Math.copySign(turns * Arc.TURN, arc.sweep()));
  }

  private void check(Arc arc, Point start, Point end) {
    double from = arc.radiusAt(start);
    double to = arc.radiusAt(end);
    if (Math.abs(to - from) > tolerance() && !settings.off(Parameter.CHECK_SPIRAL_MOVE)) {
      reporter.error(
          settings.on(Parameter.CHECK_SPIRAL_MOVE) ? Problem.SPIRALMOVE : Problem.CENTERARCWRONG,
          null,
          "the arc starts "
              + modes.show(from)
              + " from its centre but ends "
              + modes.show(to)
              + " from it: check the centre and the end point");
    }
    Axis normal = arc.plane().normal();
    if (settings.on(Parameter.CHECK_HELICAL_MOVE)
        && Math.abs(end.get(normal) - start.get(normal)) > tolerance()) {
      reporter.error(
          Problem.HELICALMOVE,
          null,
          "this control cuts no helix: take " + normal + " out of the arc");
    }
  }

  private double tolerance() {
    return settings.number(modes.isInches() ? Parameter.ARC_TOL_INCH : Parameter.ARC_TOL_MM)
        * modes.unit();
  }
}
