package org.postwright.model.catalogue;

/** Something in the catalogue. */
public interface Entry {
  Facts facts();

  /** The right spelling. */
  default String spelling() {
    return facts().names().get(0);
  }

  default String description() {
    return facts().description();
  }

  default boolean is(Trait trait) {
    return facts().traits().contains(trait);
  }

  default boolean needsNumber() {
    return is(Trait.NUMBER) || is(Trait.LENGTH);
  }
}
