package org.lexfactor.morphology.rules;

import java.util.List;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.names.Glob;

/**
 * Which derivations are wanted. They mean the same in every operation on a grammar.
 *
 * @param maxRules the most rules in a chain, or {@link #UNBOUNDED}
 * @param maxRepeats the most uses of one rule in a chain, or {@link #UNBOUNDED}
 * @param where TDL descriptions, with each of which a derivation must unify
 * @param onlyWords whether it must also be a word, which the syntax takes
 * @param maxReadings the most outputs of one entry
 */
public record DeriveOptions(
    List<Glob> skipped,
    int maxRules,
    int maxRepeats,
    List<String> where,
    boolean onlyWords,
    PairChoice pairs,
    boolean ignoresAffixes,
    long maxReadings,
    Budgets budgets) {
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  /** The highest bound that can be asked for. */
  public static final int MAX_BOUND = 1_000;

  public static final DeriveOptions DEFAULT =
      new DeriveOptions(
          List.of(),
          UNBOUNDED,
          UNBOUNDED,
          List.of(),
          false,
          PairChoice.TIED,
          false,
          Limits.READINGS,
          Budgets.USUAL);

  public DeriveOptions withSkipped(List<Glob> rules) {
    return new DeriveOptions(
        List.copyOf(rules),
        maxRules,
        maxRepeats,
        where,
        onlyWords,
        pairs,
        ignoresAffixes,
        maxReadings,
        budgets);
  }

  public DeriveOptions withMaxRules(int most) {
    return new DeriveOptions(
        skipped, most, maxRepeats, where, onlyWords, pairs, ignoresAffixes, maxReadings, budgets);
  }

  public DeriveOptions withMaxRepeats(int most) {
    return new DeriveOptions(
        skipped, maxRules, most, where, onlyWords, pairs, ignoresAffixes, maxReadings, budgets);
  }

  public DeriveOptions withWhere(List<String> descriptions) {
    return new DeriveOptions(
        skipped,
        maxRules,
        maxRepeats,
        List.copyOf(descriptions),
        onlyWords,
        pairs,
        ignoresAffixes,
        maxReadings,
        budgets);
  }

  public DeriveOptions withOnlyWords(boolean only) {
    return new DeriveOptions(
        skipped, maxRules, maxRepeats, where, only, pairs, ignoresAffixes, maxReadings, budgets);
  }

  /** Asks for words, unless a description stands in their place. */
  public DeriveOptions withWordsByDefault() {
    return withOnlyWords(onlyWords || where.isEmpty());
  }

  public DeriveOptions withPairs(PairChoice choice) {
    return new DeriveOptions(
        skipped,
        maxRules,
        maxRepeats,
        where,
        onlyWords,
        choice,
        ignoresAffixes,
        maxReadings,
        budgets);
  }

  public DeriveOptions withIgnoresAffixes(boolean ignores) {
    return new DeriveOptions(
        skipped, maxRules, maxRepeats, where, onlyWords, pairs, ignores, maxReadings, budgets);
  }

  public DeriveOptions withMaxReadings(long most) {
    return new DeriveOptions(
        skipped, maxRules, maxRepeats, where, onlyWords, pairs, ignoresAffixes, most, budgets);
  }

  public DeriveOptions withBudgets(Budgets others) {
    return new DeriveOptions(
        skipped,
        maxRules,
        maxRepeats,
        where,
        onlyWords,
        pairs,
        ignoresAffixes,
        maxReadings,
        others);
  }

  public int budget(Budget budget) {
    return budgets.of(budget);
  }

  /** Returns these options without their descriptions and bounds. */
  public DeriveOptions unnarrowed() {
    return withWhere(List.of())
        .withOnlyWords(false)
        .withMaxRules(UNBOUNDED)
        .withMaxRepeats(UNBOUNDED);
  }
}
