package org.postwright.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.postwright.core.path.Arc;
import org.postwright.core.path.Axis;
import org.postwright.core.path.Move;
import org.postwright.core.path.MoveSink;
import org.postwright.core.path.Point;
import org.postwright.core.text.Decimals;

/** Writes a row for the end of each move. */
final class MovesCsv implements MoveSink {
  private static final int PLACES = 5;

  private final PrintWriter out;
  private final StringBuilder row = new StringBuilder();

  MovesCsv(PrintWriter out) {
    this.out = out;
    out.write("line,kind,x,y,z,a,b,c,cx,cy,cz,plane,feed,tool\n");
  }

  @Override
  public void accept(Move move) {
    row.setLength(0);
    row.append(move.line()).append(',').append(move.kind()).append(',');
    columns(move.end(), Axis.ALL);
    Arc arc = move.arc();
    if (arc == null) {
      row.append(",,,");
    } else {
      columns(arc.plane().place(move.end(), arc.centre()), Axis.LINEAR);
      row.append(arc.plane().name().toLowerCase(Locale.ROOT));
    }
    row.append(',');
    if (move.kind().cuts()) {
      Decimals.append(row, move.rate(), PLACES);
    }
    out.append(row.append(',').append(move.tool()).append('\n'));
  }

  private void columns(Point point, List<Axis> axes) {
    for (Axis axis : axes) {
      Decimals.append(row, point.get(axis), PLACES).append(',');
    }
  }
}
