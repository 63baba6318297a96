package org.lexfactor.tasks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.FormCount;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.Survey;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.SmallGrammar;

/** The rule report and the counts claim no more than was seen. */
class ClaimsTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});

  @TempDir Path folder;

  private List<Grammar.Fault> duplicates() {
    Survey survey = LIBRARY.grammar(folder).survey();
    assertThat(survey.duplicatesComplete()).isTrue();
    return survey.report().findings().stream()
        .filter(one -> one.kind().equals("duplicate"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"dog, aba, ababa", "aba, dog, ababa", "Ant, aba, ababa", "Ant, a, aba"})
  void aStemThatOverlapsItsAffixesIsADuplicateWhereverItStands(
      String first, String second, String form) {
    new SmallGrammar(folder)
        .words(first, second)
        .rules("pre := %prefix (* ab) plural.\nsuf := %suffix (* ba) plural.");
    assertThat(duplicates())
        .singleElement()
        .extracting(Grammar.Fault::example)
        .asString()
        .startsWith(form + " (");
  }

  @Test
  void anEntryWhoseOtherStringsMakeTwoReadingsAlikeIsFound() {
    new SmallGrammar(folder)
        .types("keyed := sign & [ KEY string ].")
        .entries(
            """
            cat := keyed & [ STEM < "cat" >, STAGE bare, KEY "felines" ].
            pig := keyed & [ STEM < "pig" >, STAGE bare, KEY "pigs" ].
            """)
        .rules(
            """
            new := %suffix (* s) keyed & [ STAGE done, STEM < #k >, KEY #k, ARGS < [ STAGE bare ] > ].
            old := %suffix (* s) keyed & [ STAGE done, KEY #k, ARGS < [ STAGE bare, KEY #k ] > ].
            """);
    assertThat(duplicates())
        .singleElement()
        .extracting(Grammar.Fault::example)
        .asString()
        .startsWith("pigs (");
  }

  @Test
  void affixesThatDifferOnlyInCaseAreDuplicates() {
    new SmallGrammar(folder).rules("pl := %suffix (* s) plural.\nloud := %suffix (* S) plural.");
    assertThat(duplicates())
        .singleElement()
        .extracting(Grammar.Fault::message)
        .isEqualTo(
            "pl and loud overlap, and can give the same spelling and reading, apart from upper and lower case");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "marked & [ N many ] | marked | N: number → many",
        "marked & [ N dual ] | marked & [ N many ] | N: many → dual; N.PAIRED: (absent) → stage",
        "special | plural | the root: plural → special"
      })
  void theMoreGeneralOfTwoOutputsIsNamed(String narrow, String wide, String difference) {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types(
                """
            number := *top*. one := number. many := number. dual := many & [ PAIRED stage ].
            marked := plural & [ N number ]. special := plural.
            """);
    String rules = "a := %%suffix (* s) %s.\nb := %%suffix (* s) %s.";
    grammar.rules(rules.formatted(narrow, wide));
    assertThat(duplicates())
        .singleElement()
        .extracting(Grammar.Fault::message)
        .asString()
        .endsWith("dog + b has the more general reading (" + difference + ")");
    grammar.rules(rules.formatted(wide, narrow));
    assertThat(duplicates())
        .singleElement()
        .extracting(Grammar.Fault::message)
        .asString()
        .contains("dog + a has");
    grammar.rules(rules.formatted("marked & [ N one ]", "marked & [ N many ]"));
    assertThat(duplicates()).isEmpty();
  }

  @Test
  void aDefinitionThatClashesWithItsTypeIsAFinding() {
    SmallGrammar grammar = new SmallGrammar(folder);
    grammar.run("rules", "--strict").ok();

    grammar.entries(grammar.text("lexicon.tdl") + "ma := word & [ STEM < \"ma\" >, STAGE done ].");
    Cli result = grammar.run("rules", "--strict");
    assertThat(result.exitCode()).isOne();
    assertThat(result.out())
        .contains("lexicon.tdl:2:1: failed: ma does not unify with its own type", "STAGE");

    result = grammar.words("dog").phrases("bad := word & [ STAGE done ].").run("rules", "--strict");
    assertThat(result.exitCode()).isOne();
    assertThat(result.out())
        .contains("phrases.tdl:1:1: failed: the constraint of bad cannot be met");
  }

  @Test
  void aCountThatWasCutShortIsNoBareNumber() {
    assertThat(Cli.run("rules", "lexicon-samples/german", "--max-rules=1").ok())
        .containsPattern("(?m)^plural +at least 6$")
        .containsPattern("(?m)^dative-plural +none seen$");
  }

  @Test
  void noCountOfTheErgIsABareNumber() {
    String report = Cli.run("rules", SharedData.path("grammars/erg-2007")).ok();
    assertThat(report.substring(report.indexOf("\nrule ")).lines().skip(2))
        .hasSize(57)
        .allMatch(row -> row.matches("\\S+ +(at least [\\d,]+|none seen|endless)\\b.*"));
  }

  @Test
  void whatRestsOnHidingSaysSo() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types("item := sign & [ RELS list ]. late := stage.")
            .entries("dog := item & [ STEM < \"dog\" >, STAGE bare, RELS < > ].")
            .rules(
                """
            pl := %suffix (* s) item & [ STAGE late, RELS < >, ARGS < [ STAGE bare ] > ].
            caus := %suffix (* t) item & [ STAGE late, RELS < bare . #r >, ARGS < [ STAGE late, RELS #r ] > ].
            """);
    assertThat(grammar.run("forms").refusal())
        .contains("dog has outputs without end", "leaves out of account what grows in loops: RELS");
    assertThat(LIBRARY.grammar(folder).count())
        .containsExactly(new FormCount("dog", Optional.empty(), false));
    assertThat(grammar.run("rules").ok()).containsPattern("(?m)^pl +probably 1 ");

    grammar.words("dog").rules(SmallGrammar.RE);
    assertThat(grammar.run("forms").refusal())
        .contains("without end")
        .doesNotContain("out of account");
    assertThat(LIBRARY.grammar(folder).count())
        .containsExactly(new FormCount("dog", Optional.empty(), true));
  }

  @Test
  void aChainThatGoesOnToAnotherVariantOfItsOwnBeginningIsADuplicate() {
    new SmallGrammar(folder)
        .types("late := sign & [ STAGE done ].")
        .rules(
            """
          pl := %suffix (* s) (* z) late & [ ARGS < [ STAGE bare ] > ].
          devoice := %suffix (z s) late & [ ARGS < [ STAGE done ] > ].
          """);
    assertThat(duplicates())
        .singleElement()
        .extracting(Grammar.Fault::example)
        .isEqualTo("dogs (dog + pl) and dogs (dog + pl devoice)");
  }
}
