package org.postwright.debug.ui.model;

import java.util.List;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;

/** The text of a variable or a watch expression, and the variables within it. */
final class Value extends DebugElement implements IValue {
  private final String text;
  private final List<Variable> children;

  Value(IDebugTarget target, String text, List<Variable> children) {
    super(target);
    this.text = text;
    this.children = children;
  }

  @Override
  public String getModelIdentifier() {
    return Element.MODEL;
  }

  @Override
  public String getReferenceTypeName() {
    return "";
  }

  @Override
  public String getValueString() {
    return text;
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public IVariable[] getVariables() {
    return children.toArray(IVariable[]::new);
  }

  @Override
  public boolean hasVariables() {
    return !children.isEmpty();
  }
}
