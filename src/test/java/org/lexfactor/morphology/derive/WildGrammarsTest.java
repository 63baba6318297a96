package org.lexfactor.morphology.derive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.Entry;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomGrammar;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;

/** On random grammars in many scripts, every command agrees with the list of forms. */
class WildGrammarsTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});

  private static void check(long seed, Consumer<Grammar> check) throws IOException {
    try (Scratch folder = Scratch.create()) {
      RandomGrammar.wild(seed).writeTo(folder.path());
      check.accept(
          LIBRARY
              .grammar(folder.path())
              .withPairs(Grammar.Pairs.values()[Math.floorMod(seed, 3)])
              .withMaxRepeats(2)
              .withMaxRules(3));
    }
  }

  @Property(tries = 400, seed = "51")
  void lookupFindsAllThatFormsListsAndNothingElse(@ForAll long seed) throws IOException {
    check(
        seed,
        grammar -> {
          Set<Grammar.WordForm> listed = grammar.forms("FLAG", "KEY").collect(Collectors.toSet());
          listed.stream()
              .collect(Collectors.groupingBy(Grammar.WordForm::form))
              .forEach(
                  (word, rows) -> {
                    List<Grammar.WordForm> found =
                        grammar.lookup(
                            Normalizer.normalize(word, Normalizer.Form.NFC), "FLAG", "KEY");
                    assertThat(found)
                        .as(word)
                        .containsAll(rows)
                        .doesNotHaveDuplicates()
                        .allMatch(listed::contains);
                  });
        });
  }

  @Property(tries = 100, seed = "52")
  void compileHoldsTheSpellingsOfForms(@ForAll long seed) throws IOException {
    Pattern stem =
        Pattern.compile(
            "STEM (?:cons\\[FIRST \"([^\"]*)\"\\[],REST )(?:cons\\[FIRST \"([^\"]*)\"\\[],REST )?null");
    check(
        seed,
        grammar -> {
          Set<String> compiled = new HashSet<>();
          for (Entry entry : grammar.compile().toList()) {

            for (String reading : Oracle.readings(entry)) {
              Matcher words = stem.matcher(reading);
              assertThat(words.find()).as(reading).isTrue();
              compiled.add(
                  entry.name()
                      + " "
                      + words.group(1)
                      + (words.group(2) == null ? "" : " " + words.group(2)));
            }
          }
          assertThat(compiled)
              .isEqualTo(
                  grammar
                      .forms()
                      .map(row -> row.entry() + " " + row.form())
                      .collect(Collectors.toSet()));
        });
  }

  @Property(tries = 300, seed = "53")
  void theRulesThatFeedEachOtherAreThoseInARowInSomeChain(@ForAll long seed) throws IOException {
    check(seed, WildGrammarsTest::assertFeeding);
  }

  @Property(tries = 100, seed = "54")
  void thatHoldsWhereChainsMeetAndTheConfigurationBoundsThem(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    try (Scratch folder = Scratch.create()) {
      // Each rule sets a flag, and may need others; one with a silent affix counts for the bound.
      new SmallGrammar(folder.path())
          .flags(
              5,
              (rule, flag) -> flag < rule && random.nextInt(3) == 0,
              rule -> random.nextBoolean() ? "%suffix (* *)" : "")
          .settings("ortho-max-rules := " + (1 + random.nextInt(5)) + ".");
      assertFeeding(LIBRARY.grammar(folder.path()));
    }
  }

  private static void assertFeeding(Grammar grammar) {
    Set<List<String>> listed = new HashSet<>();
    grammar
        .forms()
        .map(Grammar.WordForm::rules)
        .forEach(
            chain ->
                IntStream.range(1, chain.size())
                    .forEach(i -> listed.add(chain.subList(i - 1, i + 1))));
    Set<List<String>> reported = new HashSet<>();
    grammar
        .rules()
        .feeds()
        .forEach((rule, fed) -> fed.forEach(next -> reported.add(List.of(rule, next))));
    assertThat(reported).isEqualTo(listed);
  }
}
