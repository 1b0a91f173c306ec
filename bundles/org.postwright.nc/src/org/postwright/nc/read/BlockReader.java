package org.postwright.nc.read;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.postwright.core.Severity;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Problem;
import org.postwright.nc.expression.Expression;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.table.ControlTable;
import org.postwright.nc.table.Rule;
import org.postwright.nc.table.Trie;
import org.postwright.nc.table.WordList;

/** Splits a line into words. The longest pattern wins, and a code's list wins over the groups. */
public final class BlockReader {
  private static final int MOST_FLAWS = 8;
  private static final int MOST_WORDS = 1_000;

  /** The codes in whose blocks the coordinates are not those of another hole. */
  private static final Set<Keyword> OUTRANK_CYCLE =
      EnumSet.of(
          Keyword.MOVE_RAPID,
          Keyword.MOVE_LINEAR,
          Keyword.MOVE_CIRCULAR_CW,
          Keyword.MOVE_CIRCULAR_CCW,
          Keyword.THREAD_MOVE,
          Keyword.CANCEL_CANNED_CYCLE,
          Keyword.DRILL_CYCLE,
          Keyword.FACE_DRILL_CYCLE,
          Keyword.TURN_TAP_CYCLE,
          Keyword.MACRO_CALL,
          Keyword.MODAL_MACRO_CALL,
          Keyword.DWELL);

  private final ControlTable control;
  private final Cursor cursor;
  private final ExpressionReader expressions;
  private final WordReader words;
  private final Misfits misfits;
  private final Claims claims;
  private final Comments comments;
  private final Candidates candidates = new Candidates();
  private boolean separated;
  private boolean sawList;

  public BlockReader(ControlTable control, boolean blockSkip) {
    this.control = control;
    cursor = new Cursor(control.settings());
    expressions = new ExpressionReader(cursor, control);
    words = new WordReader(cursor, expressions, control.settings());
    misfits = new Misfits(cursor, expressions, words, control);
    claims = new Claims(cursor, control);
    comments = new Comments(cursor, control, blockSkip);
  }

  /** Reads a line that ends with a line feed, under the list of the cycle that is on, if any. */
  public Block read(char[] line, int length, int number, @Nullable WordList modal) {
    cursor.reset(line, length);
    Block block = pass(new Block(number, modal), modal, List.of());
    boolean outranked =
        modal != null
            && block.words.stream().anyMatch(word -> OUTRANK_CYCLE.contains(word.rule().keyword()));
    if (outranked || sawList && hasEarlierWords(block)) {
      block = pass(new Block(number, modal), outranked ? null : modal, block.words);
    }
    return block;
  }

  public Block read(String text, int number, @Nullable WordList modal) {
    return read((text + "\n").toCharArray(), text.length(), number, modal);
  }

  /** Reads text that must be one expression and nothing more. */
  public Expression readExpression(String text) {
    cursor.reset((text.replaceAll("[\\r\\n]", " ") + "\n").toCharArray(), text.length());
    Expression expression = expressions.read(false);
    if (expression == null || cursor.peek() != '\n') {
      throw new Fault(
          Problem.BAD_EXPRESSION,
          "cannot read "
              + cursor.quote(cursor.at, cursor.length)
              + " as an expression of "
              + control.name());
    }
    return expression;
  }

  private static boolean hasEarlierWords(Block block) {
    return !block.flaws.isEmpty()
        || block.words.stream().skip(1).anyMatch(word -> Claims.takesEarlierWords(word.rule()));
  }

  private Block pass(Block block, @Nullable WordList modal, List<Word> ahead) {
    cursor.at = 0;
    sawList = false;
    claims.reset(modal, ahead);
    while (skipBlanks() && block.flaws.size() < MOST_FLAWS) {
      int start = cursor.at;
      try {
        readWord(block);
      } catch (Fault fault) {
        recover(block, start, fault);
      }
      if (block.words.size() > MOST_WORDS) {
        block.add(
            Problem.UNKNOWNPAT,
            Severity.ERROR,
            start,
            cursor.at,
            "the block has over " + MOST_WORDS + " words: are its line ends missing?");
        break;
      }
    }
    block.endUnknown |= cursor.at < cursor.length;
    claims.close(block);
    return block;
  }

