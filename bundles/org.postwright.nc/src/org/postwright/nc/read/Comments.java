package org.postwright.nc.read;

import java.util.List;
import org.postwright.core.Severity;
import org.postwright.model.catalogue.Group;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.notation.PatternText;
import org.postwright.nc.table.ControlTable;
import org.postwright.nc.table.Rule;

/** Reads what is not run: comments, skipped blocks and separators. */
final class Comments {
  private final Cursor cursor;
  private final ControlTable control;
  private final boolean blockSkip;
  private final boolean searched;
  private final Candidates inside = new Candidates();
  private final List<String> closers;

  Comments(Cursor cursor, ControlTable control, boolean blockSkip) {
    this.cursor = cursor;
    this.control = control;
    this.blockSkip = blockSkip;
    searched =
        control.settings().on(Parameter.TOOL_COMMENTS)
            || control.settings().on(Parameter.STOCK_COMMENTS);
    closers =
        control.rules(Keyword.COMMENT_ENDS).stream().map(rule -> rule.text().characters()).toList();
  }

  /** True for the codes that describe tools and stock, which are written inside comments. */
  static boolean describes(Rule rule) {
    return rule.entry() instanceof Keyword keyword
        && (keyword.group() == Group.STOCKDEF || describesTool(keyword));
  }

  private static boolean describesTool(Keyword keyword) {
    return keyword == Keyword.CREATE_MILL_TOOL || keyword == Keyword.CREATE_LATHE_TOOL;
  }

  /** Acts on a sign that has just been read. */
  void follow(Word sign, Keyword keyword, Block block) {
    switch (keyword) {
      case COMMENT_STARTS -> enclosed(block);
      case COMMENT_FOLLOWS -> comment(block, cursor.length, cursor.length);
      case COMMENT_ENDS ->
          block.add(
              Problem.NESTED_COMMENT,
              Severity.WARNING,
              sign.start(),
              sign.end,
              "no comment is open here: a comment ends at its first "
                  + sign.rule().name()
                  + ", and what follows is run");
      case END_OF_BLOCK -> afterEnd(block);
      case BLOCK_SKIP -> cursor.at = blockSkip ? cursor.length : cursor.at;
      case TAPE_MARK -> {
        block.words.add(sign);
        cursor.at = cursor.length;
      }
      default -> {}
    }
  }

  private void enclosed(Block block) {
    for (int at = cursor.at; at < cursor.length; at++) {
      for (String closer : closers) {
        if (startsWith(closer, at)) {
          comment(block, at, at + closer.length());
          return;
        }
      }
    }
    comment(block, cursor.length, cursor.length);
  }

  private boolean startsWith(String text, int at) {
    int same = 0;
    while (same < text.length()
        && at + same < cursor.length
        && cursor.line[at + same] == text.charAt(same)) {
      same++;
    }
    return same > 0 && same == text.length();
  }

  private void comment(Block block, int textEnd, int end) {
    block.comment = cursor.text(cursor.at, textEnd).strip();
    if (searched) {
      cursor.peek();
      inside.clear();
      inside.offer(control.words(), cursor);
      if (inside.size() > 0 && isWanted(inside.rule(0))) {
        Word description = new Word(inside.rule(0), cursor.at);
        description.end = textEnd;
        block.words.add(description);
      }
    }
    cursor.at = end;
  }

  private boolean isWanted(Rule rule) {
    return describes(rule)
        && rule.entry() instanceof Keyword keyword
        && control
            .settings()
            .on(describesTool(keyword) ? Parameter.TOOL_COMMENTS : Parameter.STOCK_COMMENTS);
  }

  /** People write remarks after the end of a block, but a second block there would be lost. */
  private void afterEnd(Block block) {
    cursor.peek();
    int start = cursor.at;
    if (Character.isLetter(cursor.line[start])
        && PatternText.inNumber(cursor.line[start + 1])
        && !block.words.isEmpty()) {
      block.add(
          Problem.UNUSED_WORD,
          Severity.WARNING,
          start,
          cursor.length,
          cursor.quote(start, cursor.length)
              + " follows the end of the block and is not run: give it a line of its own");
    }
    cursor.at = cursor.length;
  }
}
