package org.lexfactor.grammar;

import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.unify.Clash;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/** What every command makes of an instance that has no reading. */
public final class FailedInstances {
  private FailedInstances() {}

  /** A grammar still works without one of its entries. */
  public static void warnOfEntry(Entry entry, @Nullable Clash clash, Warnings warnings) {
    warnings
        .about(Topic.FAILED_ENTRIES)
        .warn(
            entry.position(),
            entry.name() + " does not unify with its own type, and is left out: " + clash);
  }

  /** Returns the refusal of a rule or a root. */
  public static LexiconException refusal(Entry instance, @Nullable Clash clash) {
    return new LexiconException(
        instance.position(), "the constraint of " + instance.name() + " cannot be met: " + clash);
  }
}