  /** Tape leader, Ctrl-Z and other control characters count as blanks. */
  private boolean skipBlanks() {
    while (cursor.at < cursor.length
        && (cursor.line[cursor.at] <= ' '
            || cursor.line[cursor.at] == 0xa0
            || cursor.line[cursor.at] == 0x7f)) {
      cursor.at++;
      separated = true;
    }
    return cursor.at < cursor.length;
  }

  private void readWord(Block block) {
    int start = cursor.at;
    candidates.clear();
    claims.offer(candidates);
    candidates.offer(control.words(), cursor);
    Claim latest = claims.latest();
    if (latest != null && readUnlettered(latest, block)) {
      return;
    }
    for (int i = 0; i < candidates.size(); i++) {
      Word word = words.read(candidates.rule(i), start, candidates.end(i));
      if (word != null) {
        accept(word, candidates.claim(i), block);
        return;
      }
    }
    misfits.explain(block, candidates);
  }

  /** Reads a word that its list knows by order alone, or an argument of a macro. */
  private boolean readUnlettered(Claim claim, Block block) {
    if (candidates.size() > 0
        && (candidates.claim(0) == claim
            || WordReader.isPunctuation(candidates.rule(0).keyword()))) {
      return false;
    }
    Rule next = claim.nextPositional();
    Word word = next == null ? null : words.read(next, cursor.at, cursor.at);
    if (word != null && word.end > word.start()) {
      accept(word, claim, block);
      return true;
    }
    Rule arguments = claim.list.arguments();
    Word argument = arguments != null && isArgument(claim) ? words.readArgument(arguments) : null;
    return argument != null && block.words.add(argument);
  }

  /** The letter of the calling code is never an argument's, so other such codes may follow it. */
  private boolean isArgument(Claim claim) {
    char letter = cursor.line[cursor.at];
    return Character.isLetter(letter) && Trie.upper(letter) != Trie.upper(cursor.line[claim.start]);
  }

  private void accept(Word word, @Nullable Claim claim, Block block) {
    Keyword keyword = word.rule().keyword();
    if (keyword != null && WordReader.isPunctuation(keyword)) {
      comments.follow(word, keyword, block);
      separated = true;
      return;
    }
    if (claim == null || claims.fill(claim, word, separated, block)) {
      block.words.add(keyword != null && keyword.assigns() ? assignment(word, block) : word);
    }
    separated = false;
    WordList list = word.rule().list();
    if (list != null) {
      claims.open(word, list);
      sawList = true;
    }
  }

  /** Joins an assignment's sign and value with the variable before it. */
  private Word assignment(Word sign, Block block) {
    int last = block.words.size() - 1;
    if (last < 0 || block.words.get(last).target == null) {
      throw new Fault(
          Problem.BAD_EXPRESSION,
          "an assignment needs a variable before its " + sign.rule().name());
    }
    Word variable = block.words.remove(last);
    sign.target = variable.target;
    sign.start = variable.start();
    return sign;
  }

  /** A condition that cannot be read counts as false, so that what it guards is not run. */
  private void recover(Block block, int start, Fault fault) {
    expressions.skipFrom(candidates.size() > 0 ? candidates.end(0) : start + 1);
    cursor.at = Math.max(cursor.at, start + 1);
    block.add(fault.problem(), Severity.ERROR, start, cursor.at, fault.getMessage());
    block.endUnknown = true;
    Keyword keyword = candidates.size() > 0 ? candidates.rule(0).keyword() : null;
    if (keyword != null && keyword.assigns()) {
      block.words.removeIf(
          word -> word.target != null && !Objects.requireNonNull(word.rule().keyword()).assigns());
      cursor.at = cursor.length;
    } else if (keyword == Keyword.CONDITION) {
      Word condition = new Word(candidates.rule(0), start);
      condition.end = cursor.at;
      condition.number = 0;
      block.words.add(condition);
    }
  }
}
