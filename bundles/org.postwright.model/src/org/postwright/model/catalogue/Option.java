package org.postwright.model.catalogue;

import static org.postwright.model.catalogue.Trait.EXTENSION;
import static org.postwright.model.catalogue.Trait.NUMBER;
import static org.postwright.model.catalogue.Trait.TEXT;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What may stand in parentheses after a keyword or a function. */
public enum Option implements Entry {
  ERR_MSG("ErrMsg", "The message for the error.", Set.of(Keyword.ERROR), TEXT),
  WARNING_MSG(
      "WarningMsg",
      "A warning to give whenever the code is used.",
      EnumSet.allOf(Keyword.class),
      TEXT),
  PECK(
      "peck",
      "Drills in pecks, back to the R level after each.",
      Set.of(Keyword.DRILL_CYCLE, Keyword.DEF_CYCLE, Keyword.FACE_DRILL_CYCLE)),
  OPTIONAL_PECK(
      "optional_peck",
      "Pecks only if the cycle is given a peck depth.",
      Set.of(Keyword.DRILL_CYCLE),
      EXTENSION),
  CHIPBREAK(
      "chipbreak",
      "Between pecks, lifts only by the peck clearance.",
      Set.of(Keyword.DRILL_CYCLE),
      EXTENSION),
  DWELL(
      "dwell|dwll",
      "Waits at the bottom.",
      Set.of(Keyword.DRILL_CYCLE, Keyword.DEF_CYCLE, Keyword.FACE_DRILL_CYCLE)),
  RETRACTFEED(
      "retractfeed",
      "Feeds back out to the R level.",
      Set.of(Keyword.DRILL_CYCLE, Keyword.DEF_CYCLE, Keyword.FACE_DRILL_CYCLE)),
  MANUALFEED(
      "manualfeed",
      "The operator winds the tool out; drawn as a rapid.",
      Set.of(Keyword.DRILL_CYCLE, Keyword.DEF_CYCLE)),
  BOTTOM_CW(
      "bottomCW|oriented_bottomCW",
      "Reverses the spindle at the bottom, as a tap needs.",
      Set.of(Keyword.DRILL_CYCLE, Keyword.DEF_CYCLE)),
  BOTTOMSTOP(
      "bottomstop",
      "Stops the spindle for the way out.",
      Set.of(Keyword.DRILL_CYCLE, Keyword.DEF_CYCLE)),
  ORIENTED_BOTTOMSTOP(
      "oriented_bottomstop",
      "Stops the spindle and shifts the tip clear of the wall.",
      Set.of(Keyword.DRILL_CYCLE, Keyword.DEF_CYCLE)),
  BACKBORE(
      "backbore",
      "Passes through shifted, and cuts from the R level towards the spindle.",
      Set.of(Keyword.DRILL_CYCLE),
      EXTENSION),
  ALONG_Z("along_z", "Drills along Z, whatever the plane.", Set.of(Keyword.DRILL_CYCLE), EXTENSION),
  ALONG_X("along_x", "Drills along X, whatever the plane.", Set.of(Keyword.DRILL_CYCLE), EXTENSION),
  RELATIVE_R(
      "relative_r",
      "The R level always counts from the initial level, and may be left out.",
      Set.of(Keyword.DRILL_CYCLE),
      EXTENSION),
  OR_ROTARY(
      "or_rotary",
      "The word is the C axis wherever it cannot be a chamfer, or C is in use.",
      Set.of(Keyword.INSERT_MOVE),
      EXTENSION),
  THREAD(
      "thread",
      "The pass is a thread, and the way out a rapid.",
      Set.of(Keyword.TURN_TAP_CYCLE),
      EXTENSION),
  NOSE(
      "nose",
      "With no table named, writes the nose of a turning tool.",
      Set.of(Keyword.CHANGE_OFFSET),
      EXTENSION),
  ALL_AXES(
      "all_axes",
      "With no axis named, all of them return, Z first.",
      Set.of(Keyword.RETURN_TO_REF_P),
      EXTENSION),
  NON_MODAL(
      "non_modal",
      "Holds for this block only.",
      Set.of(Keyword.SET_MAX_FEED, Keyword.MOVE_RAPID, Keyword.MOVE_LINEAR)),
  RAPID(
      "rapid",
      "Moves at the rapid rate, whatever motion is in force.",
      Set.of(Keyword.MACHINE_COORD),
      EXTENSION),
  ADDITIONAL(
      "additional",
      "Counts from the first offset after the basic six.",
      Set.of(Keyword.SET_WORK_COORD),
      EXTENSION),
  FIRST(
      "first",
      "The number of a table's first entry, or the number that a code takes by default.",
      Set.of(Keyword.SET_WORK_COORD, Keyword.WORK_OFFSET_TABLE, Keyword.RETURN_TO_REF_P),
      NUMBER,
      EXTENSION),
  COUNT(
      "count",
      "How many entries there are.",
      Set.of(
          Keyword.WORK_OFFSET_TABLE,
          Keyword.LENGTH_TABLE,
          Keyword.LENGTH_WEAR_TABLE,
          Keyword.RADIUS_TABLE,
          Keyword.RADIUS_WEAR_TABLE,
          Keyword.PLAIN_VARIABLE),
      NUMBER,
      EXTENSION),
  STEP(
      "step",
      "The distance in numbers from one entry to the next.",
      Set.of(Keyword.WORK_OFFSET_TABLE),
      NUMBER,
      EXTENSION),
  OF(
      "of",
      "A keyword of the modal group to report, such as \"MoveRapid\".",
      Set.of(Keyword.GET_MODAL_CODE),
      TEXT,
      EXTENSION),
  FINISH("finish", "Cuts the profile itself.", Set.of(Keyword.TURN_CYCLE)),
  PRE_FINISH(
      "pre_finish", "Follows the profile once, leaving the allowance.", Set.of(Keyword.TURN_CYCLE)),
  POST_FINISH("post_finish", "Cuts the profile itself after roughing.", Set.of(Keyword.TURN_CYCLE)),
  BOX_STRATEGY(
      "box_strategy",
      "Roughs in parallel passes; without it, the profile is repeated ever closer.",
      Set.of(Keyword.TURN_CYCLE)),
  HORIZONTAL(
      "horizontal",
      "Cuts along Z.",
      Set.of(Keyword.TURN_CYCLE, Keyword.TURN_GROOVE_CYCLE, Keyword.TURN_TAP_CYCLE)),
  VERTICAL(
      "vertical",
      "Cuts along X.",
      Set.of(Keyword.TURN_CYCLE, Keyword.TURN_GROOVE_CYCLE, Keyword.TURN_TAP_CYCLE)),
  SINGLE("single", "Takes one operand.", Set.of()),
  DOUBLE(
      "double",
      "Takes two operands: between them, or as [a,b] or [a]/[b] after the name.",
      Set.of()),
  IN("in", "Stands between its operands.", Set.of()),
  PRE("pre", "Stands before its operands.", Set.of()),
  POSITIVE(
      "positive", "Gives angles from 0 to 360 rather than negative ones.", Set.of(), EXTENSION);

  private final Facts facts;
  private final Set<Keyword> keywords;

  Option(String names, String description, Set<Keyword> keywords, Trait... traits) {
    this.facts = Facts.of(names, description, traits);
    this.keywords = keywords;
  }

  /** The options that a keyword takes. */
  public static List<Option> of(Keyword keyword) {
    return Stream.of(values()).filter(option -> option.keywords.contains(keyword)).toList();
  }

  /** The options that the operators and functions of expressions take. */
  public static List<Option> ofFunctions() {
    return Stream.of(values()).filter(option -> option.keywords.isEmpty()).toList();
  }

  @Override
  public Facts facts() {
    return facts;
  }
}
