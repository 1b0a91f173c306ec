package org.postwright.nc;

import org.postwright.model.Control;
import org.postwright.nc.table.ControlTable;

/** A control that is ready to run programs, any number of them at once. */
public final class CompiledControl {
  private final ControlTable table;

  /** Compiles a control that has no errors. Later changes to the model are not seen. */
  public CompiledControl(Control control) {
    table = new ControlTable(control);
  }

  public String name() {
    return table.name();
  }

  ControlTable table() {
    return table;
  }
}
