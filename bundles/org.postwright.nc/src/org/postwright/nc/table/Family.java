package org.postwright.nc.table;

/**
 * The variables that share a sign, such as # or R.
 *
 * @param locals the variables from 1 to this number belong to the running macro
 */
public record Family(int index, String sign, int locals) {
  public boolean isLocal(int number) {
    return number <= locals;
  }

  public String name(int number) {
    return sign + number;
  }
}
