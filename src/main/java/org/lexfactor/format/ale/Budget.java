package org.lexfactor.format.ale;

import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Quantity;

/** Stops an entry that multiplies out before it fills the memory. */
final class Budget {
  private static final long BASE = 1_000_000;
  private static final long FACTOR = 20;

  private final Entry entry;
  private final long limit;
  private long spent;

  Budget(Entry entry) {
    this.entry = entry;
    this.limit = BASE + FACTOR * entry.root().size();
  }

  /** Accounts for features and disjuncts that were built. */
  void spend(long size) {
    spent += size;
    if (spent > limit) {
      throw AleWriter.refusal(
          entry,
          "without named disjunctions, and with a fixed word, it grows past the limit of "
              + Quantity.of(limit)
              + " features and disjuncts");
    }
  }
}
