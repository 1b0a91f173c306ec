package org.postwright.nc.flow;

import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Values;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.read.Block;
import org.postwright.nc.read.Word;
import org.postwright.nc.table.ControlTable;

/** Jumps and loops within a program. */
public final class Jumps {
  private final Flow flow;
  private final ControlTable control;
  private final Values values;

  public Jumps(Actions actions, Flow flow, ControlTable control, Values values) {
    this.flow = flow;
    this.control = control;
    this.values = values;
    actions.on(Keyword.GOTO, this::goTo);
    actions.on(Keyword.START_LOOP, (word, value) -> afterLoop());
    actions.on(Keyword.END_LOOP, (word, value) -> repeat());
  }

  private void goTo(Word word, double value) {
    double number = values.number(Register.GOTO_LINE, value);
    if (word.text().isEmpty() && Double.isNaN(number)) {
      throw values.lacks(word, Register.GOTO_LINE, "a target");
    }
    if (word.text().isEmpty() && control.settings().is(Parameter.JUMP_MODE, Choice.NUMBER)) {
      flow.jump(
          numbered(flow, flow.top().program, Values.whole(number, word), flow.top().nextOffset));
      return;
    }
    String key = Program.key(word.text(), number);
    Place place = landmarks().labelled(key);
    if (place == null) {
      throw new Fault(Problem.LABEL_NOT_FOUND, flow.top().title() + " has no label " + key);
    }
    flow.jump(place);
  }

  /** The block of a sequence number, sought from an offset on. */
  static Place numbered(Flow flow, Program program, int number, int from) {
    Place place = flow.programs().landmarks(program).numbered(number, from);
    if (place == null) {
      throw new Fault(
          Problem.LABEL_NOT_FOUND,
          program.title() + " has no block with the sequence number " + number);
    }
    return place;
  }

  /** Leaves the loop that the block starts, if it starts one, since its condition is false. */
  public void conditionFailed(Block block) {
    if (block.has(Keyword.START_LOOP)) {
      flow.jump(afterLoop());
    }
  }

  private Place afterLoop() {
    Place after = landmarks().afterLoop(flow.top().line);
    if (after == null) {
      throw new Fault(
          Problem.BAD_LOOP,
          "this loop never closes: add "
              + control.nameOf(Keyword.END_LOOP)
              + " with the same number");
    }
    return after;
  }

  private void repeat() {
    Place start = landmarks().loopStart(flow.top().line);
    if (start == null) {
      throw new Fault(
          Problem.BAD_LOOP,
          "no loop of this number is open: add " + control.nameOf(Keyword.START_LOOP) + " above");
    }
    flow.jump(start);
  }

  private Landmarks landmarks() {
    return flow.programs().landmarks(flow.top().program);
  }
}
