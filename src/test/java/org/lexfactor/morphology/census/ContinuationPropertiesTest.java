package org.lexfactor.morphology.census;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lexfactor.FormCount;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.testing.CrowdedGrammar;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomGrammar;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;

/** What rests on continuations agrees with the plain list of forms, which derives each spelling. */
class ContinuationPropertiesTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});

  private static void check(long seed, Consumer<Grammar> check) throws IOException {
    try (Scratch folder = Scratch.create()) {
      Random random = new Random(seed);
      boolean isWild = random.nextInt(4) == 0;
      if (isWild) {
        RandomGrammar.wild(seed).writeTo(folder.path());
      } else {
        CrowdedGrammar.write(random.nextLong(), folder.path());
      }
      Grammar grammar =
          LIBRARY.grammar(folder.path()).withPairs(Grammar.Pairs.values()[random.nextInt(3)]);
      if (isWild) {
        grammar = random.nextBoolean() ? grammar.withMaxRules(4) : grammar.withMaxRepeats(1);
      }
      check.accept(random.nextInt(4) == 0 ? grammar.where("[ FLAG done ]") : grammar);
    }
  }

  @Property(tries = 500, seed = "61")
  void eachEntryIsCountedAsItIsListed(@ForAll long seed) throws IOException {
    check(
        seed,
        grammar -> {
          Map<String, Long> listed =
              grammar
                  .forms()
                  .collect(Collectors.groupingBy(Grammar.WordForm::entry, Collectors.counting()));
          for (FormCount count : grammar.count()) {
            assertThat(count.complete()).isTrue();
            assertThat(count.forms())
                .as(count.entry())
                .contains(BigInteger.valueOf(listed.getOrDefault(count.entry(), 0L)));
          }
        });
  }

  @Property(tries = 200, seed = "62")
  void eachRuleIsCountedAsItIsListed(@ForAll long seed) throws IOException {
    check(
        seed,
        grammar ->
            assertThat(Maps.filterValues(grammar.rules().outputs(), count -> count > 0))
                .isEqualTo(
                    grammar
                        .forms()
                        .map(Grammar.WordForm::rules)
                        .filter(chain -> !chain.isEmpty())
                        .collect(
                            Collectors.groupingBy(Iterables::getLast, Collectors.counting()))));
  }

  @Property(tries = 200, seed = "63")
  void aSampleIsPartOfTheListOrAllOfIt(@ForAll long seed) throws IOException {
    check(
        seed,
        grammar -> {
          Multiset<Grammar.WordForm> listed = HashMultiset.create(grammar.forms("FLAG").toList());
          List<Grammar.WordForm> some = grammar.sample(10, seed, "FLAG");

          assertThat(some)
              .hasSize(Math.min(10, listed.size()))
              .isEqualTo(grammar.sample(10, seed, "FLAG"));
          assertThat(Multisets.containsOccurrences(listed, HashMultiset.create(some))).isTrue();
          assertThat(
                  listed.equals(
                      HashMultiset.create(grammar.sample(listed.size() + 1, seed, "FLAG"))))
              .isTrue();
        });
  }

  /** With {@code --chains}, each entry is derived and packed for itself. */
  @Property(tries = 200, seed = "64")
  void entriesThatShareAContextAreCompiledToTheirOwnReadings(@ForAll long seed) throws IOException {
    try (Scratch folder = Scratch.create()) {
      SmallGrammar grammar = CrowdedGrammar.write(seed, folder.path());
      Cli apart = grammar.run("compile", "--chains", folder.path().resolve("chains.tsv"));
      Cli shared = grammar.run("compile", "--classes");

      assertThat(readings(shared.ok())).isEqualTo(readings(apart.ok()));
      assertThat(shared.err()).isEqualTo(apart.err());
    }
  }

  private static Map<String, Object> readings(String tdl) {
    return LIBRARY.parse(tdl).stream().collect(Collectors.toMap(Entry::name, Oracle::readings));
  }
}
