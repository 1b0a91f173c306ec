package org.postwright.nc.state;

import org.jspecify.annotations.Nullable;
import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Modes;
import org.postwright.nc.block.Reporter;
import org.postwright.nc.block.Values;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.read.Block;
import org.postwright.nc.table.ControlTable;

/** The feed and its mode. The number is kept as written, since a later word may set its units. */
public final class Feed {
  private final ControlTable control;
  private final Modes modes;
  private final Spindle spindle;
  private final Values values;
  private final Reporter reporter;
  private Keyword mode;
  private double number;
  private @Nullable Block givenIn;
  private boolean missed;

  public Feed(
      Actions actions,
      ControlTable control,
      Modes modes,
      Spindle spindle,
      Values values,
      Reporter reporter) {
    this.control = control;
    this.modes = modes;
    this.spindle = spindle;
    this.values = values;
    this.reporter = reporter;
    mode =
        control.settings().is(Parameter.LATHE_FEED_MODE, Choice.REVOLUTION)
            ? Keyword.FEED_PER_REVOLUTION
            : Keyword.FEED_PER_MINUTE;
    actions.onEach(
        this::choose, Keyword.FEED_PER_MINUTE, Keyword.FEED_PER_REVOLUTION, Keyword.INV_TIME_FEED);
    actions.on(
        Keyword.SET_FEED,
        (word, value) -> {
          set(value);
          givenIn = values.block();
        });
  }

  private void choose(Keyword wanted) {
    if (wanted == Keyword.INV_TIME_FEED && control.settings().off(Parameter.INVERSE_TIME_FEED)) {
      throw new Fault(
          Problem.UNSUPPORTED,
          "this control has no inverse time feed: set INVERSE_TIME_FEED=ON if it has");
    }
    // One over a time is no speed, so it does not outlive its mode.
    if (mode == Keyword.INV_TIME_FEED && wanted != mode && givenIn != values.block()) {
      number = 0;
    }
    mode = wanted;
  }

  public void set(double value) {
    if (!(value >= 0)) {
      throw new Fault(Problem.BAD_NUMBER, "a feed cannot be negative");
    }
    number = value;
    missed = false;
  }

  /** The rate in mm/min for a cut of this length, or 0 with an error if the feed is missing. */
  public double rate(double length) {
    if (mode == Keyword.INV_TIME_FEED && givenIn != values.block()) {
      reporter.error(
          Problem.NOFEEDSET,
          null,
          "in inverse time each cut needs its own feed: add " + control.nameOf(Keyword.SET_FEED));
      return 0;
    }
    checkSet();
    return switch (mode) {
      case INV_TIME_FEED -> number * length;
      case FEED_PER_REVOLUTION -> number * modes.unit() * spindle.speed();
      default ->
          number
              * (!modes.isInches()
                      && control.settings().is(Parameter.FEED_RATE_UNITS, Choice.METERS)
                  ? 1000
                  : modes.unit());
    };
  }

  /** The rate in mm/min along a thread's longest axis, where the feed is the lead. */
  public double threadRate() {
    checkSet();
    return number * modes.unit() * spindle.speed();
  }

  private void checkSet() {
    if (number == 0 && !missed) {
      missed = true;
      reporter.error(
          Problem.NOFEEDSET,
          null,
          "the tool cuts with no feed: add " + control.nameOf(Keyword.SET_FEED));
    }
  }

  public boolean isInverseTime() {
    return mode == Keyword.INV_TIME_FEED;
  }

  public Keyword mode() {
    return mode;
  }

  public double number() {
    return number;
  }
}
