package org.postwright.rp.scoping;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.postwright.core.text.FileNames;
import org.postwright.language.Documents;
import org.postwright.model.catalogue.Problem;
import org.postwright.rp.lowering.Syntax;
import org.postwright.rp.syntax.IncludeLine;

/** A reverse post and all the files that it includes, each read once. */
public final class IncludeTree extends AdapterImpl {
  private static final int LIMIT = 32;

  /** Why an include line could not be followed. */
  public record Failure(Problem problem, String message) {}

  private final Documents documents;
  private final IncludeSearch search;
  private final Map<Path, XtextResource> read = new HashMap<>();
  private final Deque<XtextResource> open = new ArrayDeque<>();
  private final LinkedList<XtextResource> files = new LinkedList<>();
  private final Map<IncludeLine, XtextResource> targets = new HashMap<>();
  private final Map<IncludeLine, Failure> failures = new HashMap<>();

  IncludeTree(XtextResource root, Documents documents, IncludeSearch search) {
    this.documents = documents;
    this.search = search;
    visit(root);
  }

  /** The files, the overriding before the overridden: the root first, a later include next. */
  public List<XtextResource> files() {
    return Collections.unmodifiableList(files);
  }

  public Optional<XtextResource> target(IncludeLine line) {
    return Optional.ofNullable(targets.get(line));
  }

  public Optional<Failure> failure(IncludeLine line) {
    return Optional.ofNullable(failures.get(line));
  }

  /** A file and those that it includes, directly or not, the overriding first. */
  public List<XtextResource> below(Resource file) {
    Set<Resource> reached = new HashSet<>();
    reach(file, reached);
    return files.stream().filter(reached::contains).toList();
  }

  private void reach(Resource file, Set<Resource> reached) {
    if (reached.add(file)) {
      Syntax.all(file, IncludeLine.class)
          .forEach(line -> target(line).ifPresent(next -> reach(next, reached)));
    }
  }

  private void visit(XtextResource file) {
    read.put(IncludeSearch.identity(Documents.pathOf(file)), file);
    open.addLast(file);
    for (IncludeLine line : Syntax.all(file, IncludeLine.class)) {
      Optional<Path> found = search.find(Documents.pathOf(file), line.getPath());
      if (found.isPresent()) {
        follow(line, found.get());
      } else {
        fail(
            line,
            Problem.GCF_FERROR,
            "cannot find " + line.getPath() + ": put it beside this file");
      }
    }
    files.addFirst(open.removeLast());
  }

  private void follow(IncludeLine line, Path path) {
    XtextResource known = read.get(IncludeSearch.identity(path));
    if (known != null && open.contains(known)) {
      String circle =
          open.stream()
              .dropWhile(file -> file != known)
              .map(file -> Documents.pathOf(file).getFileName() + " includes ")
              .collect(Collectors.joining());
      fail(line, Problem.INCLUDE_CYCLE, circle + path.getFileName() + ": take one include out");
    } else if (known != null) {
      targets.put(line, known);
    } else if (read.size() > LIMIT) {
      fail(
          line,
          Problem.GCF_TOOMANYINCLUDES,
          "a control may include at most " + LIMIT + " files: merge some");
    } else {
      load(line, path);
    }
  }

  private void load(IncludeLine line, Path path) {
    try {
      XtextResource file = documents.read(path);
      file.eAdapters().add(this);
      targets.put(line, file);
      visit(file);
    } catch (IOException e) {
      fail(
          line,
          Problem.TOGCF_INVALID_INPUT_FILE,
          "cannot read " + path + ": " + FileNames.reason(e));
    }
  }

  private void fail(IncludeLine line, Problem problem, String message) {
    failures.put(line, new Failure(problem, message));
  }
}
