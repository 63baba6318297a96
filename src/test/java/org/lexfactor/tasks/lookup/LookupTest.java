package org.lexfactor.tasks.lookup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.RandomGrammar;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;

class LookupTest {
  private static String key(String form) {
    return Normalizer.normalize(form, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static List<String> rows(Cli result) {
    assertThat(result.exitCode()).as(result.err()).isLessThan(2);
    return result.out().lines().skip(1).toList();
  }

  @Property(tries = 150, seed = "21")
  void aWordHasJustTheRowsOfFormsThatHaveIt(@ForAll long seed) throws IOException {
    try (Scratch folder = Scratch.create()) {
      boolean loops = seed % 2 == 0;
      SmallGrammar grammar =
          (loops ? RandomGrammar.looping(seed) : RandomGrammar.finite(seed))
              .withOpenSpellings()
              .writeTo(folder.path());
      List<Object> options = new ArrayList<>(RandomGrammar.WHOLE);
      options.add("--pairs=" + List.of("last", "tied", "all").get(Math.floorMod(seed, 3)));
      if (loops) {
        options.addAll(List.of("--max-repeats=2", "--max-rules=4"));
      }
      List<String> forms = rows(grammar.run("forms", options.toArray()));
      Set<String> known =
          forms.stream().map(row -> key(row.split("\t")[0])).collect(Collectors.toSet());
      Set<String> words = new TreeSet<>(known);
      known.forEach(word -> words.addAll(List.of(word + "a", "b" + word)));
      List<String> expected = new ArrayList<>(forms);
      Sets.difference(words, known).forEach(word -> expected.add(word + "\t".repeat(6)));

      options.addAll(0, List.of("lookup", folder.path()));
      assertThat(
              rows(Cli.pipe(String.join("\n", words), options.toArray())).stream()
                  .sorted()
                  .toList())
          .isEqualTo(expected.stream().sorted().toList());
    }
  }

  @Test
  void aGrammarWithoutEndNeedsNoBound(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder).rules(SmallGrammar.RE + "pl := %suffix (* s) plural.");
    Cli result = grammar.run("lookup", "RE".repeat(150) + "dogs", "-q");
    assertThat(rows(result))
        .containsExactly("re".repeat(150) + "dogs\tdog\t" + "re ".repeat(150) + "pl");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void aWordPastABoundIsUnknownWithAWarning(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder).rules(SmallGrammar.RE).settings("ortho-max-rules := 3.");
    Cli result = grammar.run("lookup", "reredog", "rerereredog");
    assertThat(rows(result)).containsExactly("reredog\tdog\tre re", "rerereredog\t\t");
    assertThat(result.err()).contains("ortho-max-rules := 3 cut derivations short for 1 word");
  }

  @Test
  void aSilentRuleThatFeedsItselfAppliesTwice(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder).rules("same := word & [ STEM #s, ARGS < word & [ STEM #s ] > ].");
    Cli result = grammar.run("lookup", "dog");
    assertThat(rows(result)).containsExactly("dog\tdog\t", "dog\tdog\tsame", "dog\tdog\tsame same");
    assertThat(result.err())
        .contains("cut derivations short for 1 word", "repeat: same", "--max-repeats");
    assertThat(rows(grammar.run("lookup", "dog", "--max-repeats", 4))).hasSize(5);
  }

  @Test
  void aRuleMayWearAStemDown(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .words("baaaaa")
            .rules("cut := %suffix (a *) word & [ ARGS < word > ].");
    assertThat(rows(grammar.run("lookup", "b"))).containsExactly("b\tbaaaaa\tcut cut cut cut cut");
  }

  @Test
  void pastALimitTheRefusalIsPlain(@TempDir Path folder) {
    SmallGrammar grammar = new SmallGrammar(folder).flags(12);
    assertThat(grammar.run("lookup", "dog").refusal())
        .contains("dog has more analyses than the limit of 100,000");
    assertThat(Cli.pipe("x\n" + "a".repeat(1_001), "lookup", folder).refusal())
        .contains("<stdin>:2:1", "more characters than the limit of 1,000");
    new SmallGrammar(folder).rules("swap := %suffix (g k) (k g) word & [ ARGS < word > ].");
    assertThat(grammar.run("lookup", "dog").refusal()).contains("without end", "swap");
  }

