package org.lexfactor.tasks.lexicon;

import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.packed.PackedUnifier;
import org.lexfactor.fs.packed.QueryAdvice;
import org.lexfactor.fs.packed.Respeller;
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Target;

/** Unifies each entry with a description, and keeps those that have readings left. */
public final class Unification {
  private Unification() {}

  /** Reads a lexicon whose names keep their case twice, first for its spellings. */
  public static LexiconPass.Counts run(
      Lexicon lexicon, Entry description, LexiconJob job, Target target) {
    PackedUnifier unifier = unifier(job);
    unifier.check(description);
    Entry query =
        lexicon.ignoresCase() || job.types() != null
            ? description
            : spelledAs(lexicon, description);
    QueryAdvice advice = new QueryAdvice(query, unifier, job.types() != null, job.workers());
    LexiconPass.Counts counts =
        LexiconPass.apply(
            lexicon,
            entry -> {
              PackedUnifier.Outcome outcome = unifier.attempt(entry, query);
              job.workers().inOrder(() -> advice.note(entry, outcome));
              return job.unfilled(outcome.result());
            },
            job.workers(),
            target);
    advice.finish(counts.read(), counts.written());
    return counts;
  }

  /** Unifies two entries. Returns null if that leaves no reading. */
  public static @Nullable Entry of(Entry entry, Entry other, LexiconJob job) {
    return job.unfilled(unifier(job).unify(entry, other));
  }

  private static PackedUnifier unifier(LexiconJob job) {
    return new PackedUnifier(job.types(), job.maxReadings(), job.workers());
  }

  private static Entry spelledAs(Lexicon lexicon, Entry description) {
    Respeller respeller = new Respeller();
    lexicon.forEachEntry(respeller::learn);
    return Undecidable.reportFor(description, () -> respeller.respell(description));
  }
}
