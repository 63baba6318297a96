package org.lexfactor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.testing.SmallGrammar;

/** The library agrees with the commands in every format, and on their choices of derivations. */
class FrontEndDetailsTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});
  private static final Path GERMAN = Path.of("lexicon-samples/german");

  /** It has a root without a type, and lists both as notation and written out. */
  private static final String LEXICON =
      """
      x := [ PHON %d( "a", "a", "b", "b" ), L %d( < p >, null, < p >, null ) ].
      y__1 := t & [ PHON "c", L cons & [ FIRST p, REST null ] ].
      y__2 := t & [ PHON "d", L < > ].
      """;

  private static Map<List<String>, UnaryOperator<List<Entry>>> operations() {
    Entry query = LIBRARY.parse("q := [ L < p > ].").get(0);
    return Map.of(
        List.of("convert"), entries -> entries,
        List.of("expand"), LIBRARY::expand,
        List.of("pack"), LIBRARY::pack,
        List.of("pack", "--flat"), LIBRARY::packFlat,
        List.of("unify", "[ L < p > ]"),
            entries ->
                entries.stream().flatMap(entry -> LIBRARY.unify(entry, query).stream()).toList());
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void operationsOnLexiconsWriteTheSameText(Format format) {
    operations()
        .forEach(
            (command, operation) ->
                assertThat(
                        LIBRARY
                            .withOrthPath("PHON")
                            .format(operation.apply(LIBRARY.parse(LEXICON)), format))
                    .as("%s", command)
                    .isEqualTo(
                        Cli.pipe(
                                LEXICON,
                                Stream.concat(
                                        command.stream(),
                                        Stream.of("--to=" + format, "--orth-path=PHON"))
                                    .toArray())
                            .ok()));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void compilingWritesTheSameText(Format format, @TempDir Path folder) {
    Grammar grammar =
        LIBRARY.grammar(GERMAN).withEntries("lieben", "k*").withoutRules("neg*").withMaxRules(2);
    String command =
        Cli.run(
                "compile",
                GERMAN,
                "--entry=lieben",
                "--entry=k*",
                "--skip-rule=neg*",
                "--max-rules=2",
                "--to=" + format)
            .ok();
    grammar.compile(format, folder.resolve("out"));
    assertThat(folder.resolve("out")).content(UTF_8).isEqualTo(command);
    assertThat(
            LIBRARY
                .withTypes(GERMAN)
                .withOrthPath("PHON")
                .format(grammar.compile().toList(), format))
        .isEqualTo(command);
  }

  private static String table(Stream<Grammar.WordForm> forms) {
    return forms
        .map(
            row ->
                String.join(
                        "\t",
                        row.form(),
                        row.entry(),
                        String.join(" ", row.rules()),
                        row.values().get(0))
                    + "\n")
        .collect(Collectors.joining("", "form\tentry\trules\tCASE\n", ""));
  }

  @Test
  void formsAndLookupsGiveTheSameRows() {
    Grammar grammar =
        LIBRARY
            .grammar(GERMAN)
            .withPairs(Grammar.Pairs.ALL)
            .where("[ HEAD noun ]")
            .withMaxRepeats(1);
    assertThat(table(grammar.forms("CASE")))
        .isEqualTo(
            Cli.run(
                    "forms",
                    GERMAN,
                    "--pairs=all",
                    "--where=[ HEAD noun ]",
                    "--max-repeats=1",
                    "--show=CASE")
                .ok());
    assertThat(table(LIBRARY.grammar(GERMAN).withoutAffixes().lookup("wort", "CASE").stream()))
        .isEqualTo(Cli.run("lookup", GERMAN, "wort", "--ignore-affixes", "--show=CASE").ok());
  }

  private static String changes(List<Grammar.Change> changes) {
    return changes.stream()
        .map(
            one ->
                String.join(
                        "\t",
                        one.kind(),
                        one.form(),
                        one.entry(),
                        String.join(" ", one.rules()),
                        one.detail())
                    + "\n")
        .collect(Collectors.joining("", "change\tform\tentry\trules\tdetail\n", ""));
  }

  @Test
  void twoGrammarsDifferInTheSameForms(@TempDir Path folder) {
    Path old = new SmallGrammar(folder.resolve("old")).words("dog", "cat", "ox").folder();
    Path newer =
        new SmallGrammar(folder.resolve("new"))
            .words("dog", "cow", "ox")
            .rules("pl := %suffix (* s) (x xen) sign & [ STAGE done, ARGS < [ STAGE bare ] > ].")
            .folder();

    List<Grammar.Change> found = LIBRARY.grammar(old).diff(LIBRARY.grammar(newer));

    assertThat(found)
        .map(one -> one.kind() + " " + one.form())
        .containsExactlyInAnyOrder(
            "changed dogs",
            "removed cat",
            "removed cats",
            "removed oxs",
            "added oxen",
            "added cow",
            "added cows");
    assertThat(changes(found)).isEqualTo(Cli.run("diff", old, newer).out());
  }

  @Test
  void aTableDiffersInTheSameForms(@TempDir Path folder) throws IOException {
    Path table = folder.resolve("saved.csv");
    Cli.run("forms", GERMAN, "--show=CASE", "-o", table).ok();
    Files.writeString(table, Files.readString(table).replace(",dat", ",gen"));

    List<Grammar.Change> found =
        LIBRARY.grammar(GERMAN).withEntries("k*").withoutRules("neg*").diffFrom(table);

    assertThat(found)
        .map(Grammar.Change::form)
        .contains("Kindern", "unklar")
        .doesNotContain("Wörtern");
    assertThat(changes(found))
        .isEqualTo(Cli.run("diff", table, GERMAN, "--entry=k*", "--skip-rule=neg*").out());
  }

  private static Map<Path, String> files(Path folder) throws IOException {
    Map<Path, String> texts = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        texts.put(folder.relativize(file), Files.readString(file));
      }
    }
    return texts;
  }

  @ParameterizedTest
  @CsvSource({"'', true", "ALL, true", "TIED, false"})
  void exportingWritesTheSameFiles(String pairs, boolean hasEveryPair, @TempDir Path folder)
      throws IOException {
    SmallGrammar source =
        new SmallGrammar(folder.resolve("source"))
            .words("ox")
            .rules("pl := %suffix (* s) (x xen) plural.\ngen := %suffix (* z) plural.");
    Grammar grammar = LIBRARY.grammar(source.folder());
    List<Object> options =
        new ArrayList<>(List.of("--keep-rule=gen", "-o", folder.resolve("command")));
    if (!pairs.isEmpty()) {
      grammar = grammar.withPairs(Grammar.Pairs.valueOf(pairs));
      options.add("--pairs=" + pairs);
    }

    Map<String, String> kept = grammar.export(folder.resolve("library"), "gen");

    assertThat(kept).containsOnlyKeys("gen");
    assertThat(source.run("export", options.toArray()).err())
        .contains("gen, since " + kept.get("gen"));
    Map<Path, String> written = files(folder.resolve("library"));
    assertThat(written).isEqualTo(files(folder.resolve("command")));
    assertThat(String.join("", written.values()).contains("\"oxs\"")).isEqualTo(hasEveryPair);
  }

  @Test
  void anUnknownWordHasTheSameReason() {
    Grammar german = LIBRARY.grammar(GERMAN);

    assertThat(german.whyUnknown("Kindern")).isEmpty();
    assertThat(german.whyUnknown("xyz")).contains("no stem and affixes spell it");
    assertThat(Cli.run("lookup", GERMAN, "Kinderer", "--to=text").out())
        .contains(german.whyUnknown("Kinderer").orElseThrow(), "comparative fails on kind");
  }

  @Test
  void aRowThatNamesNoEntryIsComparedWhicheverAreSelected(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("saved.tsv"), Cli.run("forms", GERMAN).ok() + "Kinders\t\t\n");

    assertThat(LIBRARY.grammar(GERMAN).withEntries("kind").diffFrom(table))
        .containsExactly(new Grammar.Change("removed", "Kinders", "", List.of(), ""));
    assertThat(Cli.run("diff", table, GERMAN, "--entry=kind").exitCode()).isOne();
  }

  @Test
  void aDescriptionThatNothingFitsEmptiesNoExport(@TempDir Path folder) throws IOException {
    String nothing = "[ PHON < \"zzz\" > ]";
    LIBRARY.grammar(GERMAN).export(folder);
    Map<Path, String> before = files(folder);

    assertThatThrownBy(() -> LIBRARY.grammar(GERMAN).where(nothing).export(folder))
        .hasMessageContaining("nothing is selected");
    assertThat(Cli.run("export", GERMAN, "--where", nothing, "-o", folder).exitCode()).isEqualTo(2);
    assertThat(files(folder)).isEqualTo(before);
  }

  @Test
  void countsAndSamplesAreTheSame() {
    Grammar words = LIBRARY.grammar(GERMAN).words();

    assertThat(words.count())
        .map(count -> count.entry() + "\t" + count.forms().orElseThrow())
        .contains("besonder\t1")
        .isEqualTo(Cli.run("forms", GERMAN, "--words", "--count").ok().lines().skip(1).toList());
    assertThat(words.sample(7, 3))
        .map(form -> form.form() + "\t" + form.entry() + "\t" + String.join(" ", form.rules()))
        .hasSize(7)
        .isEqualTo(
            Cli.run("forms", GERMAN, "--words", "--sample=7", "--seed=3")
                .ok()
                .lines()
                .skip(1)
                .toList());
  }
}
