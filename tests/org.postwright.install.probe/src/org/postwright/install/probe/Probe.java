package org.postwright.install.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Opens a faulty control, debugs a program, writes down what it saw, and closes the workbench. */
public class Probe implements IStartup {
  private final List<String> seen = new ArrayList<>();

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    try {
      IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
      project.create(null);
      project.open(null);
      edit(file(project, "c.rpm", "[Patterns]\n$MOVETO:#10\n\"X\",real : MoveEx\n[End]\n"));
      debug(file(project, "p.nc", "(FIRST)\nG0 X1.\nM30\n"));
    } catch (Exception e) {
      seen.add("failed: " + e);
    }
    try {
      Files.write(Path.of(System.getenv("PROBE_REPORT")), seen);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      workbench.getDisplay().asyncExec(workbench::close);
    }
  }

  private void edit(IFile control) throws Exception {
    Display display = PlatformUI.getWorkbench().getDisplay();
    seen.add(
        display.syncCall(
            () ->
                IDE.openEditor(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                        control)
                    .getSite()
                    .getId()));
    await(() -> control.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length > 0);
    seen.add(
        control.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0].getAttribute(
            IMarker.MESSAGE, ""));
  }

  /** The attributes are spelt out, as a stored launch configuration has them. */
  private void debug(IFile program) throws Exception {
    InstanceScope.INSTANCE
        .getNode("org.eclipse.debug.ui")
        .put("org.eclipse.debug.ui.switch_perspective_on_suspend", "always");
    ILaunchConfigurationWorkingCopy configuration =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("org.postwright.launch.nc")
            .newInstance(null, "p");
    configuration.setAttribute("org.postwright.program", program.getFullPath().toString());
    configuration.setAttribute("org.postwright.control", "fanuc-mill");
    IDebugTarget target = configuration.launch(ILaunchManager.DEBUG_MODE, null).getDebugTarget();
    await(target::isSuspended);
    seen.add("stopped on line " + target.getThreads()[0].getTopStackFrame().getLineNumber());
    target.resume();
    await(target::isTerminated);
    seen.add(target.getName());
  }

  private static IFile file(IProject project, String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    return file;
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.call()) {
      if (System.nanoTime() > deadline) {
        throw new TimeoutException();
      }
      Thread.sleep(20);
    }
  }
}
