package org.postwright.rp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postwright.core.Diagnostic;
import org.postwright.core.SourceLocation;
import org.postwright.language.EditedText;
import org.postwright.model.Control;
import org.postwright.model.Located;
import org.postwright.model.Setting;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Parameter;
import org.postwright.rp.ReversePosts;

class IncludeTest {
  private static final String BASE =
      "[Patterns]\n$MOVETO:#10\n\"X\",real : MoveX\n[Parameters]\nSUBPROG_NEST=2\nSUBPROG_MAX=3\n[End]\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parts/Base.rpm",
        "PARTS\\BASE.RPM",
        "..\\mill\\parts\\base.rpm ; shared",
        "c:\\program files\\rpost\\parts\\base.rpm",
        "D:\\elsewhere\\BASE.rpm",
        "\\\\server\\posts\\base.rpm"
      })
  void aPathFromAnySystemFindsTheFile(String path) throws IOException {
    write("mill/parts/Base.rpm", BASE);
    ReversePosts.Loaded loaded = load("mill/top.rpm", including(path));
    assertEquals(List.of(), loaded.diagnostics());
    assertEquals(1, loaded.control().getPatterns().size());
  }

  @Test
  void anAbsolutePathIsFollowed() throws IOException {
    assertEquals(
        2,
        load("a/b/c/d/top.rpm", including(write("far/x/base.rpm", BASE).toString()))
            .files()
            .size());
  }

  @Test
  void aShippedControlCanBeIncludedByName() throws IOException {
    assertEquals(List.of(), load("top.rpm", including("fanuc-mill.rpm")).diagnostics());
  }

  @Test
  void theIncludingFileOverridesWithoutAWarning() throws IOException {
    write("base.rpm", BASE);
    ReversePosts.Loaded loaded =
        load(
            "top.rpm",
            "[Patterns]\n$MOVETO:#1\n\"X\",real : MoveY\n[Parameters]\nSUBPROG_NEST=9\n"
                + including("base.rpm"));
    assertEquals(List.of(), loaded.diagnostics());
    assertEquals(Keyword.MOVE_Y, loaded.control().getPatterns().get(0).getKeyword());
    assertEquals(
        Map.of(Parameter.SUBPROG_NEST, "9", Parameter.SUBPROG_MAX, "3"),
        loaded.control().getSettings().stream()
            .collect(Collectors.toMap(Setting::getParameter, Setting::getValue)));
  }

  @Test
  void everyElementKnowsItsPlace() throws IOException {
    Path base = write("base.rpm", BASE.replace("\"X", "  \"X").replace("\n", "\r\n"));
    Located pattern = load("top.rpm", including("base.rpm")).control().getPatterns().get(0);
    assertEquals(
        new SourceLocation(base.toString(), 3, 3, 16),
        new SourceLocation(
            pattern.getFile(), pattern.getLine(), pattern.getColumn(), pattern.getLength()));
  }

  @Test
  void aListNumberReusedByTheIncluderLeavesTheIncludedAlone() throws IOException {
    write(
        "base.rpm",
        "[Patterns]\n@1:#0\n\"P\",int : r_dwell_time\n$MOVETYPE:#1\n\"G4\",multi@1 : Dwell\n\"G5\",multi@2 : Dwell\n[End]");
    Control control =
        load(
                "top.rpm",
                "[Patterns]\n@1:#0\n\"Q\",int : r_dwell_time\n@2:#0\n\"U\",int : r_dwell_time\n"
                    + including("base.rpm"))
            .control();
    assertEquals(
        List.of("P", "U"),
        control.getPatterns().stream()
            .map(each -> each.getList().getPatterns().get(0).getText())
            .toList());
  }

  @Test
  void aMissingFileAndACycleAreErrorsOnTheirLines() throws IOException {
    write("b.rpm", including("nowhere.rpm\nA.RPM"));
    assertLinesMatch(
        List.of(
            ".*b.rpm:2:1: error: cannot find nowhere.rpm.*\\[GCF_FERROR]",
            ".*b.rpm:3:1: error: a.rpm includes b.rpm includes a.rpm.*\\[INCLUDE_CYCLE]"),
        load("a.rpm", including("b.rpm")).diagnostics().stream()
            .map(Diagnostic::toString)
            .toList());
  }

  @Test
  void aFileThatIsIncludedTwiceIsReadOnce() throws IOException {
    write("base.rpm", BASE);
    write("left.rpm", including("base.rpm"));
    ReversePosts.Loaded loaded = load("top.rpm", including("left.rpm\nbase.rpm"));
    assertEquals(List.of(), loaded.diagnostics());
    assertEquals(1, loaded.control().getPatterns().size());
  }

  @Test
  void thirtyTwoIncludesAreTheLimit() throws IOException {
    for (int i = 1; i <= 33; i++) {
      write(i + ".rpm", i == 33 ? BASE : including((i + 1) + ".rpm"));
    }
    assertEquals(List.of(), load("top.rpm", including("2.rpm")).diagnostics());
    assertEquals("GCF_TOOMANYINCLUDES", load("top.rpm", including("1.rpm")).errors().get(0).code());
  }

  @Test
  void anEditorIsToldOfAnErrorInAnIncludedFile() throws IOException {
    write("base.rpm", BASE.replace("MoveX", "Move"));
    assertLinesMatch(
        List.of(".*top.rpm:2:1: error: in base.rpm:3, unknown keyword.*\\[TOGCF_ERROR]"),
        new EditedText(Rp.INJECTOR, folder.resolve("top.rpm"), including("base.rpm"))
            .diagnostics().stream().map(Diagnostic::toString).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aControlIsReadInAnyEncodingWithCtrlZ(String encoding) throws IOException {
    String text =
        "[Patterns]\r$UNSUPPORTED:#1\r\"M7\" : Error (ErrMsg:\"Kühlung fehlt\")\r[End]\u001a";
    ReversePosts.Loaded loaded =
        Rp.LANGUAGE.load(Files.write(folder.resolve("c.rpm"), text.getBytes(encoding)));
    assertEquals(List.of(), loaded.diagnostics());
    assertEquals(
        "Kühlung fehlt", loaded.control().getPatterns().get(0).getArguments().get(0).getValue());
    assertEquals(3, loaded.control().getPatterns().get(0).getLine());
  }

  private static String including(String paths) {
    return "[Include]\n" + paths + "\n[End]\n";
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private ReversePosts.Loaded load(String name, String text) throws IOException {
    return Rp.LANGUAGE.load(write(name, text));
  }
}
