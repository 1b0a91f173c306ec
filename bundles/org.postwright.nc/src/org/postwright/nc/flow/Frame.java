package org.postwright.nc.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.postwright.nc.expression.Bank;
import org.postwright.nc.read.Block;
import org.postwright.nc.table.WordList;

/** One level of the call stack: a program, the block that it is at, and its local variables. */
public final class Frame {
  final Program program;
  final Place entry;
  final Bank locals;

  int repeatsLeft;
  int offset;
  int line;
  int nextOffset;
  int nextLine;

  /** The first line that was passed on the way to the block: its own, or a comment above it. */
  int reachedFrom;

  @Nullable Block block;

  /** For a stretch of blocks, which needs no return: what to do after its last. */
  @Nullable Runnable atEnd;

  /** True for the stretch that a cycle runs, which must be run to its last block. */
  boolean isProfile;

  Frame(Program program, Place entry, Bank locals) {
    this.program = program;
    this.entry = entry;
    this.locals = locals;

    line = entry.line();
    goTo(entry);
  }

  void goTo(Place place) {
    nextOffset = place.offset();
    nextLine = place.line();
  }

  /** Moves to the next block that is not empty; false at the end of the program. */
  boolean advance(@Nullable WordList modal) {
    reachedFrom = nextLine;
    ProgramFile file = program.file();
    while (nextOffset < program.end()) {
      Block next = file.read(nextOffset, nextLine, modal);
      if (next == null) {
        break;
      }
      int start = nextOffset;
      nextOffset = file.nextOffset();
      nextLine++;
      if (!next.isEmpty()) {
        offset = start;
        line = next.line();
        block = next;
        return true;
      }
    }
    return false;
  }

  public Block block() {
    return Objects.requireNonNull(block);
  }

  public String title() {
    return program.title();
  }

  public String file() {
    return program.file().name();
  }

  public int line() {
    return line;
  }

  public int reachedFrom() {
    return reachedFrom;
  }

  /** The text of the block's line. */
  public String text() {
    return program.file().textAt(offset);
  }

  public Bank locals() {
    return locals;
  }

  /** How often the program has still to run after this pass. */
  public int repeatsLeft() {
    return repeatsLeft;
  }
}
