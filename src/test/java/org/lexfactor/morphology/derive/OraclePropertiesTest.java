package org.lexfactor.morphology.derive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.Survey;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.tasks.paradigms.ParadigmOracle;
import org.lexfactor.testing.CrowdedGrammar;
import org.lexfactor.testing.OracleGrammar;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;

/**
 * Each view of the derivations agrees with the oracle, which has no automaton and no continuations.
 */
class OraclePropertiesTest {
  /** A random grammar, the oracle's derivations of it, and the warnings so far. */
  private record Trial(
      Grammar grammar,
      OracleGrammar oracle,
      List<OracleGrammar.Derivation> derivations,
      List<String> warnings) {
    Stream<Grammar.WordForm> rows() {
      return derivations.stream().map(OracleGrammar.Derivation::row);
    }
  }

  private static void check(
      long seed, BiFunction<Long, Path, SmallGrammar> writer, Consumer<Trial> check)
      throws IOException {
    try (Scratch folder = Scratch.create()) {
      Grammar.Pairs pairs = seed % 3 == 0 ? Grammar.Pairs.LAST : Grammar.Pairs.TIED;
      OracleGrammar oracle = new OracleGrammar(writer.apply(seed, folder.path()), pairs);
      List<String> warnings = new ArrayList<>();
      Grammar grammar =
          Lexfactor.create().withWarnings(warnings::add).grammar(folder.path()).withPairs(pairs);
      check.accept(new Trial(grammar, oracle, oracle.derivations(), warnings));
    }
  }

  @Property(tries = 30, seed = "91")
  void formsAreListedCountedChartedAndCompiledAsDerived(@ForAll long seed) throws IOException {
    check(
        seed,
        CrowdedGrammar::write,
        trial -> {
          assertThat(HashMultiset.create(trial.grammar.forms().toList()))
              .isEqualTo(HashMultiset.create(trial.rows().toList()));

          Multiset<String> counts = HashMultiset.create();
          trial
              .grammar
              .count()
              .forEach(one -> counts.add(one.entry(), one.forms().orElseThrow().intValueExact()));
          assertThat(counts)
              .isEqualTo(HashMultiset.create(trial.rows().map(Grammar.WordForm::entry).toList()));

          assertThat(Maps.filterValues(trial.grammar.rules().outputs(), count -> count > 0))
              .isEqualTo(
                  trial
                      .rows()
                      .filter(row -> !row.rules().isEmpty())
                      .collect(
                          Collectors.groupingBy(
                              row -> Iterables.getLast(row.rules()), Collectors.counting())));

          ParadigmOracle.check(trial.grammar.paradigms(), trial.rows(), List.of());

          assertThat(
                  trial
                      .grammar
                      .compile()
                      .collect(
                          Collectors.toMap(
                              Entry::name, entry -> trial.oracle.readings(entry.root()))))
              .isEqualTo(
                  trial.derivations.stream()
                      .collect(
                          Collectors.groupingBy(
                              OracleGrammar.Derivation::entry,
                              Collectors.mapping(
                                  OracleGrammar.Derivation::reading, Collectors.toSet()))));
        });
  }

  @Property(tries = 30, seed = "92")
  void aWordHasItsDerivationsUnlessAWarningSaysThatItMayNot(@ForAll long seed) throws IOException {
    check(
        seed,
        CrowdedGrammar::write,
        trial -> {
          ListMultimap<String, Grammar.WordForm> byWord =
              Multimaps.index(trial.rows().iterator(), row -> key(row.form()));
          for (String known : Iterables.limit(byWord.keySet(), 200)) {
            for (String word : List.of(known, key("b" + known))) {
              Multiset<Grammar.WordForm> found = HashMultiset.create(trial.grammar.lookup(word));
              Multiset<Grammar.WordForm> derived = HashMultiset.create(byWord.get(word));
              if (trial.warnings.stream()
                  .anyMatch(warning -> warning.contains("may not be found"))) {
                assertThat(Multisets.difference(found, derived)).isEmpty();
              } else {
                assertThat(found).as(word).isEqualTo(derived);
              }
            }
          }
        });
  }

