package org.postwright.debug.ui.model;

import java.util.List;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;

/** Evaluates the Expressions view's entries, which are in the control's own syntax. */
public class Watches implements IWatchExpressionDelegate {
  @Override
  public void evaluateExpression(
      String expression, IDebugElement context, IWatchExpressionListener listener) {
    IStackFrame frame =
        context instanceof Channel thread
            ? thread.getTopStackFrame()
            : context.getAdapter(IStackFrame.class);
    if (!(frame instanceof Frame known) || !known.isSuspended()) {
      listener.watchEvaluationFinished(null);
      return;
    }
    try {
      listener.watchEvaluationFinished(
          new Result(
              expression,
              new Value(known.getDebugTarget(), known.evaluate(expression), List.of()),
              new String[0]));
    } catch (DebugException e) {
      listener.watchEvaluationFinished(new Result(expression, null, new String[] {e.getMessage()}));
    }
  }

  private record Result(String getExpressionText, IValue getValue, String[] getErrorMessages)
      implements IWatchExpressionResult {
    @Override
    public boolean hasErrors() {
      return getErrorMessages.length > 0;
    }

    @Override
    public DebugException getException() {
      return null;
    }
  }
}
