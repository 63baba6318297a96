package org.lexfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slip of the user's costs no file, and is pointed out. */
class SlipsTest {
  private static final String LEXICON = "frau := [ CASE nom ].\n\nkind := [ CASE acc ].\n\n";
  private static final String TYPES = "lexicon-samples/agreement-types.tdl";
  private static final String TYPED = "lexicon-samples/agreement.tdl";

  @TempDir Path folder;

  private Path lexicon() throws IOException {
    return Files.writeString(folder.resolve("my.tdl"), LEXICON);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pack", "expand", "convert", "modularize"})
  void selectingNothingDoesNotEmptyTheInput(String command) throws IOException {
    Path file = lexicon();
    assertThat(
            Cli.run(command, file, "--entry", "fruu", "-o", folder.resolve("./my.tdl")).refusal())
        .contains("did you mean frau?", "stays as it was");
    assertThat(file).hasContent(LEXICON);
  }

  @Test
  void otherwiseAnUnusedGlobIsOnlyAWarning() throws IOException {
    Path file = lexicon();
    Path other = Files.writeString(folder.resolve("other.tdl"), "old := a.");
    Cli elsewhere = Cli.run("pack", file, "--entry", "fruu", "-o", other);
    elsewhere.ok();
    assertThat(elsewhere.err()).contains("no entry matches fruu; did you mean frau?");
    assertThat(other).isEmptyFile();
    Cli.run("pack", file, "--entry", "fruu", "--entry", "kind", "-o", file).ok();
    assertThat(file).content().isEqualTo("kind := [ CASE acc ].\n\n");
  }

  @Test
  void aFeatureThatNoEntryHas() {
    Cli misspelled = Cli.pipe(LEXICON, "unify", "[ CAES nom ]");
    assertThat(misspelled.ok()).contains("frau", "kind");
    assertThat(misspelled.err()).contains("no entry has CAES", "did you mean CASE?");
    assertThat(Cli.pipe("a := b. c := [ F [ G d ] ].", "unify", "[ f.g d ]", "-q").err()).isEmpty();
  }

  @Test
  void aQueryThatLeavesNothingSaysWhere() {
    Cli impossible = Cli.run("unify", "--types", TYPES, "[ AGR.CASE nom ]", TYPED);
    assertThat(impossible.exitCode()).isOne();
    assertThat(impossible.err()).contains("nothing can match the description", "unify at AGR");
    assertThat(Cli.run("unify", "--types", TYPES, "[ AGR.PER first ]", TYPED).err())
        .contains("you does not match", "do not unify at AGR");
    assertThat(Cli.run("unify", "--types", TYPES, "[ AGR.PER second ]", TYPED, "-q").err())
        .isEmpty();
  }

  @Test
  void quotesThatAreMissingOrTooMany() {
    String string = "<fs><f name='pos'>noun</f></fs>";
    assertThat(Cli.pipe(string, "unify", "[ pos noun ]").err())
        .contains("the value is a string, and needs quotes: \"noun\"")
        .doesNotContain("--types");
    assertThat(Cli.pipe("x := [ POS noun ].", "unify", "[ POS \"noun\" ]").err())
        .contains("the value is a type, and needs no quotes");
    assertThat(Cli.pipe(string, "unify", "[ pos string ]").err()).contains("--types");
  }

  @ParameterizedTest
  @CsvSource({"complie, compile", "pakc, pack", "stast, stats", "pack --flta, --flat"})
  void aMisspelledWord(String line, String meant) {
    assertThat(Cli.run((Object[]) line.split(" ", -1)).refusal())
        .contains("Did you mean " + meant + "?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert", "modularize", "pack"})
  void anExtensionThatNamesNoFormat(String command) throws IOException {
    Path pdf = folder.resolve("out.pdf");
    assertThat(Cli.run(command, lexicon(), "-q", "-o", pdf).err())
        .contains("out.pdf names no format, so it gets tdl")
        .hasLineCount(1);
    assertThat(pdf).hasContent(LEXICON);
    assertThat(Cli.run(command, lexicon(), "-q", "-o", pdf, "--to", "tdl").err()).isEmpty();
    assertThat(Cli.run(command, lexicon(), "-q", "-o", folder.resolve("out.gz")).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert", "modularize"})
  void aHierarchyNamesTheListsToDraw(String command) throws IOException {
    Path types =
        Files.writeString(
            folder.resolve("types.tdl"),
            """
            *list* := *top*. *null* := *list*. *cons* := *list* & [ FIRST *top*, REST *list* ].
            a := *top*. word := *top* & [ L *list*, M *list* ].
            """);
    String entry = "x := [ L *cons* & [ FIRST a, REST *null* ], M < a > ].";
    assertThat(Cli.pipe(entry, command, "--to", "text").ok()).contains("FIRST");
    assertThat(Cli.pipe(entry, command, "--to", "text", "--types", types).ok())
        .contains("L ⟨ a ⟩", "M ⟨ a ⟩");
    Path written =
        Files.writeString(folder.resolve("x.tdl"), Cli.pipe(entry, command, "--types", types).ok());
    Cli.pipe(entry, "verify", "--types", types, "-", written).ok();
  }

  @Test
  void aDotlessIIsNoI() {
    assertThat(Cli.pipe("kir := a. kır := b.", "convert", "--entry", "KIR").ok())
        .isEqualTo("kir := a.\n\n");
    assertThat(Cli.pipe("x := [ kır a, B b ].", "pack", "--drop", "kir").ok()).contains("kır a");
  }
}
