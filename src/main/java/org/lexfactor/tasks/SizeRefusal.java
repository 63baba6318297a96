package org.lexfactor.tasks;

import java.util.ArrayList;
import java.util.List;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.support.diagnostics.Quantity;

/** Words the refusal of an entry that is too large. It advises only what it has tried. */
record SizeRefusal(GrammarJob job, SizeCheck lexicon, SizeCheck.Excess excess) {
  /** The longest chains that are worth advising. */
  private static final int LONGEST = 6;

  /** Other entries may be larger, so a bound must bring this one far below the limit. */
  private static final int MARGIN = 200;

  /** The most outputs of one entry for which an ordinary machine has the memory. */
  private static final long RAISABLE = 2_000_000;

  LexiconException of(Remedy... first) {
    Bounds bounds = Bounds.of(job.deriver().ruleSet());
    String problem =
        excess.member().entry().name()
            + " has "
            + excess.size()
            + ", but the limit is "
            + Quantity.of(job.maxReadings());
    if (!excess.hidden().isEmpty()) {
      problem +=
          "; the count leaves out of account what grows in loops: "
              + String.join(", ", excess.hidden())
              + "; it holds unless a rule depends on that";
    }
    List<Remedy> remedies = new ArrayList<>(List.of(first));
    if (!excess.repeated().isEmpty() && helps(bounds.withRepeats(1), job.maxReadings())) {
      remedies.add(Remedy.BOUND_REPEATS);
    }
    if (helps(bounds, RAISABLE)) {
      remedies.add(Remedy.RAISE_MAX_READINGS);
    }
    int longest = longestChains(bounds);
    if (longest > 0) {
      problem += "; chains of up to " + Quantity.of(longest, "rule") + " should fit";
      remedies.add(Remedy.BOUND_CHAINS);
    }
    remedies.addAll(List.of(Remedy.SKIP_RULES, Remedy.REPORT_RULES));
    return new LexiconException(
        excess.member().entry().position(),
        problem + Observations.naming(excess.repeated()),
        remedies.toArray(Remedy[]::new));
  }

  private int longestChains(Bounds bounds) {
    int longest = 0;
    while (longest < Math.min(LONGEST, bounds.rules())
        && helpsItself(bounds.withRules(longest + 1), job.maxReadings() / MARGIN)) {
      longest++;
    }
    while (longest > 0 && !lexicon.wouldFit(bounds.withRules(longest), job.maxReadings() / 2)) {
      longest--;
    }
    return longest;
  }

  private boolean helps(Bounds bounds, long limit) {
    return helpsItself(bounds, limit) && lexicon.wouldFit(bounds, limit);
  }

  private boolean helpsItself(Bounds bounds, long limit) {
    return Family.shared(
        job.deriver(), excess.member(), family -> SizeCheck.fits(family, bounds, limit));
  }
}
