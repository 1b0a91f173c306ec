package org.postwright.nc.motion;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.postwright.core.path.Axis;
import org.postwright.core.path.MoveKind;
import org.postwright.core.path.Point;
import org.postwright.model.catalogue.Option;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Values;
import org.postwright.nc.state.State;
import org.postwright.nc.table.Rule;

/** One pass of a lathe, in, along, out and back; it repeats for each block until another mode. */
final class BoxCycle {
  private final State state;
  private final Values values;
  private final Targets targets;
  private final Mover mover;
  private @Nullable Rule rule;
  private @Nullable Point corner;
  private double taper;

  BoxCycle(State state, Targets targets, Mover mover) {
    this.state = state;
    this.targets = targets;
    this.mover = mover;
    values = state.values;
  }

  /** The corner and the taper are kept only from one box to the next. */
  void choose(Rule code, boolean wasOn) {
    rule = code;
    if (!wasOn) {
      corner = null;
      taper = 0;
    }
  }

  @Nullable Rule rule() {
    return rule;
  }

  boolean run() {
    Rule code = Objects.requireNonNull(rule);
    boolean tapered = values.has(Register.TAPPER_RADIUS) || values.has(Register.ARC_RADIUS);
    taper = values.length(Register.TAPPER_RADIUS, values.length(Register.ARC_RADIUS, taper));
    if (!values.hasAxes() && (!tapered || corner == null)) {
      return false;
    }
    Point start = state.position.work();
    Point given = targets.read();
    Point last = corner;
    Point kept = last == null ? start : last;
    Point end =
        start
            .with(Axis.X, (values.has(Axis.X) ? given : kept).x())
            .with(Axis.Z, (values.has(Axis.Z) ? given : kept).z());
    corner = end;
    cut(code, start, end);
    return true;
  }

  private void cut(Rule code, Point start, Point end) {
    Axis in = code.has(Option.VERTICAL) ? Axis.Z : Axis.X;
    boolean thread = code.has(Option.THREAD);
    if (!thread && state.radius.isOn() && state.radius.radius() != 0) {
      state.reporter.warning(
          Problem.NOT_SIMULATED, null, "the tool's nose is not compensated in this cycle");
    }
    mover.uncompensated(
        () -> {
          mover.line(MoveKind.RAPID, start.with(in, end.get(in) + taper));
          mover.line(thread ? MoveKind.THREAD : MoveKind.FEED, end);
          mover.line(thread ? MoveKind.RAPID : MoveKind.FEED, end.with(in, start.get(in)));
          mover.line(MoveKind.RAPID, start);
        });
  }
}
