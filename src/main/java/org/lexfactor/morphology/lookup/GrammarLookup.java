package org.lexfactor.morphology.lookup;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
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
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.lexfactor.grammar.spelling.AffixStripper;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.DeepStack;

/**
 * Finds the derivations of a word without listing the lexicon's forms: it undoes affixes to find
 * stems, and derives only the chains that can give the word. Several threads may use it. Making one
 * and explaining need a deep stack, but analysing does not.
 */
public final class GrammarLookup implements WordLookup {
  /** To say why a word is unknown, about so many affixes are undone in any order. */
  private static final int EXPLAINED_AFFIXES = 6;

  private static final Pattern NAME = Pattern.compile("\\p{P}*[\\p{Lu}\\p{Lt}]");
  private static final Pattern DIGIT = Pattern.compile("\\p{N}");

  private final Deriver deriver;
  private final StemIndex stems;
  private final Bounds bounds;
  private final StemChart.Method method;
  private final long maxAnalyses;
  private final boolean parserHasMorePairs;
  private final Supplier<GrammarLookup> unnarrowed;
  private final Supplier<Deriver> asParser;

  /** Looks among these entries, and warns of rules that cannot be undone. */
  public GrammarLookup(Deriver deriver, List<Entry> entries, Warnings warnings) {
    this.deriver = deriver;
    stems = new StemIndex(deriver, entries, warnings);
    Respelling.warn(deriver.ruleSet(), stems, warnings);
    unnarrowed =
        Suppliers.memoize(
            () ->
                new GrammarLookup(
                    deriver.with(deriver.options().unnarrowed()), entries, Warnings.IGNORE));
    asParser = Suppliers.memoize(() -> deriver.with(deriver.options().withPairs(PairChoice.ALL)));
    bounds =
        Bounds.of(deriver.ruleSet())
            .withSilentRepeats(deriver.options().budget(Budget.HIDDEN_REPEATS));
    maxAnalyses =
        Math.min(deriver.options().budget(Budget.ANALYSES), deriver.options().maxReadings());
    Map<Integer, Inflection> inflections = new TreeMap<>();
    BitSet spelling = new BitSet();
    BitSet plain = new BitSet();
    for (LexicalRule rule : deriver.ruleSet().all()) {
      if (rule.inflection() != null) {
        spelling.set(rule.number());
        inflections.put(rule.number(), rule.inflection());
      } else {
        plain.set(rule.number());
      }
    }
    Supplier<List<BitSet>> feeders =
        Suppliers.memoize(() -> DeepStack.call(() -> deriver.ruleSet().feeding().before()));
    IntFunction<BitSet> before = rule -> feeders.get().get(rule);
    parserHasMorePairs =
        deriver.options().pairs() != PairChoice.ALL
            && inflections.values().stream().anyMatch(rule -> rule.writtenPairs().size() > 1);
    method =
        new StemChart.Method(
            new AffixStripper(inflections, stems.keys()),
            before,
            spelling,
            plain,
            deriver.options().budget(Budget.POSSIBLE_STEMS),
            stems::beginsOrEndsAStem,
            Suppliers.memoize(
                () -> DeepStack.call(() -> new StemFilter(stems.keys(), inflections, before))));
  }

  @Override
  public Analyses analyse(String word, Position position, Predicate<Entry> among) {
    return analyse(word, position, among, bounds, /* takesUnwanted= */ false);
  }

  @Override
  public Analyses analyse(
      String word, Position position, Predicate<Entry> among, List<String> chain) {
    return analyse(word, position, among, bounds.around(chain), /* takesUnwanted= */ false);
  }

