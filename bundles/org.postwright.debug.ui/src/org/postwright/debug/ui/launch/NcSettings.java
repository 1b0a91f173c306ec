package org.postwright.debug.ui.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.postwright.ui.Languages;
import org.postwright.ui.Sources;

/**
 * What a launch configuration stores. A file is given by its path in the workspace, so that a
 * shared configuration works for everyone, or else by its path on disk.
 *
 * @param control such a file, or the name of a shipped control
 */
public record NcSettings(
    String program, String control, boolean blockSkip, boolean stopAtEntry, boolean stopOnErrors) {
  public static final String TYPE = "org.postwright.launch.nc";

  private static final String PROGRAM = "org.postwright.program";
  private static final String CONTROL = "org.postwright.control";
  private static final String BLOCK_SKIP = "org.postwright.blockSkip";
  private static final String STOP_AT_ENTRY = "org.postwright.stopAtEntry";
  private static final String STOP_ON_ERRORS = "org.postwright.stopOnErrors";

  /** The settings of a new configuration. */
  public NcSettings(String program, String control) {
    this(program, control, false, true, true);
  }

  public static NcSettings of(ILaunchConfiguration configuration) throws CoreException {
    return new NcSettings(
        configuration.getAttribute(PROGRAM, ""),
        configuration.getAttribute(CONTROL, ""),
        configuration.getAttribute(BLOCK_SKIP, false),
        configuration.getAttribute(STOP_AT_ENTRY, true),
        configuration.getAttribute(STOP_ON_ERRORS, true));
  }

  public void storeIn(ILaunchConfigurationWorkingCopy configuration) {
    configuration.setAttribute(PROGRAM, program);
    configuration.setAttribute(CONTROL, control);
    configuration.setAttribute(BLOCK_SKIP, blockSkip);
    configuration.setAttribute(STOP_AT_ENTRY, stopAtEntry);
    configuration.setAttribute(STOP_ON_ERRORS, stopOnErrors);
    configuration.setMappedResources(
        inWorkspace(program).map(file -> new IResource[] {file}).orElse(null));
  }

  Optional<Path> programFile() {
    return file(program);
  }

  Optional<Path> controlFile() {
    return Languages.library().control(control).or(() -> file(control));
  }

  /** Why these settings cannot be launched, if they cannot. */
  Optional<String> fault() {
    if (programFile().isEmpty()) {
      return Optional.of(
          program.isEmpty() ? "Choose a program." : "There is no program " + program + ".");
    }
    return controlFile().isPresent()
        ? Optional.empty()
        : Optional.of(
            control.isEmpty() ? "Choose a control." : "There is no control " + control + ".");
  }

  private static Optional<Path> file(String name) {
    return inWorkspace(name)
        .flatMap(Sources::pathOf)
        .or(() -> Optional.of(new File(name)).filter(File::isFile).map(File::toPath));
  }

  private static Optional<IResource> inWorkspace(String name) {
    return Optional.ofNullable(ResourcesPlugin.getWorkspace().getRoot().findMember(name))
        .filter(IFile.class::isInstance);
  }
}
