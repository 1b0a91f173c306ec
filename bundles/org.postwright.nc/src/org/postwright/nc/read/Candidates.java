package org.postwright.nc.read;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postwright.nc.table.Rule;
import org.postwright.nc.table.Trie;

/** The rules that fit a place in a line: the longest first, and of equals the first offered. */
final class Candidates implements Trie.Fits<Rule> {
  private Rule[] rules = new Rule[8];
  private @Nullable Claim[] claims = new Claim[8];
  private int[] ends = new int[8];
  private int size;
  private @Nullable Claim offering;
  private boolean wantOpen;

  void clear() {
    size = 0;
  }

  /** Offers a list's words: those that the block lacks so far, or those that it has. */
  void offer(Claim claim, boolean open, Cursor cursor) {
    offering = claim;
    wantOpen = open;
    claim.list.lettered().match(cursor.line, cursor.at, this);
  }

  void offer(Trie<Rule> words, Cursor cursor) {
    offering = null;
    words.match(cursor.line, cursor.at, this);
  }

  @Override
  public void fit(List<Rule> values, int end) {
    Claim claim = offering;
    for (int i = 0; i < values.size(); i++) {
      if (claim == null || claim.isOpen(values.get(i)) == wantOpen) {
        insert(values.get(i), claim, end);
      }
    }
  }

  private void insert(Rule rule, @Nullable Claim claim, int end) {
    if (size == ends.length) {
      rules = Arrays.copyOf(rules, 2 * size);
      claims = Arrays.copyOf(claims, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    int at = size++;
    for (; at > 0 && ends[at - 1] < end; at--) {
      rules[at] = rules[at - 1];
      claims[at] = claims[at - 1];
      ends[at] = ends[at - 1];
    }
    rules[at] = rule;
    claims[at] = claim;
    ends[at] = end;
  }

  int size() {
    return size;
  }

  Rule rule(int index) {
    return rules[index];
  }

  @Nullable Claim claim(int index) {
    return claims[index];
  }

  int end(int index) {
    return ends[index];
  }
}
