package org.lexfactor.model;

/**
 * A place in an input file.
 *
 * @param file the file's name as the user gave it
 * @param line the line, from 1; 0 for the file as a whole
 * @param column the column, from 1
 */
public record Position(String file, int line, int column) {
  /** The place of what was made in memory. */
  public static final Position NONE = new Position("", 0, 0);

  /** Returns the message with this place before it: {@code file:line:column: message}. */
  public String describe(String message) {
    return equals(NONE) ? message : this + ": " + message;
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
