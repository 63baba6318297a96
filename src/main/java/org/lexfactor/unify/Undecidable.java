package org.lexfactor.unify;

import java.util.function.Supplier;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.types.UndefinedName;

/** A unification that has no answer. Whoever knows the entry reports it. */
public final class Undecidable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undecidable(String problem) {
    super(problem, null, false, false);
  }

  /**
   * Does some work on an entry, and reports under its name and place what makes that impossible.
   */
  public static <T> T reportFor(Entry entry, Supplier<T> work) {
    try {
      return work.get();
    } catch (Undecidable | UndefinedName e) {
      throw new LexiconException(entry.position(), entry.name() + ": " + e.getMessage());
    }
  }
}
