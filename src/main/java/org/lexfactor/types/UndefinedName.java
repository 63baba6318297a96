package org.lexfactor.types;

import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;

/** A type or feature that the hierarchy lacks. Whoever knows the place reports it. */
public final class UndefinedName extends RuntimeException {
  private static final long serialVersionUID = 1;

  UndefinedName(String what, String name) {
    super("the " + what + " " + name + " is not defined", null, false, false);
  }

  public LexiconException in(Entry entry) {
    return new LexiconException(entry.position(), entry.name() + ": " + getMessage());
  }
}
