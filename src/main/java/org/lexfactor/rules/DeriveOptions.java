package org.lexfactor.rules;

import java.util.List;
import org.lexfactor.diagnostics.Limits;
import org.lexfactor.names.Glob;
import org.lexfactor.spelling.PairChoice;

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
    long maxReadings) {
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
          Limits.READINGS);

  public DeriveOptions withSkipped(List<Glob> rules) {
    return new DeriveOptions(
        List.copyOf(rules),
        maxRules,
        maxRepeats,
        where,
        onlyWords,
        pairs,
        ignoresAffixes,
        maxReadings);
  }

  public DeriveOptions withMaxRules(int most) {
    return new DeriveOptions(
        skipped, most, maxRepeats, where, onlyWords, pairs, ignoresAffixes, maxReadings);
  }

  public DeriveOptions withMaxRepeats(int most) {
    return new DeriveOptions(
        skipped, maxRules, most, where, onlyWords, pairs, ignoresAffixes, maxReadings);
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
        maxReadings);
  }

  public DeriveOptions withOnlyWords(boolean only) {
    return new DeriveOptions(
        skipped, maxRules, maxRepeats, where, only, pairs, ignoresAffixes, maxReadings);
  }

  /** Asks for words, unless a description stands in their place. */
  public DeriveOptions withWordsByDefault() {
    return withOnlyWords(onlyWords || where.isEmpty());
  }

  public DeriveOptions withPairs(PairChoice choice) {
    return new DeriveOptions(
        skipped, maxRules, maxRepeats, where, onlyWords, choice, ignoresAffixes, maxReadings);
  }

  public DeriveOptions withIgnoresAffixes(boolean ignores) {
    return new DeriveOptions(
        skipped, maxRules, maxRepeats, where, onlyWords, pairs, ignores, maxReadings);
  }

  public DeriveOptions withMaxReadings(long most) {
    return new DeriveOptions(
        skipped, maxRules, maxRepeats, where, onlyWords, pairs, ignoresAffixes, most);
  }

  /** Returns these options without their descriptions and bounds. */
  public DeriveOptions unnarrowed() {
    return withWhere(List.of())
        .withOnlyWords(false)
        .withMaxRules(UNBOUNDED)
        .withMaxRepeats(UNBOUNDED);
  }
}
