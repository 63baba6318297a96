package org.lexfactor.tasks.forms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.Tdl;

class FormsTest {
  private static final String GERMAN = "lexicon-samples/german";

  private SmallGrammar grammar;

  @BeforeEach
  void create(@TempDir Path folder) {
    grammar = new SmallGrammar(folder);
  }

  @Test
  void aPathMayBeCutAtTheFront() {
    assertThat(Cli.run("forms", GERMAN, "--show", "HEAD.NUM", "--show", "CASE").ok())
        .startsWith("form\tentry\trules\tHEAD.NUM\tCASE\n")
        .contains("Wörtern\twort\tplural dative-plural\tpl\tdat\n", "\nklar\tklar\t\t\t\n");
  }

  @Test
  void equallyShortPathsAreAllTakenWithOneWarning() {
    grammar
        .types("box := *top* & [ X stage ].\nword :+ [ A box, B box, C box ].")
        .entries("dog := word & [ STEM < \"dog\" >, A #1 & [ X bare ], B.X done, C #1 ].");
    Cli result = grammar.run("forms", "--show", "x", "--show", "STEM");
    assertThat(result.ok()).contains("dog\tdog\t\tbare | done\t< \"dog\" >\n");
    assertThat(result.err()).containsOnlyOnce("x can mean A.X and B.X");
  }

  @Test
  void aMisspelledFeatureIsRefusedWithANearName() {
    assertThat(grammar.run("forms", "--show", "STGAE").refusal()).contains("did you mean STAGE?");
    assertThat(grammar.run("forms", "--where", "[ STAGE dnoe ]").refusal())
        .contains("did you mean done?");
  }

  @Test
  void aDescriptionSelectsAndChangesNothing() {
    grammar.words("dog", "cat");
    assertThat(grammar.run("forms", "--where", "[ STEM < \"cats\" > ]").ok())
        .isEqualTo("form\tentry\trules\ncats\tcat\tpl\n");
    assertThat(
            Cli.run(
                    "forms",
                    GERMAN,
                    "--entry",
                    "frau",
                    "--where",
                    "[ HEAD.CASE nom ]",
                    "--show",
                    "CASE")
                .ok())
        .endsWith("Frau\tfrau\t\tcase\nFrauen\tfrau\tplural\tnon-dat\n");
    assertThat(grammar.run("forms", "--where", "[ STEM < > ]").exitCode()).isEqualTo(1);
  }

  @Test
  void keptPathsLoseTheTypesOnTheWay() {
    Cli result = Cli.run("compile", GERMAN, "--entry", "frau", "--keep", "NUM", "--keep", "CASE");
    assertThat(Oracle.readings(Tdl.entry(result.ok())))
        .isEqualTo(
            Oracle.readings(
                Tdl.entry(
                    "frau := [ HEAD [ NUM sg, CASE case ] | [ NUM pl, CASE non-dat ] | [ NUM pl, CASE dat ] ].")));
  }

  @Test
  void aFormStaysTextInEveryFormat() throws IOException {
    String form = "=1+\"x\",\t<b>";
    grammar.entries("odd := word & [ STEM < \"=1+\\\"x\\\",\t<b>\" > ].").rules("");
    assertThat(grammar.run("forms", "--to", "csv").ok())
        .isEqualTo("\uFEFFform,entry,rules\r\n\"'=1+\"\"x\"\",\t<b>\",odd,\r\n");
    assertThat(
            JsonParser.parseString(grammar.run("forms", "--to", "jsonl").ok())
                .getAsJsonObject()
                .get("form")
                .getAsString())
        .isEqualTo(form);
    assertThat(grammar.run("forms").ok()).endsWith("=1+\"x\",\\t<b>\todd\t\n");
    for (String extension : List.of("tsv", "csv", "jsonl")) {
      Path saved = grammar.folder().resolve("forms." + extension);
      grammar.run("forms", "--show", "STAGE", "-o", saved).ok();
      assertThat(Cli.run("diff", saved, grammar.folder()).exitCode())
          .as(Files.readString(saved))
          .isZero();
    }
  }

