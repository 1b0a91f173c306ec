package org.postwright.core;

/** A stretch of one line of a file. Lines and columns count from 1. */
public record SourceLocation(String file, int line, int column, int length) {
  /** The file's name without its folders. */
  public String fileName() {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  /** The short form that one message uses to point at another place. */
  public String brief() {
    return fileName() + ":" + line;
  }
}
