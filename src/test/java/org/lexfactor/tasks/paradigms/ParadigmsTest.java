package org.lexfactor.tasks.paradigms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Paradigm;
import org.lexfactor.testing.SmallGrammar;

class ParadigmsTest {
  private static final Path TURKISH = Path.of("lexicon-samples/turkish");
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});

  @TempDir Path folder;

  private static List<String> affixes(Grammar grammar) {
    return grammar.paradigms().get(0).slots().stream()
        .flatMap(slot -> slot.choices().stream())
        .filter(choice -> !choice.rules().isEmpty())
        .map(Paradigm.Choice::affix)
        .toList();
  }

  @Test
  void theTurkishSampleHasVowelHarmonyAndNoFinding() {
    Grammar turkish = LIBRARY.grammar(TURKISH).words();
    assertThat(turkish.forms().map(Grammar.WordForm::form))
        .contains(
            "evlerimizden",
            "kızlarınız",
            "gözümüzü",
            "okulun",
            "atta",
            "kediye",
            "bulunmadık",
            "okumuşsunuz",
            "öptüler")
        .doesNotContain("evlar", "atda", "sevmişk", "sevdiz");
    assertThat(turkish.rules().findings()).isEmpty();
    ParadigmOracle.check(
        turkish.paradigms("TENSE", "AGR"), turkish.forms("TENSE", "AGR"), List.of("TENSE", "AGR"));
  }

  @Test
  void aChoiceShowsWhatItDoesToTheExample() {
    new SmallGrammar(folder)
        .words("fly", "dog")
        .rules(
            """
            a := %suffix (* s) (y ies) plural.
            b := %suffix (* -ka) plural.
            c := %suffix (* e) (* a) plural.
            d := %suffix (* x) (y *) plural.
            e := %suffix (* ed) plural.
            f := plural & [ STEM #s, ARGS < [ STEM #s ] > ].
            g := %prefix (* un) plural.
            """)
        .file("irregs.tab", "flew e fly");
    assertThat(affixes(LIBRARY.grammar(folder).withEntries("fly")))
        .containsExactly("-y → -ies", "-ka", "-e ~ -a", "-y → ∅", "fly → flew", "", "un-");
    assertThat(affixes(LIBRARY.grammar(folder)))
        .containsExactly("-s", "-ka", "-e ~ -a", "-x", "-ed", "", "un-");
  }

  @Test
  void aSequenceShowsWhatItsRulesDoAfterEachOther() {
    new SmallGrammar(folder)
        .words("go")
        .rules(
            SmallGrammar.RE
                + "ed := %suffix (* ed) sign & [ STAGE bare, ARGS < [ STAGE bare ] > ].")
        .file("irregs.tab", "went ed go");
    assertThat(affixes(LIBRARY.grammar(folder)))
        .containsExactly("re-", "go → went", "re- -ed", "re- go → went");
    new SmallGrammar(folder)
        .rules(
            SmallGrammar.RE
                + "s := %suffix (* s) (* z) sign & [ STAGE bare, ARGS < [ STAGE bare ] > ].")
        .file("irregs.tab", "");
    assertThat(affixes(LIBRARY.grammar(folder))).contains("-s ~ -z", "re- (-s ~ -z)");
  }

  @Test
  void anAccentStaysOnItsLetter() {
    new SmallGrammar(folder).words("ba\u0301").rules("low := %suffix (a\u0301 a\u0300) plural.");
    assertThat(affixes(LIBRARY.grammar(folder))).containsExactly("-a\u0301 → -a\u0300");
  }

  @Test
  void variantsThatMayHaveBeenMissedAreMarked() {
    String many =
        IntStream.range(0, 70).mapToObj(i -> "(* x" + i + ")").collect(Collectors.joining(" "));
    new SmallGrammar(folder)
        .types("half := stage.")
        .rules(
            "x := %suffix "
                + many
                + " sign & [ STAGE half, ARGS < [ STAGE bare ] > ].\n"
                + "s := %suffix (* s) (69 z) sign & [ STAGE done, ARGS < [ STAGE half ] > ].");
    assertThat(affixes(LIBRARY.grammar(folder))).last().isEqualTo("-s ~ …");
  }

  @Test
  void rulesThatComeInEitherOrderShareASlot() {
    Paradigm lieben =
        LIBRARY.grammar(Path.of("lexicon-samples/german")).withEntries("lieben").paradigms().get(0);
    assertThat(Iterables.getOnlyElement(lieben.slots()).choices())
        .extracting(choice -> String.join(" ", choice.rules()))
        .containsExactly(
            "",
            "complement-extraction",
            "finitivization",
            "complement-extraction finitivization",
            "finitivization complement-extraction");
  }

  @Test
  void aLoopGoesRoundOnceUnlessMoreIsAllowed() {
    SmallGrammar grammar = new SmallGrammar(folder).rules(SmallGrammar.RE);
    Cli once = grammar.run("paradigms");
    assertThat(once.ok()).startsWith("dog: 2 cells");
    assertThat(once.err()).contains("the bound of 1 use of each rule cut derivations short");
    assertThat(grammar.run("paradigms", "--max-repeats=3").ok())
        .startsWith("dog: 4 cells")
        .contains("re- re- re-  re re re");
  }

  @Test
  void aDescriptionStandsInThePlaceOfWords() {
    assertThat(Cli.run("paradigms", TURKISH, "--entry=ev", "--where=[ STAGE open ]").ok())
        .startsWith("ev: 10 cells = 2 × 5");
    Cli none = Cli.run("paradigms", TURKISH, "--entry=ev", "--where=[ STAGE open ]", "--words");
    assertThat(none.exitCode()).isEqualTo(1);
    assertThat(none.err()).contains("no form fits the description in 1 entry: ev");
  }

  @Test
  void entriesWithoutAWordAreCountedInOneWarning() {
    Cli result =
        Cli.run(
            "paradigms",
            TURKISH,
            "--skip-rule=past",
            "--skip-rule=conditional",
            "--skip-rule=evidential");
    assertThat(result.ok()).startsWith("ev and 9 more").doesNotContain("sev");
    assertThat(result.err())
        .containsOnlyOnce("there is no word of 16 entries: sev, gör")
        .contains("1 inflection class for 10 of 26 entries");
  }

  @Test
  void aClassWithTooManyChoicesIsNamedAndLeftOut() {
    SmallGrammar grammar = new SmallGrammar(folder).flags(8);
    Cli result = grammar.file("old.txt", "kept").run("paradigms", "-o", folder.resolve("old.txt"));
    assertThat(folder.resolve("old.txt")).hasContent("kept");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("no paradigm is shown for 1 entry: dog", "--max-rules");
    assertThat(grammar.run("paradigms", "--max-rules=2").ok()).startsWith("dog: 65 cells");
  }

  @Test
  void cellsAreCountedPastAnyList() {
    StringBuilder types =
        new StringBuilder("level := *top*. item := sign & [ LEVEL level ]. l0 := level.\n");
    StringBuilder rules = new StringBuilder();
    for (int slot = 0; slot < 25; slot++) {
      types.append("l%d := level.\n".formatted(slot + 1));
      for (int i = 0; i < 10; i++) {
        rules.append(
            "r%d-%d := %%suffix (* %d) item & [ LEVEL l%d, ARGS < [ LEVEL l%d ] > ].\n"
                .formatted(slot, i, i, slot + 1, slot));
      }
    }
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types(types.toString())
            .entries("x := item & [ STEM < \"x\" >, LEVEL l0 ].")
            .rules(rules.toString());
    assertThat(grammar.run("paradigms", "--where=[ LEVEL l25 ]", "--to=json").ok())
        .contains("\"cells\":1" + "0".repeat(25) + ",");
  }

  @Test
  void theJsonIsWhatTheLibraryGives() {
    Path file = folder.resolve("out.json");
    Cli.run("paradigms", TURKISH, "--entry=sev", "--show=POL", "-o", file, "--skip-rule=?-*").ok();
    Paradigm sev =
        LIBRARY.grammar(TURKISH).withEntries("sev").withoutRules("?-*").paradigms("POL").get(0);
    assertThat(sev.groups())
        .extracting(group -> group.cases().intValue())
        .containsExactly(2, 2, 3, 2);
    assertThat(file)
        .content(StandardCharsets.UTF_8)
        .startsWith(
            "{\"classes\":[\n{\"entries\":[\"sev\"],\"stem\":\"sev\",\"cells\":24,\"slots\":[[\"passive\"],[\"negative\"],")
        .contains(
            """
            {"slots":[1],"paths":["POL"],"cases":2,"lines":[{"choices":[[0]],"values":[["aff"]]},{"choices":[[1]],"values":[["neg"]]}]}""");
  }

  @Test
  void onlyTheVariantsAreShownThatWordsHave() {
    String step = "%s := %%suffix %s item & [ AT %s, ARGS < [ AT %s ] > ].\n";
    new SmallGrammar(folder)
        .types("at := *top*. s0 := at. s1 := at. s2 := at. s3 := at. item := sign & [ AT at ].")
        .entries("tal := item & [ STEM < \"tal\" >, AT s0 ].")
        .rules(
            step.formatted("a", "(* e) (* a)", "s1", "s0")
                + step.formatted("b", "(e ek) (a aq)", "s2", "s1")
                + step.formatted("c", "(q qi)", "s3", "s2"));
    assertThat(affixes(LIBRARY.grammar(folder).where("[ AT s2 ]")))
        .containsExactly("-e ~ -a", "-k ~ -q");
    assertThat(affixes(LIBRARY.grammar(folder).where("[ AT s3 ]")))
        .containsExactly("-a", "-q", "-i");
  }

  @Test
  void theAffixesOfASequenceStandAsInTheWord() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .rules(
                SmallGrammar.RE
                    + SmallGrammar.RE.replace("re :=", "un :=").replace("* re", "* un"));
    assertThat(grammar.run("lookup", "unredog").ok()).contains("re un");
    assertThat(grammar.run("paradigms").ok()).contains("un- re-  re un", "re- un-  un re");
  }

  @Test
  void theExampleIsTheFirstEntryWithoutIrregularForms() {
    SmallGrammar grammar =
        new SmallGrammar(folder).words("ox", "dog", "cat").file("irregs.tab", "oxen pl ox");

    assertThat(grammar.run("paradigms").ok()).startsWith("dog and 2 more").doesNotContain("-en");
    assertThat(grammar.run("paradigms", "--to=json").ok())
        .contains("\"entries\":[\"ox\",\"dog\",\"cat\"],\"stem\":\"dog\"");
    assertThat(grammar.run("paradigms", "--entry=ox").ok()).contains("-en");
  }
}