  private Analyses analyse(
      String word,
      Position position,
      Predicate<Entry> among,
      Bounds within,
      boolean takesUnwanted) {
    Observations seen = new Observations();
    StemChart chart = chart(word, position, within, seen, takesUnwanted);
    List<StemIndex.Stem> found =
        stemsIn(chart).stream().filter(stem -> among.test(stem.entry)).toList();
    List<WordForm> derivations = new ArrayList<>();
    for (StemIndex.Stem stem : found) {
      Outputs outputs = deriver.walk(stem.member(deriver), within, chart, maxAnalyses);
      if (outputs.count() > maxAnalyses - derivations.size()) {
        throw refusal(word, position, "analyses", maxAnalyses);
      }
      derivations.addAll(outputs.derivations(maxAnalyses));
      seen.add(outputs.observations());
    }
    seen.endEntry();
    return new Analyses(derivations, seen, derivations.isEmpty() && parserTakes(found, chart));
  }

  private StemChart chart(
      String word, Position position, Bounds within, Observations seen, boolean takesUnwanted) {
    List<String> keys = keys(word, position);
    StemChart chart = new StemChart(keys, method, within, takesUnwanted);
    boolean isCutShort = !chart.isWhole() && within.endAllChains();
    if (isCutShort) {
      // A loose bound lets a rule that deletes be undone very often, where a few times may do.
      int few = deriver.options().budget(Budget.HIDDEN_REPEATS);
      chart = new StemChart(keys, method, within.withRepeats(few), takesUnwanted);
    }
    if (!chart.isWhole()) {
      throw refusal(word, position, "possible stems", method.maxSpellings());
    }
    if (isCutShort || !within.endAllChains()) {
      Bounds.Kind bound = isCutShort ? Bounds.Kind.STEMS : Bounds.Kind.SHORTENINGS;
      chart.cutRules().stream()
          .forEach(rule -> seen.shortened(bound, deriver.ruleSet().all().get(rule)));
    }
    return chart;
  }

  private SortedSet<StemIndex.Stem> stemsIn(StemChart chart) {
    SortedSet<StemIndex.Stem> found = new TreeSet<>(Comparator.comparingInt(stem -> stem.number));
    chart.cells().forEach(cell -> found.addAll(stems.spelled(cell.key)));
    return found;
  }

  @Override
  public Optional<Analyses> ifUnknown(String word, Position position) {
    return ifNoneIs(form -> true, word, position);
  }

  @Override
  public boolean hasOtherAccents(String word, Position position) {
    UnaryOperator<String> key = text -> WordKeys.trimmed(WordKeys.withAccentsAsTyped(text));
    String typed = key.apply(word);
    return ifNoneIs(form -> key.apply(form.spelling()).equals(typed), word, position).isPresent();
  }

  private Optional<Analyses> ifNoneIs(Predicate<Form> sought, String word, Position position) {
    Observations seen = new Observations();
    StemChart chart = chart(word, position, bounds, seen, /* takesUnwanted= */ false);
    SortedSet<StemIndex.Stem> found = stemsIn(chart);
    for (StemIndex.Stem stem : found) {
      FirstAnalysis search = new FirstAnalysis(chart, sought);
      seen.add(deriver.walk(stem.member(deriver), bounds, search, maxAnalyses).observations());
      if (search.isFound()) {
        return Optional.empty();
      }
    }
    seen.endEntry();
    return Optional.of(new Analyses(List.of(), seen, parserTakes(found, chart)));
  }

  @Override
  public List<Entry> withStem(String spelling) {
    return stems.spelled(WordKeys.ofTrimmed(spelling)).stream().map(stem -> stem.entry).toList();
  }

  @Override
  public List<List<String>> stemsOfSeveralWords() {
    return stems.keys().stream()
        .filter(key -> key.contains(" "))
        .map(Splitter.on(' ').omitEmptyStrings()::splitToList)
        .toList();
  }

  private boolean parserTakes(Collection<StemIndex.Stem> found, StemChart chart) {
    if (!parserHasMorePairs) {
      return false;
    }
    try {
      Deriver parser = asParser.get();
      return found.stream()
          .anyMatch(
              stem ->
                  parser.walk(parser.member(stem.entry), bounds, chart, maxAnalyses).count() > 0);
    } catch (LexiconException pastALimit) {
      // The answer that was asked for stands, and this was only to add a hint.
      return false;
    }
  }

