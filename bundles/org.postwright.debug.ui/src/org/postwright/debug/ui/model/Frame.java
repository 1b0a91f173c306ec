package org.postwright.debug.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.postwright.core.Reading;
import org.postwright.debug.Debuggee;
import org.postwright.debug.Stop;
import org.postwright.debug.nc.NcDebuggee;
import org.postwright.nc.Inspector;

/** One level of the call stack, as it was at the last stop. */
public final class Frame extends Element implements IStackFrame {
  private final int level;
  private final Variable root;
  private volatile Debuggee.Frame place;
  private volatile List<Inspector.Match> words = List.of();

  /** Tells whether a value differs from that at the stop before. */
  @FunctionalInterface
  interface Changes {
    boolean hasChanged(int level, List<String> names, String value);
  }

  Frame(Target target, int level) {
    super(target);
    this.level = level;
    root = new Variable(target, List.of());
  }

  void update(
      Debuggee.Frame next, List<Inspector.Match> matches, List<Reading> readings, Changes changes) {
    place = next;
    words = matches;
    root.update(
        Reading.group("", "", readings), (names, value) -> changes.hasChanged(level, names, value));
  }

  @Override
  int level() {
    return level;
  }

  Path file() {
    return Path.of(place.file());
  }

  /** The words of the frame's block. */
  public List<Inspector.Match> words() {
    return words;
  }

  /** True if the block has run already: it gave the error, or it called the frame above. */
  public boolean hasRun() {
    return level < run().frames().size() - 1 || run().stop().reason() == Stop.Reason.ERROR;
  }

  /** The block that a step has just run. */
  public Optional<NcDebuggee.Executed> lastBlock() {
    return run().lastBlock();
  }

  /** The value of an expression in the control's syntax, with this frame's local variables. */
  public String evaluate(String expression) throws DebugException {
    return run().ask(debuggee -> debuggee.evaluate(level, expression));
  }

  @Override
  public String getName() {
    return place.name() + ", line " + place.line();
  }

  @Override
  public IThread getThread() {
    return ((Target) getDebugTarget()).thread;
  }

  @Override
  public int getLineNumber() {
    return place.line();
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }

  @Override
  public boolean hasVariables() {
    return true;
  }

  @Override
  public IVariable[] getVariables() {
    return root.getValue().getVariables();
  }

  @Override
  public boolean hasRegisterGroups() {
    return false;
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[0];
  }
}
