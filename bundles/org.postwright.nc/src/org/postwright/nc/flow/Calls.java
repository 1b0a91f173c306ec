package org.postwright.nc.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Reporter;
import org.postwright.nc.block.Values;
import org.postwright.nc.expression.Bank;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.read.Word;
import org.postwright.nc.table.Settings;

/** Calls of subprograms and macros, and returns from them. */
public final class Calls {
  private final Flow flow;
  private final Settings settings;
  private final Values values;
  private final Reporter reporter;
  private final MacroArguments arguments;
  private final Deque<Call> modal = new ArrayDeque<>();
  private final Map<Frame, Call> modalFrames = new WeakHashMap<>();

  /**
   * What to run and how often; a subprogram, which shares its caller's locals, has no arguments.
   */
  private record Call(
      Program program, Place entry, boolean stretch, int times, @Nullable Bank arguments) {}

  public Calls(Actions actions, Flow flow, Settings settings, Values values, Reporter reporter) {
    this.flow = flow;
    this.settings = settings;
    this.values = values;
    this.reporter = reporter;
    arguments = new MacroArguments(settings);
    actions.on(Keyword.SUB_PROGRAM_CALL, (word, value) -> enter(read(word, value, null)));
    actions.on(Keyword.MACRO_CALL, (word, value) -> enter(read(word, value, arguments.bank())));
    actions.on(
        Keyword.MODAL_MACRO_CALL, (word, value) -> modal.push(read(word, value, arguments.bank())));
    actions.on(Keyword.CANCEL_MODAL_MACRO, (word, value) -> modal.pollFirst());
    for (Keyword keyword :
        List.of(Keyword.SUB_PROGRAM_RET, Keyword.SUB_PROGRAM_RET_END, Keyword.SUB_PROGRAM_END)) {
      actions.on(keyword, this::leave);
    }
    for (Keyword keyword : List.of(Keyword.SUB_PROGRAM_START, Keyword.PROGRAM_START)) {
      actions.on(keyword, (word, value) -> values.takeAll());
    }
  }

  /** Where the block's arguments are gathered. */
  public MacroArguments arguments() {
    return arguments;
  }

  public boolean hasModalMacro() {
    return !modal.isEmpty();
  }

  /** Calls the latest modal macro that is not itself running, after a block that has moved. */
  public void afterMove() {
    for (Call call : modal) {
      if (flow.stack().stream().noneMatch(frame -> modalFrames.get(frame) == call)) {
        enter(call).ifPresent(frame -> modalFrames.put(frame, call));
        return;
      }
    }
  }

  private Optional<Frame> enter(Call call) {
    if (call.times() == 0) {
      return Optional.empty();
    }
    Bank given = call.arguments();
    Frame frame =
        new Frame(call.program(), call.entry(), given == null ? flow.top().locals : given.copy());
    frame.atEnd = call.stretch() ? () -> {} : null;
    frame.repeatsLeft = call.times() - 1;
    flow.call(frame);
    return Optional.of(frame);
  }

  private Call read(Word code, double own, @Nullable Bank given) {
    String name = code.text().isEmpty() ? values.text(Register.SUBPROGRAM_STRING) : code.text();
    double number = values.number(Register.SUBPROGRAM_NUMBER, own);
    int times = values.whole(Register.SUBPROGRAM_TIMES, -1);
    int first = values.whole(Register.SUBPROGRAM_FIRSTLINE, -1);
    boolean numbered = name.isEmpty() && !Double.isNaN(number);
    if (name.isEmpty() && !numbered && first < 0) {
      throw values.lacks(code, Register.SUBPROGRAM_NUMBER, "a program to call");
    }
    Program program = flow.top().program;
    if (numbered && settings.is(Parameter.SUBPROG_CALL, Choice.PROG_LINE)) {
      first = Values.whole(number, code);
    } else if (numbered) {
      CallNumber called = split(Values.whole(number, code), times, given);
      program = find(called.key());
      times = called.times();
    } else if (!name.isEmpty()) {
      program = find(Program.key(name, number));
    }
    return between(program, first, checkedTimes(times, code), given);
  }

