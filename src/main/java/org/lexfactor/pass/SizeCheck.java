package org.lexfactor.pass;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lexfactor.census.Budget;
import org.lexfactor.census.Census;
import org.lexfactor.census.Count;
import org.lexfactor.census.Family;
import org.lexfactor.census.Probe;
import org.lexfactor.census.Tally;
import org.lexfactor.derive.Deriver;
import org.lexfactor.derive.Walk;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.threads.Workers;

/**
 * Refuses a grammar that is too large before any of it is derived. A probe of each family's first
 * entry picks out the suspects, and their contexts are then counted. An entry that it misses is
 * refused when its turn comes.
 */
public final class SizeCheck {
  /** What a command must hold of one entry. */
  public enum Measure {
    /** Each chain, as in a list. */
    DERIVATIONS,
    /** Each distinct form, however many chains reach it. */
    FORMS
  }

  /**
   * An entry that is too large.
   *
   * @param size how many outputs it has, in words
   * @param count at least so many
   * @param repeated the rules that repeat in its chains
   */
  record Excess(Deriver.Member member, String size, Count count, List<LexicalRule> repeated) {}

  static final Budget BUDGET = Budget.of(300_000);

  private static final int QUICK_WALKS = 2;
  private static final int CAREFUL_WALKS = 24;

  /** An estimate this far below the limit is worth a count; one this far above it needs none. */
  private static final int SUSPECT = 10;

  private static final int CERTAIN = 1_000;

  private SizeCheck() {}

  /** Checks all the job's entries. Any remedies that are given come first in a refusal. */
  public static void run(GrammarJob job, Measure measure, Remedy... first) {
    List<Deriver.Member> members = firstMembers(job);
    Optional<Excess> excess = find(job.deriver(), members, measure, job.workers());
    if (excess.isPresent()) {
      throw new SizeRefusal(job, measure, excess.get()).of(first);
    }
  }

  static void run(GrammarJob job, Measure measure, Deriver.Member member, Remedy... first) {
    Optional<Excess> excess = find(job.deriver(), member, measure);
    if (excess.isPresent()) {
      throw new SizeRefusal(job, measure, excess.get()).of(first);
    }
  }

  /** Tells whether no entry seems too large under a deriver's options. */
  public static boolean passes(GrammarJob job, Deriver deriver, Measure measure) {
    return find(deriver, firstMembers(job.with(deriver)), measure, job.workers()).isEmpty();
  }

  private static List<Deriver.Member> firstMembers(GrammarJob job) {
    return job.deriver().families(job.entries()).stream().map(family -> family.get(0)).toList();
  }

  private static Optional<Excess> find(
      Deriver deriver, List<Deriver.Member> members, Measure measure, Workers workers) {
    AtomicReference<@Nullable Excess> first = new AtomicReference<>();
    for (int i = 0; i < members.size() && first.get() == null; i++) {
      Deriver.Member member = members.get(i);
      workers.submit(
          () -> {
            Optional<Excess> own =
                first.get() == null ? find(deriver, member, measure) : Optional.empty();
            return () -> own.ifPresent(excess -> first.compareAndSet(null, excess));
          });
    }
    workers.finish();
    return Optional.ofNullable(first.get());
  }

  private static Optional<Excess> find(Deriver deriver, Deriver.Member member, Measure measure) {
    long limit = deriver.options().maxReadings();
    return Family.shared(
        deriver,
        member,
        family ->
            Probe.estimate(family, QUICK_WALKS) * SUSPECT < limit
                ? Optional.empty()
                : count(family, measure, limit));
  }

  private static Optional<Excess> count(Family family, Measure measure, long limit) {
    Deriver.Member member = family.members().get(0);
    Census census = family.census(BUDGET);
    Count count = new Tally(census.graph()).of(member);
    String size =
        count.isEndless() ? "outputs without end" : count.describe("output", census.isFinished());
    if (count.exceeds(limit)) {
      // Many chains may give few forms, unless each round of a loop makes a new state.
      if (measure == Measure.FORMS && census.hidden().isEmpty() && canBeWalked(family)) {
        return Optional.empty();
      }
    } else {
      double estimate = census.isFinished() ? 0 : Probe.estimate(family, CAREFUL_WALKS);
      if (estimate < (double) CERTAIN * limit) {
        return Optional.empty();
      }
      size = "an estimated 10^" + (int) Math.log10(estimate) + " outputs";
      count = Count.ENDLESS;
    }
    return Optional.of(
        new Excess(member, size, count, List.copyOf(census.graph().repeated(2).keySet())));
  }

  private static boolean canBeWalked(Family family) {
    try {
      family.deriver().derive(family.members().get(0), Walk.Guide.EVERYWHERE, Warnings.IGNORE);
      return true;
    } catch (LexiconException tooLarge) {
      return false;
    }
  }
}
