package org.postwright.nc.block;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.postwright.core.path.Axis;
import org.postwright.model.Machine;
import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.expression.Arithmetic;
import org.postwright.nc.expression.Expression;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.read.Block;
import org.postwright.nc.read.Word;
import org.postwright.nc.table.Settings;
import org.postwright.nc.table.Synonyms;

/** The slots that the block's words have filled. A word that nothing takes is reported. */
public final class Values {
  private static final double LARGEST = 1e9;
  private static final Register[] AXES = {
    Register.POS_X, Register.POS_Y, Register.POS_Z, Register.POS_A, Register.POS_B, Register.POS_C
  };

  private final Settings settings;
  private final Modes modes;
  private final Reporter reporter;
  private final Register fourth;
  private final Register fifth;
  private final @Nullable Word[] words = new Word[Register.values().length];
  private final double[] numbers = new double[words.length];
  private final boolean[] taken = new boolean[words.length];
  private final int[] filled = new int[2 * words.length];
  private int count;
  private boolean anyAxis;
  private boolean axesClaimed;
  private @Nullable Block block;

  public Values(Settings settings, Modes modes, Reporter reporter, Machine machine) {
    this.settings = settings;
    this.modes = modes;
    this.reporter = reporter;
    fourth = slot(Objects.requireNonNullElse(machine.getFourthAxis(), Axis.A));
    fifth = slot(Objects.requireNonNullElse(machine.getFifthAxis(), Axis.B));
  }

  public static Register slot(Axis axis) {
    return AXES[axis.ordinal()];
  }

  /** Empties the slots for a new block. */
  public void begin(Block next) {
    for (int i = 0; i < count; i++) {
      words[filled[i]] = null;
    }
    block = next;
    count = 0;
    anyAxis = false;
    axesClaimed = false;
  }

  public Block block() {
    return Objects.requireNonNull(block);
  }

  public void put(Register named, Word word, double value) {
    Register slot =
        named == Register.POS_4THAXIS ? fourth : named == Register.POS_5THAXIS ? fifth : named;
    if (Math.abs(value) >= LARGEST) {
      throw new Fault(
          Problem.BAD_NUMBER,
          "the value of " + word.rule().name() + " has more digits than a control can hold");
    }
    int index = slot.ordinal();
    Word earlier = words[index];
    if (earlier == null) {
      filled[count++] = index;
    } else if (word.rule().place() < 0) {
      reporter.warning(
          Problem.UNUSED_WORD,
          earlier,
          "the block gives "
              + earlier.rule().name()
              + " again, and only the last counts: remove one");
    }
    words[index] = word;
    numbers[index] = value;
    taken[index] = false;
    anyAxis |= Synonyms.isAxis(slot);
  }

  public boolean has(Register slot) {
    return words[slot.ordinal()] != null;
  }

  public boolean has(Axis axis) {
    return anyAxis && has(slot(axis));
  }

  public boolean hasAxes() {
    return anyAxis;
  }

  /** Keeps the block's coordinates from making a move. */
  public void claimAxes() {
    axesClaimed = true;
  }

  public boolean areAxesClaimed() {
    return axesClaimed;
  }

  public @Nullable Word word(Register slot) {
    return words[slot.ordinal()];
  }

  /** Takes a number as it is written. */
  public double number(Register slot, double fallback) {
    taken[slot.ordinal()] = true;
    return has(slot) ? numbers[slot.ordinal()] : fallback;
  }

  /** Takes a text; empty if there is none. */
  public String text(Register slot) {
    taken[slot.ordinal()] = true;
    Word word = word(slot);
    return word == null ? "" : word.text();
  }

  /** Takes a length, in mm. */
  public double length(Register slot, double fallback) {
    return has(slot) ? coordinate(slot) * modes.unit() : fallback;
  }

