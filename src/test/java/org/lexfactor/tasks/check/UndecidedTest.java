package org.lexfactor.tasks.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.Shell;
import org.lexfactor.testing.SmallGrammar;

/** What {@code check} cannot decide is a row, and what it can decide holds. */
class UndecidedTest {
  private static final String SAME = "same := word & [ STEM #s, ARGS < word & [ STEM #s ] > ].";

  @TempDir Path folder;

  private Cli check(String data, Object... options) {
    return Cli.pipe(
        data, Stream.concat(Stream.of("check", folder, "-"), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"*LONG", "LONG\tdogs\tN;PL", "dog\tLONG\tN;PL", "form\tentry\nLONG\tdog"})
  void whatIsPastALimitIsAnUndecidedRow(String data) {
    new SmallGrammar(folder);
    Cli result = check(data.replace("LONG", "x".repeat(1_001)));
    assertThat(result.exitCode()).isOne();
    assertThat(result.out().lines().skip(1))
        .singleElement()
        .asString()
        .startsWith("undecided\t")
        .contains("not decided: xxx", "than the limit of 1,000");
    assertThat(result.err()).doesNotContain("the grammar lacks", "nothing is checked");
  }

  @Test
  void aStarredWordThatNeedsMoreSilentRoundsThanAreTriedIsUndecided() {
    new SmallGrammar(folder)
        .types("counted := sign & [ N list ].")
        .entries("dog := counted & [ STEM < \"dog\" >, STAGE bare, N < > ].")
        .rules(
            """
            more := counted & [ STEM #s, STAGE bare, N < bare . #n >, ARGS < [ STEM #s, STAGE bare, N #n ] > ].
            pl := %suffix (* s) plural & [ ARGS < [ N < bare, bare, bare > ] > ].
            """);
    assertThat(check("*dogs").out()).contains("undecided\tdogs", "the bound of 2 uses");
    assertThat(check("*dogs", "--max-repeats=3").out()).contains("unwanted\tdogs");
    assertThat(check("*dogs", "--max-rules=4").out()).contains("unwanted\tdogs");
  }

  @Test
  void whatFormsWroteHoldsThoughASilentRuleFeedsItself() {
    String table = new SmallGrammar(folder).rules(SAME).run("forms", "--max-rules=3").ok();
    assertThat(table).contains("dog\tdog\tsame same same");
    assertThat(check(table, "--max-rules=3").ok()).hasLineCount(1);
    assertThat(check(table).ok()).hasLineCount(1);
    assertThat(check(table, "--max-rules=2").out().lines().skip(1))
        .singleElement()
        .asString()
        .startsWith("missing\tdog");
  }

  @ParameterizedTest
  @CsvSource({"café, cafe\u0301", "cafe\u0301, café"})
  void aTokenWhoseAccentsAceWouldNotMatchIsWarnedOf(String inLexicon, String inSentence) {
    new SmallGrammar(folder).entries("it := word & [ STEM < \"" + inLexicon + "\" > ].");
    String alike = inLexicon.toUpperCase(Locale.ROOT) + " " + inLexicon + "s\n";
    assertThat(check(alike).err()).doesNotContain("ACE");

    Cli result = check(alike + inSentence + "s " + inSentence);
    assertThat(result.ok()).hasLineCount(1);
    assertThat(result.err())
        .contains("<stdin>:2:1: warning: ACE will not know " + inSentence + "s and 1 more token");
  }

  @Test
  void aPipeMayStandBesideAnotherOutput() throws IOException, InterruptedException {
    new SmallGrammar(folder).words("dog", "cat", "pig", "ox");
    Path data =
        Files.writeString(
            folder.resolve("data"),
            "dog\tdogs\tN;PL\ncat\tcats\tN;PL\npig\tpigs\tN;PL\nox\toxen\tN;PL\n");
    Path rows = folder.resolve("rows.tab");
    Cli result =
        Shell.run(
            Shell.lexfactor(
                "", "256m", "check", folder, data, "--tags", "/dev/stdout", "--irregulars", rows));
    assertThat(result.out()).contains("wrong\toxen", "N;PL\tpl\t3\t4");
    assertThat(rows).hasContent("oxen pl ox");
  }

  @ParameterizedTest
  @ValueSource(strings = {"café\tcafés\tN;PL\n", "form\trules\ncafés\tpl\n", "à côté\n"})
  void soIsAFormOfALemmaOrAnEntryOfSeveralWords(String composed) {
    new SmallGrammar(folder)
        .entries("a := word & [ STEM < \"café\" > ]. b := word & [ STEM < \"à\", \"côté\" > ].");
    assertThat(check(composed).err()).doesNotContain("ACE");
    assertThat(check(Normalizer.normalize(composed, Normalizer.Form.NFD)).err())
        .contains("ACE will not know");
    assertThat(check(composed + Normalizer.normalize(composed, Normalizer.Form.NFD)).err())
        .contains("ACE will not know");
  }
}
