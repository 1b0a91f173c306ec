package org.postwright.cli;

import org.postwright.library.Library;
import org.postwright.rp.ide.RpIdeSetup;

/** Reverse posts as the language server finds them: by a service entry, with no argument. */
public final class ServerLanguage extends RpIdeSetup {
  public ServerLanguage() {
    super(Library.onClassPath().folder());
  }
}
