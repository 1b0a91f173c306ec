package org.postwright.nc.motion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postwright.core.path.Arc;
import org.postwright.core.path.Axis;
import org.postwright.core.path.MoveKind;
import org.postwright.core.path.MoveSink;
import org.postwright.core.path.Point;
import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Option;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Values;
import org.postwright.nc.read.Word;
import org.postwright.nc.state.State;
import org.postwright.nc.table.Rule;

/** The motion mode, and the one move or set of holes that a block makes under it. */
public final class Motion {
  private final State state;
  private final Values values;
  private final Mover mover;
  private final Targets targets;
  private final Arcs arcs;
  private final HoleCycle holes;
  private final BoxCycle box;
  private final Contours contours;
  private Keyword mode;
  private @Nullable Keyword thisBlock;
  private @Nullable Word machineCoordinates;
  private int offsetFactor;
  private boolean compensated;

  public Motion(Actions actions, State state, MoveSink sink) {
    this.state = state;
    values = state.values;
    mover = new Mover(state, sink);
    targets = new Targets(actions, state);
    arcs = new Arcs(state);
    holes = new HoleCycle(actions, state, targets, mover);
    new ReferenceReturns(state, targets, mover).install(actions);
    Dwells.install(actions, state, mover);
    new RoundPockets(state, targets, mover).install(actions);
    box = new BoxCycle(state, targets, mover);
    contours = new Contours(actions, state, mover);
    actions.on(
        Keyword.TURN_TAP_CYCLE,
        (word, value) -> {
          box.choose(word.rule(), mode == Keyword.TURN_TAP_CYCLE);
          choose(Keyword.TURN_TAP_CYCLE, word);
        });
    mode = rapidIsModal() ? Keyword.MOVE_RAPID : Keyword.MOVE_LINEAR;
    for (Keyword keyword :
        List.of(
            Keyword.MOVE_RAPID,
            Keyword.MOVE_LINEAR,
            Keyword.MOVE_CIRCULAR_CW,
            Keyword.MOVE_CIRCULAR_CCW,
            Keyword.THREAD_MOVE)) {
      actions.on(keyword, (word, value) -> choose(keyword, word));
    }
    actions.on(Keyword.MACHINE_COORD, (word, value) -> machineCoordinates = word);
    actions.on(Keyword.LENGTH_OFF_POSITIVE, (word, value) -> offsetFactor = 1);
    actions.on(Keyword.LENGTH_OFF_NEGATIVE, (word, value) -> offsetFactor = -1);
    actions.on(Keyword.LENGTH_OFF_DOUBLE_POSITIVE, (word, value) -> offsetFactor = 2);
    actions.on(Keyword.LENGTH_OFF_DOUBLE_NEGATIVE, (word, value) -> offsetFactor = -2);
  }

  private boolean rapidIsModal() {
    return state.control.settings().is(Parameter.RAPID_MOVE_MODE, Choice.MODAL);
  }

  private void choose(Keyword keyword, Word word) {
    boolean rapid = keyword == Keyword.MOVE_RAPID;
    thisBlock = keyword;
    if (!word.rule().has(Option.NON_MODAL) && (!rapid || rapidIsModal())) {
      mode = keyword;
      if (!HoleCycle.startsIn(values.block())
          && (!rapid || state.control.settings().on(Parameter.RAPID_CANCELCYCLE))) {
        holes.cancel();
      }
    }
  }

  /** Forgets what held for one block only. */
  public void beginBlock() {
    thisBlock = null;
    machineCoordinates = null;
    offsetFactor = 0;
  }

  /** Makes the block's move, if it has one; true if it had. */
  public boolean run() {
    state.length.settle(values, state.modes.plane());
    if (values.areAxesClaimed()) {
      return false;
    }
    Keyword once = thisBlock;
    Keyword kind = once != null ? once : mode;
    Word inMachine = machineCoordinates;
    Rule cycle = holes.rule();
    contours.settle(kind == Keyword.MOVE_LINEAR && cycle == null);
    if (inMachine != null && values.hasAxes()) {
      moveInMachine(inMachine, kind);
    } else if (cycle != null && (once == null || HoleCycle.startsIn(values.block()))) {
      return holes.run(cycle);
    } else {
      return plainMove(kind);
    }
    return true;
  }

