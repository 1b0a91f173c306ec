package org.postwright.nc.turning;

import org.postwright.core.path.Arc;
import org.postwright.core.path.Axis;
import org.postwright.core.path.MoveKind;
import org.postwright.core.path.Point;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Values;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.motion.Motion;
import org.postwright.nc.motion.Mover;
import org.postwright.nc.state.State;
import org.postwright.nc.table.Rule;

/** Cuts a thread along Z in passes that each take the same area, and then finishes it. */
public final class Threading {
  private final State state;
  private final Values values;
  private final Motion motion;
  private int finishingPasses = 1;
  private double runOutLeads;
  private double flankAngle;
  private double leastCut;
  private double allowance;

  /** A thread: where the cycle starts, the end of its root, and how much higher the root starts. */
  private record Shape(Point start, Point root, double taper, double height) {}

  public Threading(State state, Motion motion) {
    this.state = state;
    this.motion = motion;
    values = state.values;
  }

  public void install(Actions actions) {
    actions.on(
        Keyword.THREAD_CYCLE,
        (word, value) -> {
          finishingPasses = values.whole(Register.THREAD_NTIMES, finishingPasses);
          flankAngle = values.number(Register.THREAD_ANGLE, flankAngle);
          leastCut = length(Register.THREAD_MINLEN, leastCut);
          allowance = length(Register.THREAD_ALLOWANCE, allowance);
          if (values.hasAxes()) {
            motion.mover().uncompensated(() -> cut(word.rule()));
          } else {
            store();
          }
        });
  }

  /**
   * In the block that only stores, the total depth's word has two digits each for the finishing
   * passes, the run-out in tenths of the lead, and the angle. The first depth's word is the least
   * cut, and the taper's the allowance.
   */
  private void store() {
    if (values.has(Register.THREAD_TOTAL_DEPTH)) {
      int digits = values.whole(Register.THREAD_TOTAL_DEPTH, 0);
      finishingPasses = digits / 10_000;
      runOutLeads = digits / 100 % 100 / 10.0;
      flankAngle = digits % 100;
    }
    leastCut = length(Register.THREAD_FIRST_DEPTH, leastCut);
    allowance = length(Register.THREAD_TAPER_INC, allowance);
  }

  private void cut(Rule rule) {
    double height =
        Math.abs(length(Register.THREAD_HEIGHT, length(Register.THREAD_TOTAL_DEPTH, 0)));
    double first = Math.abs(length(Register.THREAD_FIRST_DEPTH, 0));
    if (height == 0 || first == 0) {
      throw new Fault(
          Problem.CYCLEDEPTHNOTDEFINED,
          height == 0
              ? rule.needs(Register.THREAD_TOTAL_DEPTH, "the thread's height")
              : rule.needs(Register.THREAD_FIRST_DEPTH, "the depth of its first pass"));
    }
    double rough = height - Math.abs(allowance);
    double passes =
        Math.min(Math.pow(rough / first, 2), leastCut > 0 ? rough / leastCut : Double.MAX_VALUE);
    if (passes + finishingPasses > Roughing.MOST_PASSES) {
      throw new Fault(
          Problem.CYCLEREPEATLIMIT,
          "the thread would take over " + Roughing.MOST_PASSES + " passes: check the first depth");
    }
    Shape thread =
        new Shape(
            state.position.work(),
            motion.targets().read(),
            length(Register.THREAD_TAPER_INC, 0),
            height);
    double depth = 0;
    for (int pass = 1; depth < rough - Arc.SAME_POINT; pass++) {
      depth = Math.min(rough, Math.max(first * Math.sqrt(pass), pass == 1 ? 0 : depth + leastCut));
      pass(thread, depth);
    }
    for (int i = 0; i < Math.max(1, finishingPasses); i++) {
      pass(thread, height);
    }
  }

  /** The tool goes in along one flank, so a deeper pass starts further on. */
  private void pass(Shape thread, double depth) {
    Mover mover = motion.mover();
    Point start = thread.start();
    double length = thread.root().z() - start.z();
    double outward = Math.copySign(1, start.x() - thread.root().x());
    Point end = thread.root().shifted(Axis.X, outward * (thread.height() - depth));
    Point begin = start.with(Axis.X, end.x() + thread.taper());
    double flank = fraction(depth * Math.tan(Math.toRadians(flankAngle / 2)), length);
    double runOut =
        Math.min(
            1 - flank, fraction(runOutLeads * state.feed.number() * state.modes.unit(), length));
    mover.line(MoveKind.RAPID, begin.towards(end, flank));
    mover.line(MoveKind.THREAD, begin.towards(end, 1 - runOut));
    if (runOut > 0) {
      mover.line(
          MoveKind.THREAD,
          end.with(Axis.X, state.position.work().x() + outward * runOut * Math.abs(length)));
    }
    mover.line(MoveKind.RAPID, end.with(Axis.X, start.x()));
    mover.line(MoveKind.RAPID, start);
  }

  private static double fraction(double part, double whole) {
    return whole == 0 ? 0 : Math.min(1, Math.abs(part / whole));
  }

  private double length(Register slot, double fallback) {
    return values.length(slot, Parameter.THREAD_CUTTING_FACTOR, fallback);
  }
}
