package org.postwright.core.path;

/** Receives a path, one move at a time. */
@FunctionalInterface
public interface MoveSink {
  void accept(Move move);
}
