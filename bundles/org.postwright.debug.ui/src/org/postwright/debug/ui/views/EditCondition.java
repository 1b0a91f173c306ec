package org.postwright.debug.ui.views;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.postwright.debug.ui.model.BlockBreakpoint;

/** Asks for the condition of the selected breakpoint, or of one on the ruler's line. */
public class EditCondition extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPart part = HandlerUtil.getActivePart(event);
    Optional<IFile> file = EditorTargets.program(part);
    int line = file.isPresent() ? ToggleOnRuler.line(part) : 0;
    Optional<BlockBreakpoint> existing =
        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
                instanceof BlockBreakpoint selected
            ? Optional.of(selected)
            : file.flatMap(found -> BlockBreakpoint.at(found, line));
    InputDialog dialog =
        new InputDialog(
            HandlerUtil.getActiveShell(event),
            "Breakpoint Condition",
            "Stop only when this is true. Write it as the control does, such as #100 EQ 3.\nLeave it empty to stop every time.",
            existing.map(BlockBreakpoint::condition).orElse(""),
            null);
    try {
      if ((existing.isPresent() || file.isPresent()) && dialog.open() == Window.OK) {
        (existing.isPresent() ? existing.get() : BlockBreakpoint.add(file.get(), line))
            .setCondition(dialog.getValue());
      }
    } catch (CoreException e) {
      throw new ExecutionException("cannot set the condition", e);
    }
    return null;
  }
}
