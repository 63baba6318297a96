package org.lexfactor.derive;

import com.google.common.base.Suppliers;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.grammar.OrthPath;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.spelling.AffixStripper;
import org.lexfactor.spelling.Inflection;
import org.lexfactor.spelling.PairChoice;
import org.lexfactor.spelling.WordKeys;

/**
 * Finds the derivations of a word without listing the lexicon's forms: it undoes affixes to find
 * stems, and derives only the chains that can give the word. Several threads may use it.
 */
public final class WordLookup {
  /** The most characters in a word. */
  public static final int MAX_LENGTH = 1_000;

  /** The most analyses of a word, and the most forms that are tried for one of its stems. */
  public static final int MAX_ANALYSES = 100_000;

  /** How often a chain may have a rule whose use the word does not show. */
  private static final int HIDDEN_REPEATS = 2;

  /** The most affixes that are undone to say why a word is unknown. */
  private static final int EXPLAINED_AFFIXES = 6;

  /**
   * A word's derivations, in the lexicon's order, and what should be warned of.
   *
   * @param onlyForParser whether it has none, but would with all pairs, as in ACE's parser
   */
  public record Analyses(List<Derivation> derivations, Observations seen, boolean onlyForParser) {}

  private final Deriver deriver;
  private final StemIndex stems;
  private final Bounds bounds;
  private final StemChart.Method method;
  private final long maxAnalyses;
  private final boolean parserHasMorePairs;
  private final Supplier<Deriver> asParser = Suppliers.memoize(this::withAllPairs);

  /** Looks among these entries, and warns of rules that cannot be undone. */
  public WordLookup(Deriver deriver, List<Entry> entries, Warnings warnings) {
    this.deriver = deriver;
    stems = new StemIndex(deriver, entries);
    bounds = Bounds.of(deriver.rules).withSilentRepeats(HIDDEN_REPEATS);
    maxAnalyses = Math.min(MAX_ANALYSES, deriver.options().maxReadings());
    Map<Integer, Inflection> inflections = new TreeMap<>();
    BitSet spelling = new BitSet();
    BitSet plain = new BitSet();
    for (LexicalRule rule : deriver.rules()) {
      if (rule.inflection != null) {
        spelling.set(rule.number);
        inflections.put(rule.number, rule.inflection);
      } else {
        plain.set(rule.number);
        warnIfRewriting(rule, warnings);
      }
    }
    parserHasMorePairs =
        deriver.options().pairs() != PairChoice.ALL
            && inflections.values().stream().anyMatch(rule -> rule.writtenPairs().size() > 1);
    method =
        new StemChart.Method(
            new AffixStripper(inflections, stems.keys()),
            deriver.feeding()::before,
            spelling,
            plain,
            // One more than the bound lets the walk meet it, and warn.
            IntMath.saturatedAdd(bounds.rules(), 1),
            bounds.repeats() == DeriveOptions.UNBOUNDED ? HIDDEN_REPEATS : bounds.repeats(),
            stems::beginsOrEndsAStem);
  }

  private void warnIfRewriting(LexicalRule rule, Warnings warnings) {
    OrthPath orthPath = deriver.grammar().orthPath();
    if (rule.variants.stream()
        .anyMatch(variant -> orthPath.isRewritten(variant.graph(), variant.input()))) {
      warnings.warn(
          rule.position(),
          rule.name()
              + " sets the spelling by its constraints, not by an affix, so a word that it has"
              + " respelled may not be found");
    }
  }

  /** Analyses a word, or several with spaces between them. */
  public Analyses analyse(String word, Position position) {
    StemChart chart = new StemChart(keys(word, position), method);
    if (!chart.isWhole()) {
      throw refusal(word, position, "more possible stems", StemChart.MAX_SPELLINGS);
    }
    Observations seen = new Observations();
    if (bounds.repeats() == DeriveOptions.UNBOUNDED) {
      chart.cutRules().stream().forEach(rule -> seen.shortened(deriver.rules().get(rule)));
    }
    SortedSet<StemIndex.Stem> found = new TreeSet<>(Comparator.comparingInt(stem -> stem.number));
    chart.cells().forEach(cell -> found.addAll(stems.spelled(cell.key)));
    List<Derivation> derivations = new ArrayList<>();
    for (StemIndex.Stem stem : found) {
      Outputs outputs = walk(deriver, stem.member(deriver), chart);
      if (outputs.count() > maxAnalyses - derivations.size()) {
        throw refusal(word, position, "more analyses", maxAnalyses);
      }
      outputs.forEach(maxAnalyses, derivations::add);
      seen.add(outputs.seen);
    }
    seen.endEntry();
    return new Analyses(derivations, seen, derivations.isEmpty() && parserTakes(found, chart));
  }

  private Outputs walk(Deriver with, Deriver.Member member, StemChart chart) {
    return with.inFamily(
        member,
        (automaton, starts, applier) ->
            new Walk(member.entry, automaton, applier, bounds, chart, maxAnalyses).from(starts));
  }

  private Deriver withAllPairs() {
    return new Deriver(
        deriver.grammar(), deriver.options().withPairs(PairChoice.ALL), Warnings.IGNORE);
  }

  private boolean parserTakes(Collection<StemIndex.Stem> found, StemChart chart) {
    if (!parserHasMorePairs) {
      return false;
    }
    try {
      return found.stream()
          .anyMatch(
              stem -> walk(asParser.get(), asParser.get().member(stem.entry), chart).count() > 0);
    } catch (LexiconException pastALimit) {
      // The answer that was asked for stands, and this was only to add a hint.
      return false;
    }
  }

  private List<String> keys(String word, Position position) {
    if (word.length() > MAX_LENGTH) {
      throw refusal(word.substring(0, 20) + "…", position, "more characters", MAX_LENGTH);
    }
    return stems.padded(WordKeys.trimmed(WordKeys.of(word)));
  }

  private static LexiconException refusal(String word, Position position, String more, long limit) {
    String problem = word + " has " + more + " than the limit of " + Quantity.of(limit);
    return more.endsWith("characters")
        ? new LexiconException(position, problem)
        : new LexiconException(
            position, problem, Remedy.BOUND_REPEATS, Remedy.BOUND_CHAINS, Remedy.SKIP_RULES);
  }

  /** Says why a word is unknown, if some stem and affixes do spell it. */
  public Optional<String> explain(String word) {
    StemChart.Method loose =
        new StemChart.Method(
            method.stripper(),
            rule -> method.spelling(),
            method.spelling(),
            method.plain(),
            EXPLAINED_AFFIXES,
            1,
            key -> false);
    for (StemChart.Cell cell : new StemChart(keys(word, Position.NONE), loose).cells()) {
      for (StemIndex.Stem stem : stems.spelled(cell.key)) {
        Optional<String> reason =
            deriver.inFamily(
                stem.member(deriver),
                (automaton, starts, applier) ->
                    new NearMiss(deriver.rules, automaton, applier)
                        .explain(stem.entry, starts, cell));
        if (reason.isPresent()) {
          return reason;
        }
      }
    }
    return Optional.empty();
  }

  /** Warns of bounds that have cut the search short for some words. */
  public void warn(Observations seen, Warnings warnings) {
    seen.warnOfCuts(bounds, "word", warnings);
  }
}
