package org.lexfactor.run;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.CaseCollisions;
import org.lexfactor.model.Entry;
import org.lexfactor.unify.Readings;
import org.lexfactor.unify.TypeSystem;
import org.lexfactor.unify.Typing;

/**
 * What all jobs that unify share.
 *
 * @param types the hierarchy, if there is one
 * @param maxReadings the most readings of one entry or lexeme
 * @param unfill whether to leave out what the hierarchy implies
 */
public record Job(
    @Nullable TypeSystem types,
    long maxReadings,
    boolean unfill,
    Workers workers,
    Progress progress) {
  Typing typing(boolean ignoreCase) {
    return types != null ? types : Typing.none(ignoreCase);
  }

  Readings readings(Typing typing) {
    return new Readings(typing, maxReadings, workers);
  }

  /**
   * Returns a check that refuses names which only case tells apart, where lexicons that keep case
   * meet one that ignores it.
   */
  static Consumer<Entry> caseCheck(boolean ignoreCase) {
    CaseCollisions collisions = new CaseCollisions();
    return entry -> {
      if (ignoreCase && !entry.ignoresCase()) {
        collisions.check(entry);
      }
    };
  }
}