  private static String key(String form) {
    return form.toLowerCase(Locale.ROOT).strip();
  }

  @Property(tries = 200, seed = "93")
  void aDuplicateIsFoundExactlyIfThereIsOne(@ForAll long seed) throws IOException {
    check(
        seed,
        OraclePropertiesTest::overlapping,
        trial -> {
          Survey survey = trial.grammar.survey();
          assertThat(survey.duplicatesComplete()).isTrue();
          assertThat(
                  survey.report().findings().stream()
                      .anyMatch(found -> found.kind().equals("duplicate")))
              .isEqualTo(hasDuplicate(trial));
        });
  }

  private static boolean hasDuplicate(Trial trial) {
    return Multimaps.index(trial.derivations, one -> List.of(one.entry(), key(one.form())))
        .asMap()
        .values()
        .stream()
        .flatMap(alike -> Lists.cartesianProduct(List.copyOf(alike), List.copyOf(alike)).stream())
        .anyMatch(
            two ->
                !two.get(0).rules().equals(two.get(1).rules())
                    && trial.oracle.subsumes(two.get(0).reading(), two.get(1).reading()));
  }

  /** Writes a few affixes in two slots, around stems of the same two letters. */
  private static SmallGrammar overlapping(long seed, Path folder) {
    Random random = new Random(seed);
    Supplier<String> letters =
        () ->
            random
                .ints(1 + random.nextInt(3), 0, 5)
                .mapToObj(i -> "aabbB".substring(i, i + 1))
                .collect(Collectors.joining());
    StringBuilder rules = new StringBuilder();
    for (int rule = 0; rule < 4; rule++) {
      int slot = random.nextInt(3) / 2;
      rules.append(
          "r%d := %s (* %s) %s item & [ STAGE s%d, KIND %s, ARGS < [ STAGE s%d ] > ].\n"
              .formatted(
                  rule,
                  random.nextBoolean() ? "%prefix" : "%suffix",
                  letters.get(),
                  List.of("", "", "", "(a *)", "(b ab)").get(random.nextInt(5)),
                  slot + 1,
                  List.of("stage", "bare", "bare", "done").get(random.nextInt(4)),
                  slot));
    }
    return new SmallGrammar(folder)
        .types("s0 := stage. s1 := stage. s2 := stage. item := sign & [ KIND stage ].")
        .entries(
            IntStream.range(0, 8)
                .mapToObj(
                    i ->
                        "e%d := item & [ STEM < \"%s\" >, STAGE s0 ]."
                            .formatted(i, i == 0 ? "dog" : letters.get() + letters.get()))
                .collect(Collectors.joining("\n")))
        .rules(rules.toString())
        .shuffled(random);
  }

  @Property(tries = 60, seed = "94")
  void theOrderOfTheEntriesChangesNoAnswerEvenWhereWorkRunsOut(@ForAll long seed)
      throws IOException {
    try (Scratch folder = Scratch.create()) {
      Random random = new Random(seed);
      SmallGrammar grammar = CrowdedGrammar.write(seed, folder.path());
      Budgets budgets =
          Budgets.USUAL
              .with(Budget.LEXICON_WORK, 1 << random.nextInt(20))
              .with(Budget.DUPLICATE_WORK, 1 << random.nextInt(12));
      Supplier<List<String>> answers =
          () ->
              Stream.of(
                      Cli.runWithin(budgets, new byte[0], "rules", folder.path(), "--json"),
                      Cli.runWithin(budgets, new byte[0], "forms", folder.path(), "--count"))
                  .flatMap(answer -> answer.ok().lines())
                  // Entries are named in the order of the lexicon, and so are their places.
                  .filter(line -> !line.contains("duplicate-entry"))
                  .map(line -> CharMatcher.is(',').trimTrailingFrom(line))
                  .sorted()
                  .toList();
      List<String> before = answers.get();
      grammar.shuffled(random);
      assertThat(answers.get()).isEqualTo(before);
    }
  }
}
