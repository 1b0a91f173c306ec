package org.postwright.nc.block;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postwright.model.catalogue.Keyword;
import org.postwright.nc.read.Word;

/** What each keyword does. Every part of the machine state adds the actions that change it. */
public final class Actions {
  private final @Nullable Action[] actions = new Action[Keyword.values().length];

  /** A keyword's effect. The value is NaN if the word has none. */
  @FunctionalInterface
  public interface Action {
    void run(Word word, double value);
  }

  public void on(Keyword keyword, Action action) {
    if (actions[keyword.ordinal()] != null) {
      throw new IllegalStateException(keyword + " has two actions");
    }
    actions[keyword.ordinal()] = action;
  }

  /** For a modal group whose state is simply the keyword that was given last. */
  public void onEach(Consumer<Keyword> choose, Keyword... keywords) {
    for (Keyword keyword : keywords) {
      on(keyword, (word, value) -> choose.accept(keyword));
    }
  }

  public @Nullable Action of(Keyword keyword) {
    return actions[keyword.ordinal()];
  }
}
