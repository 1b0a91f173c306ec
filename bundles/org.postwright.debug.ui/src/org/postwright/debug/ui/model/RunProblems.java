package org.postwright.debug.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.postwright.core.Diagnostic;
import org.postwright.core.Severity;
import org.postwright.ui.Markers;
import org.postwright.ui.Sources;

/** A run's diagnostics, shown as markers on its programs until they run again. */
final class RunProblems {
  private final Map<Path, List<Diagnostic>> byFile = new HashMap<>();
  private final Set<Path> changed = new HashSet<>();

  RunProblems(Path program) {
    byFile.put(program, new ArrayList<>());
    changed.add(program);
  }

  void add(Diagnostic diagnostic) {
    Path file = Path.of(diagnostic.at().file());
    byFile.computeIfAbsent(file, key -> new ArrayList<>()).add(diagnostic);
    changed.add(file);
  }

  /** Takes in a file that the run has entered, so that the markers of an earlier run go. */
  void visit(Path file) {
    if (byFile.putIfAbsent(file, new ArrayList<>()) == null) {
      changed.add(file);
    }
  }

  void publish() {
    for (Path path : changed) {
      Sources.inWorkspace(path)
          .ifPresent(file -> Markers.replace(file, byFile.get(path), Optional.empty()));
    }
    changed.clear();
  }

  String summary() {
    return count(Severity.ERROR) + ", " + count(Severity.WARNING);
  }

  private String count(Severity severity) {
    long count =
        byFile.values().stream()
            .flatMap(List::stream)
            .filter(each -> each.severity() == severity)
            .count();
    return count + " " + severity + (count == 1 ? "" : "s");
  }
}