  private boolean plainMove(Keyword kind) {
    holes.patterns().refuse();
    if (kind == Keyword.TURN_TAP_CYCLE) {
      return box.run();
    }
    boolean moves =
        values.hasAxes()
            || (isCircular(kind)
                ? arcs.hasCentre() || values.has(Register.ARC_RADIUS)
                : values.has(Register.LINE_ANGLE));
    if (moves) {
      move(kind);
    }
    return moves;
  }

  /** Makes the moves that were waiting for a later block, since none will come. */
  public void finish() {
    contours.dropOpenLine();
    mover.flush();
  }

  /** Gives back what would set the motion mode to what it is now. */
  public Runnable keep() {
    Keyword kept = mode;
    return () -> mode = kept;
  }

  private void move(Keyword kind) {
    Point target = offsetFactor == 0 ? targets.read() : lengthened(targets.read());
    if (compensated && !state.radius.isOn() && !isCircular(kind) && arcs.hasCentre()) {
      mover.endCompensationAgainst(
          Point.of(
              values.length(Register.POS_I, 0),
              values.length(Register.POS_J, 0),
              values.length(Register.POS_K, 0)));
    }
    Arc arc =
        isCircular(kind)
            ? arcs.find(state.position.work(), target, kind == Keyword.MOVE_CIRCULAR_CW)
            : null;
    if (arc != null) {
      contours.dropOpenLine();
      mover.endNextWith(contours.corner(false));
      mover.arc(arc, target);
    } else {
      contours.line(straight(kind), target, kind == Keyword.MOVE_LINEAR);
    }
    checkCompensationChange(arc != null);
  }

  /** With a radius of 0 the path is right here, but a real radius would stop the control. */
  private void checkCompensationChange(boolean arc) {
    boolean on = state.radius.isOn();
    if (on != compensated && arc && state.radius.radius() == 0) {
      state.reporter.warning(
          Problem.CCOMP_BAD_MOVE,
          null,
          "radius compensation "
              + (on ? "starts" : "ends")
              + " on an arc, which fails unless the offset is 0: use a straight move");
    }
    compensated = on;
  }

  private Point lengthened(Point target) {
    Point way = target.minus(state.position.work());
    Point result = target;
    for (Axis axis : Axis.LINEAR) {
      if (values.has(axis)) {
        result =
            result.shifted(
                axis, Math.copySign(1, way.get(axis)) * offsetFactor * state.radius.radius());
      }
    }
    return result;
  }

  private void moveInMachine(Word code, Keyword kind) {
    MoveKind straight = code.rule().has(Option.RAPID) ? MoveKind.RAPID : straight(kind);
    if (state.modes.isIncremental()) {
      state.reporter.warning(
          Problem.CODEIGNORED,
          code,
          code.rule().name()
              + " counts only in absolute mode, so this move is incremental: add "
              + state.control.nameOf(Keyword.ABSOLUTE_COORD));
      move(kind);
      return;
    }
    Point nose = state.position.nose();
    for (Axis axis : Axis.ALL) {
      nose = values.has(axis) ? nose.with(axis, values.axis(axis)) : nose;
    }
    if (values.has(state.length.axis())) {
      state.position.takeUpLength();
    }
    mover.lineInMachine(straight, state.position.tipFor(nose));
  }

  private static boolean isCircular(Keyword kind) {
    return kind == Keyword.MOVE_CIRCULAR_CW || kind == Keyword.MOVE_CIRCULAR_CCW;
  }

  private static MoveKind straight(Keyword kind) {
    return kind == Keyword.MOVE_RAPID
        ? MoveKind.RAPID
        : kind == Keyword.THREAD_MOVE ? MoveKind.THREAD : MoveKind.FEED;
  }

  public Keyword mode() {
    return mode;
  }

  /** The code of the box cycle that is the motion mode, if one is. */
  public @Nullable Rule boxRule() {
    return mode == Keyword.TURN_TAP_CYCLE ? box.rule() : null;
  }

  public Mover mover() {
    return mover;
  }

  public Targets targets() {
    return targets;
  }

  public HoleCycle holes() {
    return holes;
  }
}
