package org.postwright.core.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The end of a message: a question naming the nearest name, or nothing if none is near. */
  public static String didYouMean(String written, Collection<String> names) {
    return nearest(written, names).map(name -> ": did you mean " + name + "?").orElse("");
  }

  /** The nearest name, if few enough edits lead to it. The first wins a tie. */
  public static Optional<String> nearest(String written, Collection<String> names) {
    String wanted = written.toLowerCase(Locale.ROOT);
    int least = Math.min(4, Math.max(2, wanted.length() / 2)) + 1;
    Optional<String> best = Optional.empty();
    for (String name : names) {
      if (Math.abs(name.length() - wanted.length()) < least) {
        int edits = edits(wanted, name.toLowerCase(Locale.ROOT));
        if (edits < least && edits < Math.max(name.length(), wanted.length())) {
          least = edits;
          best = Optional.of(name);
        }
      }
    }
    return best;
  }

  /** Insertions, deletions, changes and swaps of neighbours count one each. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
