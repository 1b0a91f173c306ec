package org.postwright.core;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A value that an engine shows to a debugger, or a group of them.
 *
 * @param editor stores a new value that is given as text; null if the value cannot be changed
 */
public record Reading(
    String name, String value, List<Reading> children, @Nullable Consumer<String> editor) {
  public static Reading of(String name, String value) {
    return new Reading(name, value, List.of(), null);
  }

  public static Reading group(String name, String summary, List<Reading> children) {
    return new Reading(name, summary, children, null);
  }
}
