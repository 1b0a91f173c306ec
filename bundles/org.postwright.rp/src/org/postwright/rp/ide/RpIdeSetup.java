package org.postwright.rp.ide;

import com.google.inject.Module;
import java.nio.file.Path;
import org.eclipse.xtext.util.Modules2;
import org.postwright.rp.RpStandaloneSetup;

/** The language with its editing services added. */
public class RpIdeSetup extends RpStandaloneSetup {
  public RpIdeSetup(Path shipped) {
    super(shipped);
  }

  @Override
  protected Module module() {
    return Modules2.mixin(super.module(), new RpIdeModule());
  }
}
