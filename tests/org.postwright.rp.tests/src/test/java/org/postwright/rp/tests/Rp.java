package org.postwright.rp.tests;

import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.postwright.language.EditedText;
import org.postwright.library.Library;
import org.postwright.rp.ReversePosts;
import org.postwright.rp.ide.RpIdeSetup;

/** The language, and the one way in which its tests state what they expect. */
final class Rp {
  static final Path LIBRARY = Library.onClassPath().folder();
  static final com.google.inject.Injector INJECTOR =
      new RpIdeSetup(LIBRARY).createInjectorAndDoEMFRegistration();
  static final ReversePosts LANGUAGE = INJECTOR.getInstance(ReversePosts.class);

  private static final java.util.regex.Pattern MARK =
      java.util.regex.Pattern.compile(";( *)(\\^+) (.*)");

  private Rp() {}

  /**
   * Checks a file in which a comment of carets marks each diagnostic of the line above, with its
   * severity, code and a part of its message. A mark at the start of a line has "<" for the ";".
   */
  static void check(String source) {
    List<String> expected = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    int marked = 0;
    for (String line : source.split("\n")) {
      boolean atStart = line.matches("<\\^* .*");
      Matcher mark = MARK.matcher(atStart ? ";^" + line.substring(1) : line);
      boolean isMark = mark.matches();
      lines.add(isMark ? ";" : line);
      marked = isMark ? marked : lines.size();
      if (isMark) {
        String[] told = mark.group(3).split(": ", 2);
        String part = told.length > 1 ? ".*" + java.util.regex.Pattern.quote(told[1]) : "";
        expected.add(
            marked
                + ":"
                + (atStart ? 1 : mark.start(2) + 1)
                + "\\+"
                + mark.group(2).length()
                + " "
                + told[0]
                + ": "
                + part
                + ".*");
      }
    }
    assertLinesMatch(
        expected,
        LANGUAGE.load(Path.of("c.rpm"), String.join("\n", lines)).diagnostics().stream()
            .map(
                each ->
                    each.at().line()
                        + ":"
                        + each.at().column()
                        + "+"
                        + each.at().length()
                        + " "
                        + each.severity()
                        + " "
                        + each.code()
                        + ": "
                        + each.message())
            .toList());
  }

  /** Parses text in which a bar marks the caret. */
  static EditedText edit(String text) {
    return new EditedText(INJECTOR, Path.of("c.rpm").toAbsolutePath(), text.replace("|", ""));
  }
}
