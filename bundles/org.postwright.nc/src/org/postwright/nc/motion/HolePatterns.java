package org.postwright.nc.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.postwright.core.path.Vector2;
import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Values;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.read.Word;
import org.postwright.nc.state.State;

/** The places, about a block's position, at which it makes the holes of the cycle that is on. */
final class HolePatterns {
  private final State state;
  private final Values values;
  private List<Vector2> places = List.of();

  HolePatterns(Actions actions, State state) {
    this.state = state;
    values = state.values;
    actions.on(Keyword.ARC_HOLE_CYCLE, (word, value) -> arc(word));
    actions.on(Keyword.LINE_CYCLE, (word, value) -> line(word));
  }

  /** Without an angle between them, the holes are spread over the whole circle. */
  private void arc(Word code) {
    int count = count(code);
    double size = values.needLength(code, Register.HOLE_DIAM_CIRC, "the size of its circle");
    double radius =
        state.control.settings().is(Parameter.BOLT_PATTERN_MODE, Choice.DIAMETER) ? size / 2 : size;
    double first = values.number(Register.GENCYCLE_START_ANGLE, 0);
    double step = values.number(Register.GENCYCLE_ANGLE, 360.0 / count);
    places =
        IntStream.range(0, count)
            .mapToObj(i -> Vector2.polar(radius, Math.toRadians(first + i * step)))
            .toList();
  }

  private void line(Word code) {
    int count = count(code);
    double step =
        values.needLength(code, Register.GENCYCLE_INC_MOVE, "the distance between its holes");
    double angle = Math.toRadians(values.number(Register.GENCYCLE_START_ANGLE, 0));
    places = IntStream.range(0, count).mapToObj(i -> Vector2.polar(i * step, angle)).toList();
  }

  private int count(Word code) {
    int count = values.whole(Register.HOLE_NUM, 0);
    if (count == 0) {
      throw values.lacks(code, Register.HOLE_NUM, "a number of holes");
    }
    if (count > state.control.settings().whole(Parameter.CYCLE_MAX_REP)) {
      throw new Fault(
          Problem.CYCLEREPEATLIMIT,
          "a pattern has at most "
              + state.control.settings().whole(Parameter.CYCLE_MAX_REP)
              + " holes");
    }
    return count;
  }

  /** The block's pattern; empty if it has none. */
  List<Vector2> take() {
    List<Vector2> taken = places;
    places = List.of();
    return taken;
  }

  /** For a block that has no cycle to make a pattern with. */
  void refuse() {
    if (!places.isEmpty() && !take().isEmpty()) {
      throw new Fault(
          Problem.CYCLENOTFOUND, "a pattern of holes needs a hole cycle: start one before it");
    }
  }
}
