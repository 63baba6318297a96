package org.lexfactor.morphology.rules;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lexfactor.fs.readings.StatedValue;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.names.Glob;

/**
 * Which derivations are wanted. They mean the same in every operation on a grammar.
 *
 * @param onlyCore whether the rules that loop are to be left out
 * @param leftOut the rules that have been left out for some reason, by name, each with that reason
 * @param maxRules the most rules in a chain, or {@link #UNBOUNDED}
 * @param maxRepeats the most uses of one rule in a chain, or {@link #UNBOUNDED}
 * @param where TDL descriptions, with each of which a derivation must unify
 * @param stated the values that it must state
 * @param onlyWords whether it must also be a word, which the syntax takes
 * @param maxReadings the most outputs of one entry
 */
public record DeriveOptions(
    List<Glob> skipped,
    boolean onlyCore,
    Map<String, String> leftOut,
    int maxRules,
    int maxRepeats,
    List<String> where,
    List<StatedValue> stated,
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
          false,
          Map.of(),
          UNBOUNDED,
          UNBOUNDED,
          List.of(),
          List.of(),
          false,
          PairChoice.TIED,
          false,
          Limits.READINGS,
          Budgets.USUAL);

  /** The same options, while one of them is changed. */
  private final class Draft {
    List<Glob> skipped = skipped();
    boolean onlyCore = onlyCore();
    Map<String, String> leftOut = leftOut();
    int maxRules = maxRules();
    int maxRepeats = maxRepeats();
    List<String> where = where();
    List<StatedValue> stated = stated();
    boolean onlyWords = onlyWords();
    PairChoice pairs = pairs();
    boolean ignoresAffixes = ignoresAffixes();
    long maxReadings = maxReadings();

    DeriveOptions after(Consumer<Draft> change) {
      change.accept(this);
      return new DeriveOptions(
          skipped,
          onlyCore,
          leftOut,
          maxRules,
          maxRepeats,
          where,
          stated,
          onlyWords,
          pairs,
          ignoresAffixes,
          maxReadings,
          budgets);
    }
  }

  public DeriveOptions withSkipped(List<Glob> rules) {
    return new Draft().after(draft -> draft.skipped = List.copyOf(rules));
  }

  public DeriveOptions withOnlyCore() {
    return new Draft().after(draft -> draft.onlyCore = true);
  }

  /** Leaves more rules out, by their exact names. */
  public DeriveOptions without(Map<String, String> reasons) {
    Map<String, String> all =
        ImmutableMap.<String, String>builder().putAll(leftOut).putAll(reasons).buildOrThrow();
    return new Draft().after(draft -> draft.leftOut = all);
  }

  /** Tells whether a rule is neither skipped nor left out. */
  boolean applies(String rule) {
    return !leftOut.containsKey(rule)
        && skipped.stream().noneMatch(glob -> glob.matches(rule, true));
  }

  public DeriveOptions withMaxRules(int most) {
    return new Draft().after(draft -> draft.maxRules = most);
  }

  public DeriveOptions withMaxRepeats(int most) {
    return new Draft().after(draft -> draft.maxRepeats = most);
  }

  public DeriveOptions withWhere(List<String> descriptions) {
    return new Draft().after(draft -> draft.where = List.copyOf(descriptions));
  }

  public DeriveOptions withStated(List<StatedValue> values) {
    return new Draft().after(draft -> draft.stated = List.copyOf(values));
  }

  public DeriveOptions withOnlyWords(boolean only) {
    return new Draft().after(draft -> draft.onlyWords = only);
  }

  /** Asks for words, unless a description stands in their place. */
  public DeriveOptions withWordsByDefault() {
    return withOnlyWords(onlyWords || where.isEmpty());
  }

  public DeriveOptions withPairs(PairChoice choice) {
    return new Draft().after(draft -> draft.pairs = choice);
  }

  public DeriveOptions withoutAffixes() {
    return new Draft().after(draft -> draft.ignoresAffixes = true);
  }

  public DeriveOptions withMaxReadings(long most) {
    return new Draft().after(draft -> draft.maxReadings = most);
  }

  public int budget(Budget budget) {
    return budgets.of(budget);
  }

  /** Returns these options without their descriptions and bounds. */
  public DeriveOptions unnarrowed() {
    return withWhere(List.of())
        .withStated(List.of())
        .withOnlyWords(false)
        .withMaxRules(UNBOUNDED)
        .withMaxRepeats(UNBOUNDED);
  }
}
