package org.postwright.nc;

import org.postwright.core.text.SourceText;
import org.postwright.model.Machine;
import org.postwright.model.ModelFactory;
import org.postwright.model.Setup;

/** What to run, and on what. */
public record Job(
    SourceText program, CompiledControl control, Machine machine, Setup setup, boolean blockSkip) {
  /** A job on a machine without limits, with nothing set up. */
  public Job(SourceText program, CompiledControl control, boolean blockSkip) {
    this(
        program,
        control,
        ModelFactory.eINSTANCE.createMachine(),
        ModelFactory.eINSTANCE.createSetup(),
        blockSkip);
  }
}
