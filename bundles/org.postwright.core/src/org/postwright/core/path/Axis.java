package org.postwright.core.path;

import java.util.List;

/** The three linear axes, and the rotary axes about them. */
public enum Axis {
  X,
  Y,
  Z,
  A,
  B,
  C;

  public static final List<Axis> ALL = List.of(values());
  public static final List<Axis> LINEAR = List.of(X, Y, Z);

  public boolean isLinear() {
    return ordinal() < 3;
  }
}
