package org.lexfactor.model;

/** Bad input, or input past a limit. The message is complete, and meant for the user. */
public final class LexiconException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Position position;

  /** Reports a problem at a place. */
  public LexiconException(Position position, String problem) {
    super(position.describe(problem));
    this.position = position;
  }

  /** Returns where the problem is, or {@link Position#NONE}. */
  public Position position() {
    return position;
  }
}
