package org.postwright.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Installs the update site into an Eclipse that was built without Postwright, and uses it there.
 */
@EnabledOnOs(OS.LINUX)
class InstallTest {
  private static final Path ROOT = Path.of(System.getProperty("root.dir"));
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  @TempDir private Path scratch;

  @Test
  void theZippedSiteBringsAllThatAPlainEclipseLacks() throws Exception {
    Path eclipse = scratch.resolve("eclipse");
    run(
        "cp",
        "-R",
        ROOT.resolve("releng/org.postwright.product/target/products/bare/linux/gtk/x86_64")
            .toString(),
        eclipse.toString());
    String before = Files.readString(eclipse.resolve(BUNDLES));
    assertFalse(
        before.contains("org.postwright.ui,") || before.contains("org.eclipse.xtext,"), before);

    String launcher = eclipse.resolve("postwright-ide").toString();
    run(
        launcher,
        "-application",
        "org.eclipse.equinox.p2.director",
        "-repository",
        "jar:" + built("update-site", ".zip").toUri() + "!/",
        "-installIU",
        "org.postwright.feature.feature.group");
    addProbe(eclipse);
    run(launcher, "-data", scratch.resolve("workspace").toString());

    assertEquals(
        List.of(
            "org.eclipse.ui.genericeditor.GenericEditor",
            "unknown keyword 'MoveEx': did you mean MoveX? [BADCOMMAND]",
            "stopped on line 2",
            "p.nc on fanuc-mill: 2 blocks, 0 errors, 0 warnings"),
        Files.readAllLines(scratch.resolve("report")));
  }

  @Test
  void theSiteIsAlsoAFolder() {
    for (String index : List.of("content.jar", "artifacts.jar")) {
      assertTrue(
          Files.isRegularFile(ROOT.resolve("update-site/target/repository").resolve(index)), index);
    }
  }

  private static void addProbe(Path eclipse) throws IOException {
    Path probe =
        Files.copy(
            built("tests/org.postwright.install.probe", ".jar"),
            eclipse.resolve("plugins/probe.jar"));
    try (java.util.jar.JarFile jar = new java.util.jar.JarFile(probe.toFile())) {
      String version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
      Files.writeString(
          eclipse.resolve(BUNDLES),
          "org.postwright.install.probe," + version + ",plugins/probe.jar,4,false\n",
          StandardOpenOption.APPEND);
    }
  }

  private static Path built(String module, String extension) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(module).resolve("target"))) {
      return files.filter(file -> file.toString().endsWith(extension)).findFirst().orElseThrow();
    }
  }

  private void run(String... command) throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("PROBE_REPORT", scratch.resolve("report").toString());
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(4, TimeUnit.MINUTES), "no end to " + List.of(command));
      assertEquals(0, process.exitValue(), Files.readString(log));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
