package org.lexfactor.morphology.census;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.lexfactor.model.LexiconException;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Usage;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * Tells whether a family's first entry has too many outputs, without deriving them. A few random
 * walks clear most entries at once, and the others get a census.
 *
 * <p>The walks estimate as Knuth estimates a search tree: one that meets 3, 2 and 4 choices stands
 * for 1 + 3 + 6 + 24 outputs. That is right on average, so it is seldom far too high, though it is
 * often far too low.
 */
public final class SizeEstimate {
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
   * @param size such as "1,200,000 outputs"
   * @param repeated the rules that repeat in its chains
   * @param hidden the features that its count leaves out of account
   */
  public record Excess(
      Deriver.Member member, String size, List<LexicalRule> repeated, List<String> hidden) {}

  private record Choice(LexicalRule rule, Form output) {}

  private static final int QUICK_WALKS = 3;
  private static final int CAREFUL_WALKS = 24;

  /** Past any real chain; a walk that comes this far is going round a loop. */
  private static final int LONGEST = 60;

  /** An estimate that comes within this factor of the limit is worth a count. */
  private static final int SUSPECT = 10;

  /** An estimate that passes the limit by this factor stands in for a count that cannot be had. */
  private static final int CERTAIN = 1_000;

  /** With no more derivations than this to a form, chains hardly ever meet. */
  private static final int SELDOM_MEETING = 2;

  private final Family family;
  private final Deriver.Member member;
  private final Bounds bounds;
  private final long limit;
  private final Allowance allowance;

  /** Whether a walk has met a rule again that no bound stops. */
  private boolean mayLoop;

  public SizeEstimate(Family family, Bounds bounds, long limit) {
    this.family = family;
    this.bounds = bounds;
    this.limit = limit;
    member = family.members().get(0);
    allowance = Allowance.of(family.budget(Budget.SIZE_WORK));
  }

  /** Tells whether random walks give a reason to count. */
  public boolean isSuspect() {
    return estimate(QUICK_WALKS) * SUSPECT > limit || mayLoop;
  }

  /** Tells whether a quick count shows that it keeps to the limit. */
  public boolean isShownToFit() {
    ContinuationGraph graph = family.walk(bounds, allowance);
    return graph.isFinished() && !new Tally(graph).all().exceeds(limit);
  }

  /** Tells whether a quick count finds any form that the user's descriptions select. */
  public boolean hasWantedForms() {
    return new Tally(family.walk(bounds, allowance)).largest().exceeds(0);
  }

  /** Says how the entry is too large, if it is. The bounds must be those of the options. */
  public Optional<Excess> excess(Measure measure) {
    if (!isSuspect()) {
      return Optional.empty();
    }
    Census census = family.census(Precision.COUNTS, allowance);
    Tally tally = new Tally(census.graph());
    // What is not wanted need not be listed, but its forms must still be held.
    boolean listsTooMany =
        measure == Measure.DERIVATIONS
            && (!family.rules().selects() || tally.largest().exceeds(limit));
    return describeIfTooMany(listsTooMany ? tally.largest() : tally.all(), census)
        .filter(size -> listsTooMany || hasTooManyForms(census, tally))
        .map(
            size ->
                new Excess(
                    member,
                    size,
                    List.copyOf(census.graph().repeated(2).keySet()),
                    census.hidden()));
  }

  private Optional<String> describeIfTooMany(Count count, Census census) {
    if (count.exceeds(limit)) {
      return Optional.of(
          count.isEndless()
              ? "outputs without end"
              : count.describe("output", census.isFinished()));
    }
    double estimate = census.isFinished() ? 0 : estimate(CAREFUL_WALKS);
    return estimate > (double) CERTAIN * limit
        ? Optional.of("an estimated 10^" + (int) Math.log10(estimate) + " outputs")
        : Optional.empty();
  }

  /** Many chains may give few forms. If they seldom meet, this says yes without deriving them. */
  private boolean hasTooManyForms(Census census, Tally tally) {
    ContinuationGraph real =
        census.hidden().isEmpty() ? census.graph() : family.walk(bounds, allowance);
    long forms =
        real.continuations().stream().mapToLong(continuation -> continuation.forms().size()).sum();
    boolean loopsCanBePruned =
        family.rules().selects() && tally.all().isEndless() && !tally.largest().isEndless();
    if (!loopsCanBePruned
        && !real.isFinished()
        && !new Tally(real).all().exceeds(SELDOM_MEETING * forms)) {
      return true;
    }
    try {
      LoopPruner.derive(family.deriver(), member, Warnings.IGNORE);
      return false;
    } catch (LexiconException tooLarge) {
      return true;
    }
  }

  /** Returns roughly how many derivations there are, wanted or not. It is the same each time. */
  private double estimate(int walks) {
    Random random = new Random(member.entry().name().hashCode());
    List<Form> starts = family.automaton().start(member);
    double estimate = 0;
    for (int i = 0; i < walks && !starts.isEmpty(); i++) {
      estimate += walk(starts.get(random.nextInt(starts.size())), random) * starts.size() / walks;
    }
    return estimate;
  }

  private double walk(Form start, Random random) {
    Form form = start;
    Usage usage = Usage.NONE;
    double outputs = 0;
    double atThisDepth = 1;
    List<LexicalRule> chain = new ArrayList<>();
    while (chain.size() < LONGEST) {
      outputs += atThisDepth;
      List<Choice> choices = choices(form, usage);
      if (choices.isEmpty()) {
        break;
      }
      mayLoop |=
          choices.stream()
              .anyMatch(next -> chain.contains(next.rule) && !bounds.endRepeatsOf(next.rule));
      atThisDepth *= choices.size();
      Choice chosen = choices.get(random.nextInt(choices.size()));
      chain.add(chosen.rule);
      usage = bounds.after(usage, chosen.rule, form, chosen.output);
      form = chosen.output;
    }
    return outputs;
  }

  private List<Choice> choices(Form form, Usage usage) {
    Set<Choice> found = new LinkedHashSet<>();
    family.expand(
        form,
        rule -> true,
        (rule, output, cause) -> {
          if (bounds.forbids(usage, rule, form, output) == null) {
            found.add(new Choice(rule, output));
          }
        });
    return List.copyOf(found);
  }
}
