package org.lexfactor.support.diagnostics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;

/** A question about a structure that has no answer. Whoever knows the entry reports it. */
public class Undecidable extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Remedy[] remedies;

  public Undecidable(String problem, Remedy... remedies) {
    super(problem, null, false, false);
    this.remedies = remedies.clone();
  }

  /** Returns the error under an entry's name and place. */
  public final LexiconException in(Entry entry) {
    return new LexiconException(entry.position(), entry.name() + ": " + getMessage(), remedies);
  }

  /** Does some work on an entry, and reports whatever makes that impossible. */
  public static <T extends @Nullable Object> T reportFor(Entry entry, Supplier<T> work) {
    try {
      return work.get();
    } catch (Undecidable e) {
      throw e.in(entry);
    }
  }
}
