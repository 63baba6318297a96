package org.lexfactor.tasks;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.Aim;
import org.lexfactor.morphology.census.Allowance;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.ContextGraph;
import org.lexfactor.morphology.census.Count;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Probe;
import org.lexfactor.morphology.census.Tally;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Warnings;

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
   * @param repeated the rules that repeat in its chains
   * @param hidden the features that its count leaves out of account
   */
  record Excess(
      Deriver.Member member, String size, List<LexicalRule> repeated, List<String> hidden) {}

  private static final int QUICK_WALKS = 3;
  private static final int CAREFUL_WALKS = 24;

  /** An estimate that comes within this factor of the limit is worth a count. */
  private static final int SUSPECT = 10;

  /** An estimate that passes the limit by this factor stands in for a count that cannot be had. */
  private static final int CERTAIN = 1_000;

  /** With no more derivations than this to a form, chains hardly ever meet. */
  private static final int SELDOM_MEETING = 2;

  /** On how many families a bound is tried before it is advised. */
  private static final int MOST_TRIED = 120;

  private final GrammarJob job;
  private final Measure measure;
  private final List<Deriver.Member> members;

  SizeCheck(GrammarJob job, Measure measure, List<Deriver.Member> members) {
    this.job = job;
    this.measure = measure;
    this.members = members;
  }

  public static SizeCheck of(GrammarJob job, Measure measure) {
    return new SizeCheck(
        job, measure, job.families().stream().map(family -> family.get(0)).toList());
  }

  /** Refuses the first entry that is too large. Any remedies that are given come first. */
  public void run(Remedy... first) {
    Optional<Excess> excess = find(this::excess);
    if (excess.isPresent()) {
      throw new SizeRefusal(job, of(job, measure), excess.get()).of(first);
    }
  }

  public boolean passes() {
    return find(this::excess).isEmpty();
  }

  /** Tells whether all entries seem to keep to a limit, within other bounds. */
  boolean wouldFit(Bounds bounds, long limit) {
    int stride = 1 + members.size() / MOST_TRIED;
    List<Deriver.Member> some =
        Lists.partition(members, stride).stream().map(part -> part.get(0)).toList();
    return new SizeCheck(job, measure, some)
        .find(
            family ->
                !isSuspect(family, bounds, limit) || fits(family, bounds, limit)
                    ? Optional.empty()
                    : Optional.of(true))
        .isEmpty();
  }

  /** Tells whether a family's real derivations can quickly be shown to keep to a limit. */
  static boolean fits(Family family, Bounds bounds, long limit) {
    ContextGraph graph = family.walk(bounds, allowance(family));
    return graph.isFinished() && !new Tally(graph).all().exceeds(limit);
  }

  private static Allowance allowance(Family family) {
    return Allowance.of(family.budget(Budget.SIZE_WORK));
  }

  /** Returns what a test finds first, in the order of the lexicon. */
  private <T> Optional<T> find(Function<Family, Optional<T>> test) {
    List<T> found = new CopyOnWriteArrayList<>();
    for (int i = 0; i < members.size() && found.isEmpty(); i++) {
      Deriver.Member member = members.get(i);
      job.workers()
          .submit(
              () -> {
                Optional<T> own =
                    found.isEmpty() ? Family.shared(job.deriver(), member, test) : Optional.empty();
                return () -> own.ifPresent(found::add);
              });
    }
    job.workers().finish();
    return found.stream().findFirst();
  }

  private static boolean isSuspect(Family family, Bounds bounds, long limit) {
    Probe probe = new Probe(family, bounds, QUICK_WALKS);
    return probe.mayLoop() || probe.estimate() * SUSPECT > limit;
  }

  private Optional<Excess> excess(Family family) {
    Bounds bounds = Bounds.of(family.rules());
    if (!isSuspect(family, bounds, job.maxReadings())) {
      return Optional.empty();
    }
    Census census = family.census(Aim.COUNTS, allowance(family));
    Tally tally = new Tally(census.graph());
    // What is not wanted need not be listed, but its forms must still be held.
    boolean listsTooMany =
        measure == Measure.DERIVATIONS
            && (!family.rules().selects() || tally.largest().exceeds(job.maxReadings()));
    return size(family, census, listsTooMany ? tally.largest() : tally.all())
        .filter(size -> listsTooMany || hasTooManyForms(family, census, tally))
        .map(
            size ->
                new Excess(
                    family.members().get(0),
                    size,
                    List.copyOf(census.graph().repeated(2).keySet()),
                    census.hidden()));
  }

  /** Words the number of derivations, if they are too many. */
  private Optional<String> size(Family family, Census census, Count count) {
    if (count.exceeds(job.maxReadings())) {
      return Optional.of(
          count.isEndless()
              ? "outputs without end"
              : count.describe("output", census.isFinished()));
    }
    double estimate =
        census.isFinished()
            ? 0
            : new Probe(family, Bounds.of(family.rules()), CAREFUL_WALKS).estimate();
    return estimate > (double) CERTAIN * job.maxReadings()
        ? Optional.of("an estimated 10^" + (int) Math.log10(estimate) + " outputs")
        : Optional.empty();
  }

  /**
   * Many chains may give few forms. Where they seldom meet, it is slow to find out, and needless.
   */
  private static boolean hasTooManyForms(Family family, Census census, Tally tally) {
    ContextGraph real =
        census.hidden().isEmpty()
            ? census.graph()
            : family.walk(Bounds.of(family.rules()), allowance(family));
    long most =
        SELDOM_MEETING
            * real.contexts().stream().mapToLong(context -> context.forms().size()).sum();
    boolean hasVainLoops =
        family.rules().selects() && tally.all().isEndless() && !tally.largest().isEndless();
    if (!hasVainLoops && !real.isFinished() && !new Tally(real).all().exceeds(most)) {
      return true;
    }
    try {
      VainLoops.derive(family.deriver(), family.members().get(0), Warnings.IGNORE);
      return false;
    } catch (LexiconException tooLarge) {
      return true;
    }
  }
}
