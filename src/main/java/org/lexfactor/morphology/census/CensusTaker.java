package org.lexfactor.morphology.census;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Limits;

/**
 * Takes the census of one family. A causative that feeds itself, and adds to {@code RELS} each
 * time, gives new states without end. So when a loop makes a feature grow, this hides the feature
 * and begins again. Hiding can let a rule apply that really fails, so the result stands only if
 * real derivations confirm it.
 */
final class CensusTaker {

  /** After an unfinished walk, the next gets only an eighth of the work. */
  private static final int HOPELESS = 8;

  private final Family real;
  private final Precision precision;
  private final Allowance allowance;
  private final Bounds bounds;
  private final Set<Integer> hidden = new TreeSet<>();
  private long work;

  CensusTaker(Family real, Precision precision, Allowance allowance) {
    this.precision = precision;
    this.real = real;
    this.allowance = allowance;
    bounds = Bounds.of(real.rules());
  }

  Census take() {
    // Only a count may hide features. Whoever asks for anything else must bound the loops.
    return precision == Precision.COUNTS
        ? takeHiding()
        : bounded(real, walk(real, bounds.withAnyAffixes(), allowance));
  }

  private Census takeHiding() {
    Family family = real;
    ContinuationGraph graph = walkUntilGrowth(family);
    for (int known = 0; known < hidden.size(); ) {
      known = hidden.size();
      family = real.hiding(hidden);
      graph = walkUntilGrowth(family);
    }
    if (hidden.isEmpty()) {
      return bounded(real, graph);
    }
    if (!graph.isFinished() || !isConfirmed(graph, family)) {
      hidden.clear();

      return bounded(real, walk(real, bounds.withAnyAffixes(), after(graph)));
    }

    // A bound may leave so little of the loop that the real states can be counted after all.
    Census census = bounded(family, graph);
    Tally tally = new Tally(census.graph());
    if (tally.largest().exceeds(Limits.READINGS)) {
      return census;
    }
    ContinuationGraph exact = walk(real, bounds, allowance);
    return exact.isFinished()
        ? new Census(exact, graph, List.of(), work)
        : new Census(census.graph(), graph, census.hidden(), work);
  }

  private Allowance after(ContinuationGraph graph) {
    return graph.isFinished() ? allowance : allowance.reduced(HOPELESS);
  }

  private ContinuationGraph noted(ContinuationGraph graph) {
    work += graph.work();
    return graph;
  }

  private ContinuationGraph walk(Family family, Bounds within, Allowance allowed) {
    return noted(ContinuationWalk.run(family, precision, within, loop -> false, allowed));
  }

  private ContinuationGraph walkUntilGrowth(Family family) {
    return noted(
        ContinuationWalk.run(
            family,
            precision,
            bounds.withAnyAffixes(),
            loop -> hidden.addAll(new Growth(family).in(loop)),
            allowance));
  }

  /**
   * Applies the configuration's bound on affixes. It multiplies the continuations and seldom cuts a
   * chain, so the first walk goes without it.
   */
  private Census bounded(Family family, ContinuationGraph graph) {
    // A chain that the user's bound has cut would have been longer, perhaps by an affix.
    int most = bounds.affixes() - (graph.cuts().isEmpty() ? 0 : 1);
    boolean cuts = bounds.affixes() != DeriveOptions.UNBOUNDED && graph.hasMoreAffixesThan(most);
    ContinuationGraph within = cuts ? walk(family, bounds, after(graph)) : graph;
    return new Census(
        within, graph, hidden.stream().map(real.applier().signature()::featureName).toList(), work);
  }

  /**
   * Tells whether sample chains give as many forms with hiding as without. There is a chain for
   * each continuation, each two rules in a row and each affix pair. Others go round each loop as
   * often as is allowed, and end in each rule that can follow.
   */
  private boolean isConfirmed(ContinuationGraph graph, Family hiding) {
    Map<LexicalRule, EntryChain> loops = graph.repeated(LexicalRule.LOOP);
    return Streams.concat(
            graph.continuations().stream().map(graph::chainTo),
            graph.feeds().values().stream().flatMap(fed -> fed.values().stream()),
            graph.causes().values().stream(),
            loops.values().stream(),
            loops.keySet().stream().flatMap(rule -> graph.chainsAfter(rule, rounds(rule)).stream()))
        .allMatch(
            chain -> {
              // Outputs that differ only in what is hidden would be counted as one.
              int forms = real.formsAt(chain).size();
              return forms > 0 && forms == hiding.formsAt(chain).size();
            });
  }

  private int rounds(LexicalRule rule) {
    int most = real.budget(Budget.CHAIN_LENGTH);
    return rule.spells() ? Math.min(most, bounds.affixes()) : most;
  }
}