  private List<String> keys(String word, Position position) {
    WordLookup.checkLength(word, position);
    return stems.padded(WordKeys.ofTrimmed(word));
  }

  private static LexiconException refusal(
      String word, Position position, String things, long limit) {
    return new LexiconException(
        position,
        excess(word, things, limit),
        Remedy.BOUND_REPEATS,
        Remedy.BOUND_CHAINS,
        Remedy.SKIP_RULES);
  }

  private static String excess(String word, String things, long limit) {
    return word + " has more " + things + " than the limit of " + Quantity.of(limit);
  }

  @Override
  public String explain(String word, Analyses none, Function<List<Remedy>, String> advice) {
    return leftOut(word).or(() -> nearestFailure(word)).orElse("no stem and affixes spell it")
        + (none.onlyForParser()
            ? ", but ACE's parser takes it" + advice.apply(List.of(Remedy.USE_ALL_PAIRS))
            : asGeneric(word).map(kind -> "; a generic entry may take it as " + kind).orElse(""));
  }

  /** Only token mapping or a tagger could tell for sure, so this goes by the look of the word. */
  @Override
  public Optional<String> asGeneric(String word) {
    if (deriver.grammar().generics().isEmpty()) {
      return Optional.empty();
    }
    if (NAME.matcher(word).lookingAt()) {
      return Optional.of("a name");
    }
    return DIGIT.matcher(word).find() ? Optional.of("a number") : Optional.empty();
  }

  @Override
  public Optional<String> whyNoWord(String word) {
    return deriver.options().onlyWords() ? leftOut(word) : Optional.empty();
  }

  /** Names a derivation of the word that only a description or a bound leaves out. */
  private Optional<String> leftOut(String word) {
    if (deriver.options().equals(deriver.options().unnarrowed())) {
      return Optional.empty();
    }
    try {
      // Without a bound, the states that the search has just met will do.
      GrammarLookup all = bounds.endAllChains() ? unnarrowed.get() : this;
      List<Derivation> found =
          all
              .analyse(word, Position.NONE, entry -> true, all.bounds, /* takesUnwanted= */ true)
              .forms()
              .stream()
              .map(Derivation.class::cast)
              .toList();
      List<Derivation> words =
          found.stream()
              .filter(one -> !deriver.options().onlyWords() || all.deriver.isWord(one.form()))
              .toList();
      if (!words.isEmpty()) {
        return Optional.of(UnknownWordExplainer.leftOut(words.get(0).origin()));
      }
      return found.isEmpty()
          ? Optional.empty()
          : Optional.of(UnknownWordExplainer.unfinished(found, all.deriver));
    } catch (LexiconException pastALimit) {
      return Optional.of("a bound may leave it out; without one, " + pastALimit.problem());
    }
  }

  private Optional<String> nearestFailure(String word) {
    List<String> keys = keys(word, Position.NONE);
    Bounds few = bounds.withRules(EXPLAINED_AFFIXES).withRepeats(1);
    return nearestFailure(new StemChart(keys, method.inAnyOrder(), few, /* takesUnwanted= */ false))
        .or(() -> nearestFailure(new StemChart(keys, method, bounds, /* takesUnwanted= */ false)));
  }

  private Optional<String> nearestFailure(StemChart chart) {
    for (StemChart.Cell cell : chart.cells()) {
      if (!stems.spelled(cell.key).isEmpty()) {
        StemIndex.Stem stem = stems.spelled(cell.key).get(0);
        return Optional.of(
            Family.shared(
                deriver,
                stem.member(deriver),
                family -> new UnknownWordExplainer(family).explain(cell)));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> implicitCut(Analyses found) {
    return found.seen().implicitCut().map(bounds::describe);
  }

  @Override
  public void warn(Observations seen, Warnings warnings) {
    seen.failed().forEach(entry -> deriver.warnOfFailure(entry, warnings));
    seen.warnOfCuts(bounds, "word", warnings);
  }
}
