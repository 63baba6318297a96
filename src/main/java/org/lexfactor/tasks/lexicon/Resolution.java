package org.lexfactor.tasks.lexicon;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.packed.Resolver;
import org.lexfactor.model.Entry;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Target;

/** Gives every node a type without subtypes. The job must have a hierarchy. */
public final class Resolution {
  private Resolution() {}

  public static LexiconPass.Counts run(Lexicon lexicon, LexiconJob job, Target target) {
    return LexiconPass.apply(lexicon, entry -> of(entry, job), job.workers(), target);
  }

  /** Returns all resolvents as one entry, or null if there is none. */
  public static @Nullable Entry of(Entry entry, LexiconJob job) {
    return job.unfilled(
        Resolver.resolve(entry, requireNonNull(job.types()), job.maxReadings(), job.workers()));
  }
}