  /**
   * Takes a length of a cycle, in mm. Without a point it is divided by a factor, unless that is 0.
   */
  public double length(Register slot, Parameter factor, double fallback) {
    Word word = word(slot);
    boolean divided =
        word != null
            && word.isPointless()
            && !word.rule().countsIncrements()
            && settings.number(factor) != 0;
    return divided
        ? number(slot, 0) / settings.number(factor) * modes.unit()
        : length(slot, fallback);
  }

  /** Takes a length that a code cannot do without. */
  public double needLength(Word code, Register slot, String what) {
    if (!has(slot)) {
      throw lacks(code, slot, what);
    }
    return length(slot, 0);
  }

  /** Gives a word another meaning, which the state of the machine calls for. */
  public void move(Register from, Register to) {
    Word word = word(from);
    if (word != null) {
      words[from.ordinal()] = null;
      put(to, word, numbers[from.ordinal()]);
    }
  }

  /** Takes the coordinate of an axis that the block has, in mm or degrees. */
  public double axis(Axis axis) {
    return coordinate(slot(axis)) * modes.unit(axis);
  }

  /** True if the axis's word is a distance whatever the mode. */
  public boolean isAlwaysIncremental(Axis axis) {
    Word word = word(slot(axis));
    return word != null && word.rule().isIncremental();
  }

  /** The value at the nearest least increment of the program's units. */
  public double toIncrement(double value) {
    double step = modes.increment();
    return step == 0 ? value : Arithmetic.round(value / step) * step;
  }

  private double coordinate(Register slot) {
    Word word = Objects.requireNonNull(word(slot));
    double value = number(slot, 0);
    Expression expression = word.expression();
    if (word.rule().countsIncrements() && (expression != null || word.isPointless())) {
      return value * leastIncrement();
    }
    if (expression != null) {
      return toIncrement(
          expression instanceof Expression.Variable
              ? value * settings.number(Parameter.VARIABLE_FACTOR)
              : value);
    }
    return word.isPointless() && value != 0 ? pointless(word, value) : value;
  }

  private double leastIncrement() {
    return modes.increment() != 0 ? modes.increment() : modes.isInches() ? 0.0001 : 0.001;
  }

  private double pointless(Word word, double value) {
    if (settings.is(Parameter.NO_DECIMAL_POINT, Choice.INCREMENTS)) {
      return value * leastIncrement();
    }
    if (settings.on(Parameter.CHECK_DECIMAL_POINT)) {
      reporter.warnOnce(
          Problem.NO_DECIMAL_POINT,
          word,
          "this coordinate has no decimal point: it is read as whole units here, but a real control may read least increments");
    }
    return value;
  }

  /** Takes every word, for a code that has good reason to use none of them. */
  public void takeAll() {
    for (int i = 0; i < count; i++) {
      taken[filled[i]] = true;
    }
  }

  /** Warns of each word that nothing has taken. */
  public void reportUnused() {
    for (int i = 0; i < count; i++) {
      Word word = words[filled[i]];
      if (word != null && !taken[filled[i]]) {
        reporter.warning(
            Problem.UNUSED_WORD,
            word,
            "nothing in this block uses "
                + word.rule().name()
                + ": remove it, or add the code that it belongs to");
      }
    }
  }

  /** A value that must be a whole number, not negative. */
  public static int whole(double value, Word word) {
    if (!(value >= 0 && value < LARGEST)) {
      throw new Fault(
          Problem.BAD_NUMBER, word.rule().name() + " needs a number from 0 to 999999999");
    }
    return (int) Arithmetic.round(value);
  }

  /** Takes a whole number, not negative. */
  public int whole(Register slot, int fallback) {
    Word word = word(slot);
    return word == null ? fallback : whole(number(slot, 0), word);
  }

  /** The fault of a code that lacks the word for a slot. */
  public Fault lacks(Word code, Register slot, String what) {
    boolean none = block().words().stream().noneMatch(word -> word.rule().place() >= 0);
    return new Fault(
        none ? Problem.MISSINGMULTIDATA : Problem.INCOMPMULTIDATA, code.rule().needs(slot, what));
  }
}