  @Test
  void aSignIsNoFormulaInCsv() {
    grammar
        .types("+ := bare.\n- := done.\n+x := bare.")
        .entries(
            "a := word & [ STEM < \"-\" >, STAGE + ].\nb := word & [ STEM < \"-b\" >, STAGE +x ].")
        .rules("");
    assertThat(grammar.run("forms", "--show=STAGE", "--to=csv").ok())
        .endsWith("\r\n-,a,,+\r\n'-b,b,,'+x\r\n");
  }

  @Test
  void anOpenSpellingIsInTheReadingThatIsShownAndSelected() {
    grammar.words("dog", "cat").rules("pl := plural.");
    assertThat(
            grammar
                .run("forms", "--show=STEM", "--where=[ STEM < \"dog\" > ]", "--where=plural")
                .ok())
        .isEqualTo("form\tentry\trules\tSTEM\ndog\tdog\tpl\t< \"dog\" >\n");
  }

  @Test
  void aSymbolInADescriptionIsTheGrammarsSymbol() {
    grammar
        .types("word :+ [ X string ].")
        .entries(
            "dog := word & [ STEM < \"dog\" >, X 'animal ].\nit := word & [ STEM < \"animal\" >, X \"animal\" ].");
    assertThat(grammar.run("forms", "--where=word & [ X 'Animal ]").ok())
        .isEqualTo("form\tentry\trules\ndog\tdog\t\n");
  }

  @Test
  void aRulePastABoundIsNotSaidToApplyToNothing() {
    assertThat(Cli.run("forms", "lexicon-samples/german", "--max-rules=0").err())
        .contains("the bound of 0 rules in a chain")
        .doesNotContain("applied to no entry");
    assertThat(Cli.run("forms", "lexicon-samples/german", "--skip-rule=plural").err())
        .contains("1 rule applied to no entry: dative-plural");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "again := sign & [ STEM #s, STAGE done, ARGS < [ STEM #s, STAGE done ] > ].",
        "again := sign & [ STEM #s, STAGE #d, ARGS < [ STEM #s, STAGE #d, STEM < \"dogs\" > ] > ].",
        "again := %suffix (* s) sign & [ STAGE done, ARGS < [ STAGE done ] > ]."
      })
  void aLoopThatLeadsToNoRowIsNoReasonToRefuse(String loop, @TempDir Path other) {
    SmallGrammar grammar = new SmallGrammar(other).rules("pl := %suffix (* s) plural.\n" + loop);
    Cli result = grammar.run("forms", "--where=[ STAGE bare ]", "-q");
    assertThat(result.ok()).isEqualTo("form\tentry\trules\ndog\tdog\t\n");
    assertThat(result.err()).isEmpty();
    assertThat(grammar.run("forms", "--where=[ STAGE done ]").refusal()).contains("without end");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[ RELS #r, ARGS < [ RELS #r ] > ]",
        "[ RELS < bare . #r >, ARGS < [ RELS #r ] > ]"
      })
  void norIsALoopThatOnlyTheEntryKeepsFromLeadingToARow(String relations, @TempDir Path other) {
    SmallGrammar grammar =
        new SmallGrammar(other)
            .types("noun := *top*. verb := *top*. item := sign & [ HEAD *top*, RELS list ].")
            .entries(
                """
              dog := item & [ STEM < "dog" >, STAGE done, HEAD noun, RELS < > ].
              do := item & [ STEM < "do" >, STAGE bare, HEAD verb, RELS < > ].
              """)
            .rules(
                "re := %prefix (* re) item & [ STAGE bare, HEAD #h, ARGS < [ STAGE bare, HEAD #h ] > ] & "
                    + relations
                    + ".");
    String nouns = "--where=[ HEAD noun ]";
    assertThat(grammar.run("forms", nouns).ok()).isEqualTo("form\tentry\trules\ndog\tdog\t\n");
    assertThat(grammar.run("compile", nouns).ok()).contains("dog :=").doesNotContain("do :=");
    assertThat(grammar.run("diff", other, nouns).ok()).hasLineCount(1);
    assertThat(grammar.run("forms", "--where=[ HEAD verb ]").refusal()).contains("without end");
  }
}
