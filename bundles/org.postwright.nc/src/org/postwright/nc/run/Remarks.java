package org.postwright.nc.run;

import java.util.HashSet;
import java.util.Set;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Option;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Reporter;
import org.postwright.nc.read.Word;
import org.postwright.nc.table.Rule;
import org.postwright.nc.table.Settings;

/** The keywords that change nothing in the machine, and at most have something to say. */
final class Remarks {
  private final Reporter reporter;
  private final boolean reportIgnored;
  private final Set<Rule> reported = new HashSet<>();

  Remarks(Actions actions, Reporter reporter, Settings settings) {
    this.reporter = reporter;
    reportIgnored = settings.on(Parameter.ENABLE_WARNINGS);
    actions.on(
        Keyword.ERROR,
        (word, value) ->
            reporter.error(
                Problem.UNSUPPORTED,
                word,
                message(word.rule(), Option.ERR_MSG, "is not supported on this control")));
    actions.on(Keyword.NOT_SIMULATED, (word, value) -> notSimulated(word));
    actions.on(Keyword.IGNORE, (word, value) -> ignore(word));
    // Sequence numbers and labels are found by searching, a run never waits for an operator, and
    // the units of DefUnits are words of its list.
    actions.onEach(
        keyword -> {},
        Keyword.LINE_NUMBER,
        Keyword.SET_LABEL,
        Keyword.TAPE_MARK,
        Keyword.STOP,
        Keyword.OPT_STOP,
        Keyword.DEF_UNITS);
  }

  void notSimulated(Word word) {
    Rule rule = word.rule();
    reporter.warning(
        Problem.NOT_SIMULATED,
        word,
        message(rule, Option.WARNING_MSG, "is not simulated: the path lacks whatever it does"));
  }

  /** Gives the warning that any pattern may carry. */
  void warnIfAsked(Word word) {
    Rule rule = word.rule();
    if (rule.has(Option.WARNING_MSG) && rule.keyword() != Keyword.NOT_SIMULATED) {
      reporter.warning(
          rule.keyword() == Keyword.IGNORE ? Problem.CODEIGNORED : Problem.NOT_SIMULATED,
          word,
          message(rule, Option.WARNING_MSG, ""));
    }
  }

  private void ignore(Word word) {
    Rule rule = word.rule();
    if (reportIgnored
        && rule.entry() == Keyword.IGNORE
        && !rule.has(Option.WARNING_MSG)
        && reported.add(rule)) {
      reporter.warning(
          Problem.CODEIGNORED,
          word,
          "the control ignores " + rule.name() + ", here and from now on");
    }
  }

  private static String message(Rule rule, Option own, String otherwise) {
    return rule.name() + (rule.has(own) ? ": " + rule.text(own) : " " + otherwise);
  }
}
