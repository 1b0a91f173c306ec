package org.postwright.nc.turning;

import org.postwright.core.path.Arc;
import org.postwright.core.path.Axis;
import org.postwright.core.path.MoveKind;
import org.postwright.core.path.Point;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Option;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Values;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.motion.Motion;
import org.postwright.nc.state.State;
import org.postwright.nc.table.Rule;

/** Plunges in pecks, side by side, from the tool's place to a far corner. */
public final class Grooving {
  private static final int MOST_PECKS = 1_000_000;

  private final State state;
  private final Values values;
  private final Motion motion;
  private double backOff;

  public Grooving(State state, Motion motion) {
    this.state = state;
    this.motion = motion;
    values = state.values;
  }

  public void install(Actions actions) {
    actions.on(
        Keyword.TURN_GROOVE_CYCLE,
        (word, value) -> motion.mover().uncompensated(() -> run(word.rule())));
  }

  /**
   * The amount is the back-off after a peck if the block only stores, else a relief at the bottom.
   */
  private void run(Rule rule) {
    double amount = length(Register.GROOVE_AMOUNT);
    if (!values.hasAxes()) {
      backOff = amount;
      return;
    }
    boolean radial = rule.has(Option.VERTICAL);
    Axis down = radial ? Axis.X : Axis.Z;
    Axis across = radial ? Axis.Z : Axis.X;
    Point start = state.position.work();
    Point span = motion.targets().read().minus(start);
    Register stepWord = radial ? Register.GROOVE_INCZ : Register.GROOVE_INCX;
    double step = length(stepWord);
    double width = Math.abs(span.get(across));
    if (step == 0 && width > Arc.SAME_POINT) {
      throw new Fault(Problem.INCOMPMULTIDATA, rule.needs(stepWord, "a step across the groove"));
    }
    double peck = length(radial ? Register.GROOVE_INCX : Register.GROOVE_INCZ);
    double plunges = step == 0 ? 1 : Math.ceil(width / step - Arc.SAME_POINT) + 1;
    if (plunges * (peck == 0 ? 1 : 1 + Math.abs(span.get(down)) / peck) > MOST_PECKS) {
      throw new Fault(
          Problem.CYCLEREPEATLIMIT,
          "the groove would take over " + MOST_PECKS + " pecks: check its steps");
    }
    double side = Math.copySign(1, span.get(across));
    for (int i = 0; i < plunges; i++) {
      Point top = start.shifted(across, side * Math.min(width, i * step));
      motion.mover().line(MoveKind.RAPID, top);
      plunge(top, down, span.get(down), peck);
      motion.mover().line(MoveKind.RAPID, state.position.work().shifted(across, -side * amount));
      motion.mover().line(MoveKind.RAPID, top.shifted(across, -side * amount));
    }
    motion.mover().line(MoveKind.RAPID, start);
  }

  private void plunge(Point top, Axis down, double depth, double peck) {
    double sign = Math.signum(depth);
    for (int i = 1; peck > 0 && i * peck < Math.abs(depth) - Arc.SAME_POINT; i++) {
      motion.mover().line(MoveKind.FEED, top.shifted(down, sign * i * peck));
      motion.mover().line(MoveKind.RAPID, top.shifted(down, sign * (i * peck - backOff)));
    }
    motion.mover().line(MoveKind.FEED, top.shifted(down, depth));
  }

  private double length(Register slot) {
    return Math.abs(values.length(slot, Parameter.LCYCLE_FACTOR, 0));
  }
}
