package org.postwright.model.catalogue;

import static org.postwright.model.catalogue.Trait.NO_EFFECT;

/** The function groups. A keyword may be used only in its own group. */
public enum Group implements Entry {
  DATASEPARATOR("DATASEPARATOR|DATABASEPARATOR", "What may stand between words, besides blanks."),
  MOVETO("MOVETO", "Coordinates. A block makes its move at this group's priority."),
  MOVETYPE("MOVETYPE", "Kinds of motion, planes, units and transformations."),
  TOOLCHANGE("TOOLCHANGE", "Choosing, loading and describing tools."),
  CANNEDCYCLES("CANNEDCYCLES", "Hole and pocket cycles."),
  MISCELLANEOUS("MISCELLANEOUS", "Spindle, coolant, stops and sequence numbers."),
  FEEDRATE("FEEDRATE", "The feed and what it means."),
  UNSUPPORTED("UNSUPPORTED", "Codes to be reported rather than run."),
  REFPOINTRETURN("REFPOINTRETURN", "Moves to and from reference points."),
  CUTTERCOMP("CUTTERCOMP", "Length and radius compensation."),
  IGNORED("IGNORED|IGNORE|DONOTHING", "Codes that leave the path as it is."),
  WORKCOORD("WORKCOORD", "Work offsets."),
  ABSOLUTEZERO("ABSOLUTEZERO", "Shifts of the program's origin."),
  THREADING("THREADING", "Cutting in step with the spindle."),
  SUBPROGRAM("SUBPROGRAM|SUBPROGRAMS", "Programs, calls and returns."),
  VARIABLES("VARIABLES", "Reading and assigning variables, and the system variables."),
  COMMENTS("COMMENTS", "Text that is not run."),
  STOCKDEF("STOCKDEF", "Stock and fixtures described in comments."),
  LATHECYCLES("LATHECYCLES", "Turning cycles."),
  PROGRAMMING("PROGRAMMING", "Conditions, loops and jumps."),
  OPERATORS("OPERATORS", "Obsolete: use the section [Arithmetic Functions].", NO_EFFECT),
  FUNCTIONS("FUNCTIONS", "Obsolete: use the section [Trigonometric Functions].", NO_EFFECT);

  private final Facts facts;

  Group(String names, String description, Trait... traits) {
    facts = Facts.of(names, description, traits);
  }

  @Override
  public Facts facts() {
    return facts;
  }
}