  @Test
  void anUnknownWordHasARowAndAReason(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder).words("dog", "fly").rules("pl := %suffix (* s) (y ies) plural.");
    Cli result = grammar.run("lookup", "dogss", "flys", "cat", "--to", "text");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "pl fails on dog + pl: bare and done do not unify at STAGE",
            "pl spells fly as flies",
            "no stem");
    assertThat(rows(grammar.run("lookup", "cat", "--show", "STAGE"))).containsExactly("cat\t\t\t");
  }

  @Test
  void aRuleThatRespellsByItsConstraintsIsWarnedOf(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .rules("twice := plural & [ STEM < #1, #1 >, ARGS < [ STEM < #1 > ] > ].");
    assertThat(grammar.run("lookup", "dog dog").err())
        .contains("twice sets the spelling by its constraints");
  }

  static Stream<byte[]> wordLists() {
    return Stream.of(
        "\uFEFFWörter\r\n\r\n  klar \r\n".getBytes(UTF_8),
        "Wo\u0308rter\nklar".getBytes(StandardCharsets.UTF_16),
        "\"Wörter\";;\n;;\nklar;;\n".getBytes(ISO_8859_1),
        "My words\nGloss;FORM\nwords; Wörter\nclear;\"klar\"\n".getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("wordLists")
  void aWordListMayComeFromASpreadsheet(byte[] list) {
    assertThat(Cli.pipe(list, "lookup", "lexicon-samples/german").ok())
        .isEqualTo("form\tentry\trules\nWörter\twort\tplural\nklar\tklar\t\n");
  }

  @ParameterizedTest
  @CsvSource({
    "حق\u0651, %suffix (* \u064F), حق\u0651\u064F",
    "حق\u0651, %suffix (* \u064F), حق\u064F\u0651",
    "حق\u0651\u064F, %suffix (\u064F \u064E), حق\u0651\u064E",
    "İz, %prefix (i e), ez",
    "'a  b ', %prefix (* un), una b",
    "' \uFEFFa', %suffix (* s), as",
    "a\u00A0b, %suffix (* s), a\u00A0bs"
  })
  void aWordIsFoundHoweverItsMarksAreSortedAndItsLettersLowered(
      String stem, String affix, String word, @TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .entries("it := word & [ STEM < \"" + stem + "\" > ].")
            .rules("pl := " + affix + " plural.");
    assertThat(rows(grammar.run("lookup", word))).singleElement().asString().endsWith("\tit\tpl");
  }

  @Test
  void aWordThatOnlyTheParserTakesIsToldFromOneThatItRefuses(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder).words("fly").rules("pl := %suffix (* s) (y ies) plural.");
    Cli result = grammar.run("lookup", "flys", "flyss", "--to=text");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out())
        .containsOnlyOnce("as flies, but ACE's parser takes it; look it up with --pairs all");
    assertThat(grammar.run("lookup", "flys", "flyss").err())
        .contains("parser takes flys, since", "--pairs all");
    assertThat(rows(grammar.run("lookup", "flys", "--pairs=all"))).containsExactly("flys\tfly\tpl");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dog\ndogs\nform, shape\ncat",
        "form, shape\ndog\ndogs\ncat",
        "dog\ndogs\ncat\nform;shape",
        "dog\nform\n{\ncat"
      })
  void aLineLikeAHeaderIsOneMoreWordOfAList(String list, @TempDir Path folder) {
    new SmallGrammar(folder).words("dog", "cat");
    assertThat(rows(Cli.pipe(list, "lookup", folder)))
        .map(row -> row.split("\t")[0])
        .isEqualTo(list.lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsv", "csv", "jsonl"})
  void whatFormsWroteIsLookedUp(String format, @TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .entries(
                "a := word & [ STEM < \"\\\"a, b\\\"\" > ].\nb := word & [ STEM < \"\\\"\\\"\" > ].");
    assertThat(Cli.pipe(grammar.run("forms", "--to", format).bytes(), "lookup", folder).ok())
        .isEqualTo(grammar.run("forms").ok());
  }

  @Test
  void whatIsPassedOverInATableIsReported(@TempDir Path folder) {
    new SmallGrammar(folder);
    assertThat(Cli.pipe("Nouns\nform,gloss\ndog,a\n,b\n", "lookup", folder).err())
        .contains(
            "<stdin>:1:1: warning: this line is taken for a title, and passed over: Nouns",
            "1 row without a form");
  }

  @Test
  void anEntryThatClashesWithItsTypeIsWarnedOf(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .entries("ma := word & [ STEM < \"ma\" >, STAGE done ].\npa := word & [ STAGE done ].");
    Cli result = grammar.run("lookup", "ma", "mas");
    assertThat(result.exitCode()).isOne();
    assertThat(result.err())
        .containsOnlyOnce("lexicon.tdl:1:1: warning: ma does not unify with its own type")
        .contains("lexicon.tdl:2:1: warning: pa does not unify with its own type");
    assertThat(grammar.run("lookup", "dog").err()).doesNotContain("ma does not");
  }

  @ParameterizedTest
  @ValueSource(strings = {"STEM #s & < \"cat\" >", "STEM #s & < #k >, KEY #k"})
  void aRuleThatFillsAnOpenSpellingInIsWarnedOf(String input, @TempDir Path folder) {
    String fill =
        "fill := sign & [ STEM #s, STAGE late, ARGS < [ STAGE done, " + input + " ] > ].\n";
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types("late := stage. keyed := sign & [ KEY \"cat\" ]. both := keyed & plural.")
            .rules(fill + "op := plural.");
    assertThat(grammar.run("forms").ok()).contains("cat\tdog\top fill");
    assertThat(grammar.run("lookup", "cat").err())
        .contains("fill sets the spelling by its constraints");

    grammar.rules(fill + "op := plural & [ STEM #s, ARGS < [ STEM #s ] > ].");
    assertThat(grammar.run("lookup", "cat").err()).doesNotContain("warning");
  }

  private static Stream<Arguments> deletingAffixes() {
    String consonants = "bcdfghklmnprstv";
    String spelledOut =
        consonants.chars().mapToObj("(%c *)"::formatted).collect(Collectors.joining(" "));
    return Stream.of("%suffix (* a) (!c *)", "%suffix (* a) " + spelledOut, "%prefix (* a) (!c *)")
        .map(affix -> Arguments.of("%(letter-set (!c " + consonants + "))\n", affix));
  }

  @ParameterizedTest
  @MethodSource("deletingAffixes")
  void anAffixIsUndoneOnlyTowardStemsThatTheLexiconHas(
      String letters, String affix, @TempDir Path folder) {
    StringBuilder types = new StringBuilder("s0 := stage.\n");
    StringBuilder rules = new StringBuilder(letters);
    for (int i = 1; i <= 7; i++) {
      types.append("s%d := stage.\n".formatted(i));
      rules.append(
          "r%d := %s sign & [ STAGE s%d, ARGS < [ STAGE s%d ] > ].\n"
              .formatted(i, affix, i, i - 1));
    }
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types(types.toString())
            .entries("e := sign & [ STEM < \"strkspatakstrs\" >, STAGE s0 ].")
            .rules(rules.toString());
    Cli forms = grammar.run("forms");
    assertThat(rows(forms)).hasSize(8);
    assertThat(Cli.pipe(forms.bytes(), "lookup", folder).ok()).isEqualTo(forms.ok());
    assertThat(grammar.run("lookup", "pota", "--to=text").out())
        .contains("no stem and affixes spell it");
  }

  @Test
  void aWordWithManyAffixesIsExplainedToo(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .entries("dog := sign & [ STEM < \"dog\" >, STAGE done ].")
            .rules(SmallGrammar.RE);
    assertThat(grammar.run("lookup", "re".repeat(12) + "dog", "--to=text").out())
        .contains("re fails on dog");
  }

  @Test
  void aLooseBoundOnADeletingRuleGivesTheNearAnalysesAndAWarning(@TempDir Path other) {
    Cli result =
        new SmallGrammar(other)
            .words("pat")
            .rules(
                """
              %(letter-set (!c bcdfghjklmnpqrt))
              r := %suffix (* a) (!c *) (!ca !c!c) sign & [ STAGE bare, ARGS < [ STAGE bare ] > ].
              """)
            .run("lookup", "pa", "--max-rules=6");
    assertThat(result.ok()).contains("pa\tpat\tr\n");
    assertThat(result.err())
        .contains("the limit on possible stems cut derivations short for 1 word");
  }
}
