package org.postwright.nc.state;

import org.postwright.core.text.Decimals;
import org.postwright.model.Machine;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Reporter;
import org.postwright.nc.block.Values;
import org.postwright.nc.read.Word;
import org.postwright.nc.table.ControlTable;

/** The spindle and the coolant. */
public final class Spindle {
  private final ControlTable control;
  private final Reporter reporter;
  private final double machineLimit;
  private Keyword direction = Keyword.SPINDLE_STOP;
  private Keyword coolant = Keyword.COOLANT_OFF;
  private double speed;
  private double cap = Double.MAX_VALUE;
  private boolean rigid;
  private boolean checked;

  public Spindle(Actions actions, ControlTable control, Reporter reporter, Machine machine) {
    this.control = control;
    this.reporter = reporter;
    machineLimit = machine.getMaxSpindleSpeed();
    actions.onEach(this::turn, Keyword.SPINDLE_CW, Keyword.SPINDLE_CCW, Keyword.SPINDLE_STOP);
    actions.onEach(
        keyword -> turn(Keyword.SPINDLE_STOP), Keyword.H_SPINDLE_STOP, Keyword.V_SPINDLE_STOP);
    actions.onEach(this::cool, Keyword.COOLANT_ON, Keyword.COOLANT_OFF);
    actions.on(Keyword.SPINDLE_SPEED, this::setSpeed);
    actions.on(Keyword.MAX_SPINDLE_SPEED, (word, value) -> cap = Values.whole(value, word));
    actions.on(Keyword.RIGID_TAPPING, (word, value) -> rigid = true);
  }

  private void turn(Keyword keyword) {
    direction = keyword;
    rigid = false;
    checked = false;
  }

  private void cool(Keyword keyword) {
    coolant = keyword;
    checked = false;
  }

  private void setSpeed(Word word, double value) {
    speed = Values.whole(value, word);
    checked = false;
    if (machineLimit > 0 && speed() > machineLimit) {
      reporter.warning(
          Problem.SPINDLESPEED_TOHIGH,
          word,
          "the machine's spindle reaches only " + Decimals.text(machineLimit) + " rev/min");
    }
  }

  /** Checks the first cut after each change. A control with no code for a thing needs none. */
  public void checkCut() {
    if (checked) {
      return;
    }
    checked = true;
    if (direction == Keyword.SPINDLE_STOP
        && !rigid
        && expects(Parameter.CHECK_SPINDLE, Keyword.SPINDLE_CW)) {
      reporter.check(
          Parameter.CHECK_SPINDLE,
          Problem.SPINDLEOFF,
          "the tool cuts with the spindle stopped: add " + control.nameOf(Keyword.SPINDLE_CW));
    }
    if (speed == 0 && expects(Parameter.CHECK_SPINDLE_SPEED, Keyword.SPINDLE_SPEED)) {
      reporter.check(
          Parameter.CHECK_SPINDLE_SPEED,
          Problem.SPINDLESPEEDOFF,
          "the tool cuts with no spindle speed: add " + control.nameOf(Keyword.SPINDLE_SPEED));
    }
    if (coolant == Keyword.COOLANT_OFF) {
      reporter.check(
          Parameter.CHECK_COOLANT,
          Problem.COOLANTOFF,
          "the tool cuts with no coolant: add " + control.nameOf(Keyword.COOLANT_ON));
    }
  }

  private boolean expects(Parameter check, Keyword code) {
    return control.settings().on(check) || control.maps(code);
  }

  /** Rev/min. */
  public double speed() {
    return Math.min(speed, cap);
  }

  public Keyword direction() {
    return direction;
  }

  public Keyword coolant() {
    return coolant;
  }
}
