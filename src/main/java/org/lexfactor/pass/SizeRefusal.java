package org.lexfactor.pass;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexfactor.census.ContextGraph;
import org.lexfactor.census.Count;
import org.lexfactor.census.Family;
import org.lexfactor.census.Tally;
import org.lexfactor.derive.Bounds;
import org.lexfactor.derive.Deriver;
import org.lexfactor.derive.Observations;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;

/** Words the refusal of an entry that is too large. It advises only bounds that it has tried. */
record SizeRefusal(GrammarJob job, SizeCheck.Measure measure, SizeCheck.Excess excess) {
  /** The longest chains that are worth advising. */
  private static final int LONGEST = 10;

  /** Other entries may be larger, so a bound must bring this one far below the limit. */
  private static final int MARGIN = 50;

  /** The most outputs for which an ordinary machine has the memory. */
  private static final long RAISABLE = 5_000_000;

  LexiconException of(Remedy... first) {
    StringBuilder problem =
        new StringBuilder(excess.member().entry().name())
            .append(" has ")
            .append(excess.size())
            .append(", but the limit is ")
            .append(Quantity.of(job.maxReadings()))
            .append(Observations.naming(excess.repeated()));
    List<Remedy> remedies = new ArrayList<>(List.of(first));
    if (helpsToBoundRepeats()) {
      remedies.add(Remedy.BOUND_REPEATS);
    }
    longestChains()
        .ifPresent(
            bound -> {
              problem.append("; ").append(bound);
              remedies.add(Remedy.BOUND_CHAINS);
            });
    if (!excess.count().exceeds(RAISABLE)) {
      remedies.add(Remedy.RAISE_MAX_READINGS);
    }
    remedies.addAll(List.of(Remedy.SKIP_RULES, Remedy.REPORT_RULES));
    return new LexiconException(
        excess.member().entry().position(), problem.toString(), remedies.toArray(Remedy[]::new));
  }

  private boolean helpsToBoundRepeats() {
    if (excess.repeated().isEmpty()) {
      return false;
    }
    Deriver bounded = job.deriver().with(job.deriver().options().withMaxRepeats(1));
    return count(Bounds.of(bounded.ruleSet()))
            .filter(count -> !count.exceeds(job.maxReadings()))
            .isPresent()
        && SizeCheck.passes(job, bounded, measure);
  }

  private Optional<String> longestChains() {
    Optional<String> best = Optional.empty();
    Bounds bounds = Bounds.of(job.deriver().ruleSet());
    for (int rules = 1; rules <= LONGEST; rules++) {
      Optional<BigInteger> fits =
          count(bounds.withRules(rules))
              .filter(count -> !count.exceeds(job.maxReadings() / MARGIN))
              .map(Count::number);
      if (fits.isEmpty()) {
        break;
      }
      best =
          Optional.of(
              "it has "
                  + Quantity.of(fits.get())
                  + " with at most "
                  + Quantity.of(rules, "rule")
                  + " in a chain");
    }
    return best;
  }

  /** Counts the entry's real derivations within some bounds, if that can be done quickly. */
  private Optional<Count> count(Bounds bounds) {
    return Family.shared(
        job.deriver(),
        excess.member(),
        family ->
            Optional.of(family.walk(bounds, SizeCheck.BUDGET))
                .filter(ContextGraph::isFinished)
                .map(graph -> new Tally(graph).of(excess.member())));
  }
}
