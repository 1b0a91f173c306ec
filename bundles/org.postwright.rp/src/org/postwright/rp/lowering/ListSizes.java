package org.postwright.rp.lowering;

import java.util.Optional;
import org.postwright.rp.syntax.ListBlock;
import org.postwright.rp.syntax.PatternLine;

/** Guards against lists that expand without end. */
public final class ListSizes {
  public static final int MOST_WORDS = 2_000;
  private static final int DEEPEST = 16;

  private ListSizes() {}

  /** True if the list, with those that it refers to written out, is of a usable size. */
  public static boolean fits(ListBlock list) {
    return room(list, MOST_WORDS, 0) >= 0;
  }

  private static int room(ListBlock list, int before, int depth) {
    int room = depth > DEEPEST ? -1 : before;
    for (PatternLine line : list.getLines()) {
      if (--room < 0) {
        break;
      }
      Optional<ListBlock> inner = Meanings.list(line);
      if (inner.isPresent()) {
        room = room(inner.get(), room, depth + 1);
      }
    }
    return room;
  }
}
