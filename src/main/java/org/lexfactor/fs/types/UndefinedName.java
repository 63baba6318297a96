package org.lexfactor.fs.types;

import org.lexfactor.support.diagnostics.NearNames;
import org.lexfactor.support.diagnostics.Undecidable;

/** A type or feature that the hierarchy lacks. */
public final class UndefinedName extends Undecidable {
  private static final long serialVersionUID = 1;

  UndefinedName(String what, String name, Iterable<String> known) {
    super("the " + what + " " + name + " is not defined" + NearNames.hint(name, known));
  }
}
