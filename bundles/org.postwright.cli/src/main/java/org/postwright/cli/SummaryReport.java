package org.postwright.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import org.postwright.core.path.Axis;
import org.postwright.core.path.Extents;
import org.postwright.core.path.PathSummary;
import org.postwright.core.text.Decimals;
import org.postwright.nc.Interpreter;
import org.postwright.nc.Job;

/** The summary that run prints. */
final class SummaryReport {
  private SummaryReport() {}

  static void write(Interpreter run, PathSummary path, Job job, PrintWriter out) {
    String tools = path.tools().stream().map(String::valueOf).collect(Collectors.joining(", "));
    long seconds = Math.round(path.seconds() + run.idleSeconds());
    out.println("blocks           " + run.blocks());
    out.println("tools            " + (tools.isEmpty() ? "none" : tools));
    out.println("extents          " + box(path.extents()));
    out.println("cutting extents  " + box(path.cuttingExtents()));
    out.println("cutting length   " + mm(path.cuttingLength()) + " mm");
    out.println("rapid length     " + mm(path.rapidLength()) + " mm");
    out.printf(
        Locale.ROOT,
        "cycle time       %d:%02d:%02d (rapids at %s mm/min, no acceleration)%n",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60,
        mm(job.machine().getRapidFeed()));
  }

  private static String box(Extents box) {
    return box.isEmpty()
        ? "none"
        : Axis.LINEAR.stream()
            .map(axis -> axis + " " + mm(box.low().get(axis)) + " to " + mm(box.high().get(axis)))
            .collect(Collectors.joining(", ", "", " mm"));
  }

  private static String mm(double length) {
    return Decimals.text(length, 3);
  }
}
