package org.postwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.postwright.core.text.FileNames;

/** A command cannot be carried out as it was given. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }

  UsageException(String verb, Path file, IOException cause) {
    super("cannot " + verb + " " + file + ": " + FileNames.reason(cause), cause);
  }
}
