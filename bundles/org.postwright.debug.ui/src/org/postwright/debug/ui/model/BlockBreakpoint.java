package org.postwright.debug.ui.model;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.postwright.debug.Breakpoint;
import org.postwright.ui.Sources;

/** A breakpoint on a line of an NC program, perhaps with a condition. */
public class BlockBreakpoint extends LineBreakpoint {
  private static final String MARKER = "org.postwright.debug.ui.breakpoint";
  private static final String CONDITION = "condition";

  /** Adds a breakpoint on a line, counted from 1. */
  public static BlockBreakpoint add(IFile file, int line) throws CoreException {
    BlockBreakpoint breakpoint = new BlockBreakpoint();
    breakpoint.setMarker(
        file.createMarker(
            MARKER,
            Map.of(
                ID,
                Element.MODEL,
                ENABLED,
                true,
                IMarker.LINE_NUMBER,
                line,
                IMarker.MESSAGE,
                "Breakpoint")));
    DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(breakpoint);
    return breakpoint;
  }

  public static void toggle(IFile file, int line) throws CoreException {
    Optional<BlockBreakpoint> existing = at(file, line);
    if (existing.isPresent()) {
      existing.get().delete();
    } else {
      add(file, line);
    }
  }

  public static Optional<BlockBreakpoint> at(IFile file, int line) {
    return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(Element.MODEL))
        .map(BlockBreakpoint.class::cast)
        .filter(each -> each.getMarker().getResource().equals(file) && each.line() == line)
        .findFirst();
  }

  @Override
  public String getModelIdentifier() {
    return Element.MODEL;
  }

  /** The expression that must be true; empty if the breakpoint always stops. */
  public String condition() {
    return getMarker().getAttribute(CONDITION, "");
  }

  public void setCondition(String condition) throws CoreException {
    setAttribute(CONDITION, condition.strip());
    setAttribute(IMarker.MESSAGE, "Breakpoint" + conditionLabel());
  }

  String label() {
    return getMarker().getResource().getName() + ", line " + line() + conditionLabel();
  }

  /** The breakpoint as a session takes it; empty while it is disabled. */
  Optional<Breakpoint> active() {
    IMarker marker = getMarker();
    return Sources.pathOf(marker.getResource())
        .filter(file -> marker.getAttribute(ENABLED, false))
        .map(file -> new Breakpoint(file.toString(), line(), condition()));
  }

  private int line() {
    return getMarker().getAttribute(IMarker.LINE_NUMBER, -1);
  }

  private String conditionLabel() {
    return condition().isEmpty() ? "" : " if " + condition();
  }
}