  private Call between(Program program, int first, int times, @Nullable Bank given) {
    Place entry = first < 0 ? program.start() : Jumps.numbered(flow, program, first, 0);
    int last = values.whole(Register.SUBPROGRAM_LASTLINE, -1);
    return new Call(
        last < 0 ? program : program.until(flow.after(program, entry, last).offset()),
        entry,
        last >= 0,
        times,
        given);
  }

  private int checkedTimes(int times, Word code) {
    int most = settings.whole(Parameter.SUBPROG_MAX_REP);
    if (times > most) {
      reporter.error(
          Problem.TOOMANYSUBPROGCALLREP,
          code,
          "a call may repeat at most " + most + " times, so it runs once here");
    }
    return times < 0 || times > most ? 1 : times;
  }

  private record CallNumber(String key, int times) {}

  /** One number may hold both the program and its repeats, unless a program has all its digits. */
  private CallNumber split(int number, int times, @Nullable Bank macroArguments) {
    int programDigits = settings.whole(Parameter.SUBPROG_NUMBER_DIGITS);
    int repeatDigits = settings.whole(Parameter.SUBPROG_NTIMES_DIGITS);
    String key = Integer.toString(number);
    if (key.length() > programDigits + repeatDigits) {
      throw new Fault(
          Problem.TOOMANYSUBPROGDIGITS,
          "a call's number has at most "
              + (programDigits + repeatDigits)
              + " digits on this control");
    }
    if (times >= 0
        || macroArguments != null
        || repeatDigits == 0
        || flow.programs().find(key, flow.top().program).isPresent()) {
      return new CallNumber(key, times);
    }
    boolean programLast = settings.is(Parameter.SUBPROG_PROGNUMBER_POS, Choice.LAST);
    int unit = (int) Math.pow(10, programLast ? programDigits : repeatDigits);
    return new CallNumber(
        Integer.toString(programLast ? number % unit : number / unit),
        Math.max(1, programLast ? number / unit : number % unit));
  }

  private Program find(String key) {
    Programs programs = flow.programs();
    return programs
        .find(key, flow.top().program)
        .orElseThrow(
            () -> {
              if (settings.is(Parameter.SUBPROG_POS, Choice.NONE) && !programs.searchesFiles()) {
                return new Fault(
                    Problem.SUBROG_ERROR, "this control looks for no subprograms: set SUBPROG_POS");
              }
              return new Fault(
                  Problem.SUBPROGNOTFOUND,
                  "there is no program "
                      + key
                      + " in this file"
                      + (programs.searchesFiles() ? ", and no file of that name beside it" : ""));
            });
  }

  private void leave(Word code, double own) {
    double target = values.number(Register.GOTO_LINE, own);
    List<Frame> stack = flow.stack();
    Frame caller = stack.get(Math.max(0, stack.size() - 2));
    Place place = null;
    try {
      place =
          Double.isNaN(target)
              ? null
              : Jumps.numbered(flow, caller.program, Values.whole(target, code), caller.nextOffset);
    } catch (Fault fault) {
      reporter.error(fault.problem(), code, fault.getMessage());
    }
    if (stack.size() > 1) {
      flow.returnTo(place);
    } else if (place != null) {
      flow.jump(place);
    } else if (settings.on(Parameter.MAIN_RETURN_REPEATS)) {
      reporter.warning(
          Problem.SUBPROGRETWITHOUTCALL,
          code,
          "nothing called this program, so a real control would start it again: the run ends after one pass");
      flow.end();
    } else {
      reporter.error(
          Problem.SUBPROGRETWITHOUTCALL, code, "nothing called this program, so it cannot return");
    }
  }
}
