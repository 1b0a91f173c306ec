package org.postwright.nc.state;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.postwright.model.Setup;
import org.postwright.model.Tool;
import org.postwright.model.catalogue.Problem;
import org.postwright.nc.expression.Fault;

/** The control's tables of tool offsets, in mm. Offset 0 is always zero. */
public final class ToolOffsets {
  /** One of the four tables. */
  public enum Table {
    LENGTH,
    LENGTH_WEAR,
    RADIUS,
    RADIUS_WEAR
  }

  private final Map<Table, SortedMap<Integer, Double>> tables = new EnumMap<>(Table.class);

  public ToolOffsets(Setup setup) {
    for (Table table : Table.values()) {
      tables.put(table, new TreeMap<>());
    }
    for (Tool tool : setup.getTools()) {
      set(Table.LENGTH, tool.getNumber(), tool.getToolLength());
      set(Table.RADIUS, tool.getNumber(), tool.getRadius());
    }
  }

  public double get(Table table, int number) {
    return entries(table).getOrDefault(number, 0.0);
  }

  public void set(Table table, int number, double value) {
    if (number == 0) {
      throw new Fault(Problem.BAD_NUMBER, "tool offset 0 is always zero: give a number from 1");
    }
    entries(table).put(number, value);
  }

  /** The offsets that have been given a value. */
  public SortedMap<Integer, Double> entries(Table table) {
    return Objects.requireNonNull(tables.get(table));
  }

  public double length(int number) {
    return get(Table.LENGTH, number) + get(Table.LENGTH_WEAR, number);
  }

  public double radius(int number) {
    return get(Table.RADIUS, number) + get(Table.RADIUS_WEAR, number);
  }
}
