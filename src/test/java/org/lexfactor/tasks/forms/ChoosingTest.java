package org.lexfactor.tasks.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

/** Choosing entries by their stems, and forms by the values that they state. */
class ChoosingTest {
  @TempDir Path folder;

  private SmallGrammar grammar() {
    return new SmallGrammar(folder)
        .types(
            """
            case := *top*. non-dat := case. dat := case. nom := non-dat. acc := non-dat.
            agr := *top* & [ CASE case ].
            noun := word & [ A agr, B agr, PRED string ].
            go-verb := word & [ STEM < "go" > ].
            """)
        .entries(
            """
            open := noun & [ STEM < "open" >, PRED "p" ].
            vague := noun & [ STEM < "vague" >, A.CASE non-dat, PRED "q" ].
            second := noun & [ STEM < "second" >, A.CASE dat, B.CASE nom ].
            give_v1 := word & [ STEM < "give" > ].
            give_up_v1 := word & [ STEM < "Give", "up" > ].
            five := word & [ STEM < "five" > ].
            went := go-verb.
            """);
  }

  private List<String> entries(Object... options) {
    return grammar()
        .run("forms", options)
        .out()
        .lines()
        .skip(1)
        .map(row -> row.split("\t", -1)[1])
        .distinct()
        .toList();
  }

  @Test
  void aFormStatesAValueOnlyIfItIsNarrowerThanDeclared() {
    assertThat(entries("--has=CASE=nom")).containsExactly("vague", "second");
    assertThat(entries("--has=A.CASE=nom")).containsExactly("vague");
    assertThat(entries("--has=CASE=nom", "--has=CASE=dat")).containsExactly("second");
    assertThat(entries("--where=[ A.CASE nom ]", "--max-rules=0")).contains("open", "five");
  }

  @Test
  void aValueMayBeAString() {
    assertThat(entries("--has=PRED=q")).containsExactly("vague");
    assertThat(entries("--has=PRED=\"p\"")).containsExactly("open");
    assertThat(grammar().run("forms", "--count", "--has=PRED=q").out())
        .contains("open\t0", "vague\t1");
  }

  @Test
  void aLoopGoesOnWhereOnlyItsInputStatesTheValue() {
    SmallGrammar grammar =
        grammar().rules("re := %prefix (* re) noun & [ A #a, ARGS < [ A #a ] > ].");
    assertThat(grammar.run("forms", "--has=A.CASE=dat", "--entry=second", "--max-rules=3").ok())
        .contains("rereresecond");
  }

  @Test
  void refusesAValueThatNothingCanHave() {
    assertThat(grammar().run("forms", "--has=CASE=dta").refusal()).contains("did you mean dat?");
    assertThat(grammar().run("forms", "--has=CASE").refusal()).contains("such as CASE=dat");
  }

  @Test
  void aStemIsASpellingWhereverItComesFrom() {
    assertThat(entries("--stem=give*")).containsExactly("give_v1", "give_up_v1");
    assertThat(entries("--stem=give up", "--stem=go")).containsExactly("give_up_v1", "went");
    assertThat(entries("--stem=?ive", "--entry=*_v1")).containsExactly("give_v1");
    assertThat(grammar().run("forms", "--stem=vauge").err())
        .contains("no entry has the stem vauge; did you mean vague?");
  }

  @Test
  void aNameWithAFurtherPartIsSuggestedFirst() {
    assertThat(grammar().run("forms", "--entry=give").err()).contains("did you mean give_v1?");
  }

  @Test
  void theCommandsOnLexiconsTakeAStemToo() throws IOException {
    String lexicon =
        "a := [ STEM < \"x\", \"y\" > ].\nb := [ ORTH \"z\" | \"w\" ].\na :+ [ F g ].\n";
    assertThat(Cli.pipe(lexicon, "convert", "--stem=x y").ok())
        .contains("a :=", "a :+")
        .doesNotContain("b :=");
    assertThat(Cli.pipe(lexicon, "convert", "--stem=w").ok())
        .contains("b :=")
        .doesNotContain("a :");
    Path file = Files.writeString(folder.resolve("l.tdl"), lexicon);
    assertThat(Cli.run("convert", file, "--stem=w", "--entry=a", "-o", file).refusal())
        .contains("nothing is selected");
    assertThat(file).hasContent(lexicon);
  }

  @Test
  void aSavedTableIsComparedForTheChosenStemsOnly() {
    String saved =
        grammar().run("forms").ok().replace("gives\t", "gived\t").replace("fives\t", "fived\t");
    assertThat(Cli.pipe(saved, "diff", "-", folder, "--stem=give").err())
        .startsWith("1 added, 1 removed");
  }

  @Test
  void aCutPathThatMeansDifferentPathsGetsAWarning(@TempDir Path own) {
    SmallGrammar grammar =
        new SmallGrammar(own)
            .types(
                """
                head := *top* & [ CASE stage ].
                noun := word & [ HEAD head ].
                keyed := noun & [ AGR #h, HEAD #h ].
                verb := word & [ SUBJ noun ].
                """)
            .entries(
                """
                dog := noun & [ STEM < "dog" > ].
                cat := keyed & [ STEM < "cat" > ].
                bark := verb & [ STEM < "bark" > ].
                oh := word & [ STEM < "oh" > ].
                """)
            .rules("");
    for (String command : List.of("forms", "paradigms")) {
      assertThat(grammar.run(command, "--show=CASE").err())
          .containsPattern(
              "CASE means different paths in different readings: .*HEAD.CASE, SUBJ.HEAD.CASE;");
      // In cat, AGR.CASE is the very node that HEAD.CASE is.
      assertThat(grammar.run(command, "--show=CASE", "--entry=???", "--entry=oh").err())
          .doesNotContain("CASE");
    }
  }
}
