package org.postwright.core;

/** Receives diagnostics as they are found. */
@FunctionalInterface
public interface DiagnosticSink {
  void report(Diagnostic diagnostic);
}
