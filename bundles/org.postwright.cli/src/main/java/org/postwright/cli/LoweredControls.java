package org.postwright.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.postwright.core.SourceLocation;
import org.postwright.library.Library;
import org.postwright.model.Control;
import org.postwright.model.Located;
import org.postwright.model.ModelPackage;
import org.postwright.rp.ReversePosts;

/** The shipped controls as EMF binary resources, which the build writes and a run reads. */
public final class LoweredControls {
  private LoweredControls() {}

  /** The build's entry point; the argument is the folder of classes. */
  public static void main(String[] arguments) throws IOException {
    Library library = Library.onClassPath();
    ReversePosts language = ReversePosts.create(library.folder());
    for (String name : library.names()) {
      ReversePosts.Loaded loaded = language.load(library.control(name).orElseThrow());
      if (!loaded.diagnostics().isEmpty()) {
        throw new IllegalStateException(
            "a shipped control must check clean: " + loaded.diagnostics());
      }
      Resource resource = new BinaryResourceImpl(URI.createURI(name));
      resource.getContents().add(loaded.control());
      resource.getAllContents().forEachRemaining(element -> dropFolders((Located) element));
      Path file = Path.of(arguments[0], resourceName(name));
      Files.createDirectories(file.getParent());
      try (OutputStream out = Files.newOutputStream(file)) {
        resource.save(out, null);
      }
    }
  }

  private static void dropFolders(Located element) {
    element.setFile(new SourceLocation(element.getFile(), 1, 1, 0).fileName());
  }

  static Optional<Control> read(String name) {
    try (InputStream in =
        name.matches("[\\w-]+")
            ? LoweredControls.class.getResourceAsStream("/" + resourceName(name))
            : null) {
      if (in == null) {
        return Optional.empty();
      }
      // Outside OSGi nothing else registers the package.
      ModelPackage.eINSTANCE.getNsURI();
      Resource resource = new BinaryResourceImpl(URI.createURI(name));
      resource.load(new ByteArrayInputStream(in.readAllBytes()), null);
      return Optional.of((Control) resource.getContents().get(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resourceName(String name) {
    return "lowered/" + name.toLowerCase(Locale.ROOT) + ".bin";
  }
}
