package org.postwright.nc.flow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.postwright.core.text.FileNames;
import org.postwright.core.text.SourceText;
import org.postwright.model.catalogue.Choice;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.model.catalogue.Problem;
import org.postwright.nc.block.Reporter;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.read.BlockReader;
import org.postwright.nc.table.ControlTable;

/** Finds programs: in the files that are open, and in files beside the main one. */
final class Programs {
  private final ControlTable control;
  private final BlockReader reader;
  private final Reporter reporter;
  private final Path mainPath;
  private final Contents mainFile;
  private final Map<ProgramFile, Contents> files = new HashMap<>();
  private final Map<String, Optional<Program>> external = new HashMap<>();
  private final Map<Program, Landmarks> landmarks = new IdentityHashMap<>();

  Programs(SourceText text, ControlTable control, BlockReader reader, Reporter reporter) {
    this.control = control;
    this.reader = reader;
    this.reporter = reporter;
    mainPath = text.path();
    mainFile = open(text);
  }

  private Contents open(SourceText text) {
    ProgramFile file = new ProgramFile(text, reader);
    Contents contents = new Contents(file, control, reporter);
    files.put(file, contents);
    return contents;
  }

  Contents mainFile() {
    return mainFile;
  }

  Landmarks landmarks(Program program) {
    return landmarks.computeIfAbsent(program, Landmarks::new);
  }

  boolean searchesFiles() {
    return control.settings().on(Parameter.SUBPROG_EXTERNAL)
        || control.settings().is(Parameter.SUBPROG_POS, Choice.EXTERNAL);
  }

  /** Looks in the caller's file, then in the main file, then beside it. */
  Optional<Program> find(String key, Program caller) {
    Program near = files.getOrDefault(caller.file(), mainFile).named(key);
    Program inFile = near != null ? near : mainFile.named(key);
    if (inFile != null && !control.settings().is(Parameter.SUBPROG_POS, Choice.NONE)) {
      return Optional.of(inFile);
    }
    return searchesFiles() ? external.computeIfAbsent(key, this::load) : Optional.empty();
  }

  /** The file is named for the program, with or without the sign of its heading. */
  private Optional<Program> load(String key) {
    String extension = FileNames.extension(mainPath);
    Optional<Path> found =
        FileNames.list(FileNames.folderOf(mainPath)).stream()
            .filter(path -> isNamedFor(path, key) && Files.isRegularFile(path))
            .min(Comparator.comparing(path -> !FileNames.extension(path).equals(extension)));
    try {
      return found.isEmpty()
          ? Optional.empty()
          : Optional.of(open(SourceText.read(found.get())).namedOrFirst(key));
    } catch (IOException e) {
      throw new Fault(
          Problem.SUBPROGNOTFOUND, "cannot read " + found.get() + ": " + FileNames.reason(e));
    }
  }

  private boolean isNamedFor(Path path, String key) {
    String stem = FileNames.stem(path);
    if (Program.key(stem, Double.NaN).equals(key)
        || key.equalsIgnoreCase(String.valueOf(path.getFileName()))) {
      return true;
    }
    return control.rules(Keyword.SUB_PROGRAM_START).stream()
        .map(rule -> rule.text().characters())
        .anyMatch(
            sign ->
                stem.regionMatches(true, 0, sign, 0, sign.length())
                    && Program.key(stem.substring(sign.length()), Double.NaN).equals(key));
  }
}
