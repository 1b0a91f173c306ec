package org.postwright.core.path;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Adds up moves as they pass, without keeping them. */
public final class PathSummary implements MoveSink {
  private final Extents all = new Extents();
  private final Extents cutting = new Extents();
  private final Set<Integer> tools = new LinkedHashSet<>();
  private int tool;
  private double rapidLength;
  private double cuttingLength;
  private double seconds;

  @Override
  public void accept(Move move) {
    all.add(move);
    seconds += move.seconds();
    if (move.kind().cuts()) {
      cutting.add(move.start());
      cutting.add(move);
      cuttingLength += move.length();
    } else {
      rapidLength += move.length();
    }
    if (move.tool() != tool && move.tool() != 0) {
      tool = move.tool();
      tools.add(tool);
    }
  }

  /** The tools that moved, in the order of their first use. */
  public List<Integer> tools() {
    return List.copyOf(tools);
  }

  public Extents extents() {
    return all;
  }

  public Extents cuttingExtents() {
    return cutting;
  }

  public double rapidLength() {
    return rapidLength;
  }

  public double cuttingLength() {
    return cuttingLength;
  }

  /** The time of all moves and dwells, with no allowance for acceleration. */
  public double seconds() {
    return seconds;
  }
}
