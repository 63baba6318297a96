package org.lexfactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.Tdl;

/** The word forms and rules of other people's grammars, against what ACE makes of them. */
class RealFormsTest {
  private static Path grammar(String name) {
    return SharedData.path("grammars/" + name);
  }

  private static List<String> rows(String table) {
    return table.toLowerCase(Locale.ROOT).lines().skip(1).sorted().toList();
  }

  private static List<String> reference(String name, String file) throws IOException {
    return rows(Files.readString(grammar(name).resolve(file)));
  }

  private static String cell(String row, int column) {
    return row.split("\t", -1)[column];
  }

  private static Grammar load(String name) {
    return Lexfactor.create().withWarnings(warning -> {}).grammar(grammar(name));
  }

  private static List<String> rulesOf(Grammar.Report report, String kind) {
    return report.findings().stream()
        .filter(found -> found.kind().equals(kind))
        .flatMap(found -> found.rules().stream())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"finnish", "sahaptin", "russian", "wayana", "yukaghir"})
  void theFormsAreAces(String name) throws IOException {
    assertThat(rows(Cli.run("forms", grammar(name)).ok()))
        .isEqualTo(reference(name, "all-chains.tsv"));
  }

  @ParameterizedTest
  @CsvSource({"korean, 20", "indonesian, 200"})
  void theAnalysesAreAcesBothByLookupAndByListing(String name, int entries) throws IOException {
    List<String> aces = reference(name, "analyses.tsv");
    Set<String> words = aces.stream().map(row -> cell(row, 0)).collect(Collectors.toSet());
    assertThat(
            rows(
                Cli.pipe(String.join("\n", words), "lookup", grammar(name), "--pairs", "all")
                    .out()))
        .isEqualTo(aces);

    List<String> named =
        aces.stream()
            .map(row -> cell(row, 1))
            .filter(entry -> !entry.isEmpty())
            .distinct()
            .toList();
    List<String> some =
        IntStream.range(0, entries).mapToObj(i -> named.get(i * (named.size() / entries))).toList();
    Stream<Object> command = Stream.of("forms", grammar(name), "--pairs", "all");
    String forms =
        Cli.run(Stream.concat(command, some.stream().map(entry -> "--entry=" + entry)).toArray())
            .ok();
    assertThat(rows(forms).stream().filter(row -> words.contains(cell(row, 0))).toList())
        .isEqualTo(aces.stream().filter(row -> some.contains(cell(row, 1))).toList());
  }

  @Test
  void anEnglishVerbWithThreePrefixesNeedsNoBound() {
    assertThat(load("erg-2025").withEntries("v_np_1").lookup("remisretested"))
        .map(Grammar.WordForm::rules)
        .contains(List.of("v_pst_olr", "v_v-re_dlr", "v_v-mis_dlr", "v_v-re_dlr"));
  }

  @Test
  void aYukaghirNounsCaseAndNumberAreIndependent() {
    Cli packed =
        Cli.run(
            "compile",
            grammar("yukaghir"),
            "--entry=touke",
            "--where=[ INFLECTED infl-satisfied ]",
            "--keep=CASE",
            "--keep=NUM",
            "--flat");
    assertThat(Modularizer.measure(Tdl.entry(packed.ok())))
        .extracting("groups", "cases", "combinations")
        .containsExactly(2L, 7L, BigInteger.TEN);
  }

  @Test
  void yukaghirsRulesAreCountedAndSound() throws IOException {
    Grammar.Report report = load("yukaghir").rules();
    Map<String, Long> outputs = new HashMap<>();
    report.outputs().forEach((rule, count) -> outputs.put(rule.toLowerCase(Locale.ROOT), count));
    assertThat(outputs)
        .isEqualTo(
            reference("yukaghir", "all-chains.tsv").stream()
                .filter(row -> !row.endsWith("\t"))
                .collect(
                    Collectors.groupingBy(
                        row -> row.replaceAll(".*[\t ]", ""), Collectors.counting())));
    assertThat(report.complete()).isTrue();
    assertThat(report.findings()).isEmpty();
  }

  @Test
  void indonesianHasOneLoop() {
    assertThat(rulesOf(load("indonesian").rules(), "loop")).containsExactly("redup-adj-suffix");
  }

  @Test
  void englishPrefixesLoop() {
    assertThat(rulesOf(load("erg-2025").withEntries("v_np_1", "n_-_c_1").rules(), "loop"))
        .contains("v_v-re_dlr", "n_n-co_dlr");
  }

  @ParameterizedTest
  @CsvSource({"erg-2007, four*", "mandarin, *挨_*", "korean, 맞*"})
  void lookupKnowsTheFormsOfStemsWithStraySpaces(String name, String entries) {
    Path grammar = SharedData.path("grammars/" + name);
    String forms = Cli.run("forms", grammar, "--entry", entries, "--max-rules=1").ok();
    assertThat(Cli.pipe(forms, "lookup", grammar, "--max-rules=1").ok().lines())
        .containsAll(forms.lines().toList());
  }

  @ParameterizedTest
  @CsvSource({"finnish, 144", "portuguese, 92032"})
  void theWordsAreThoseThatAreFullyInflected(String name, int words) {
    String listed = Cli.run("forms", grammar(name), "--words").ok();

    assertThat(listed.lines()).hasSize(1 + words);
    assertThat(
            listed.equals(
                Cli.run("forms", grammar(name), "--where=[ INFLECTED infl-satisfied ]").ok()))
        .isTrue();
  }

  /** The numbers are those of ACE's derivations. */
  @ParameterizedTest
  @CsvSource({
    "finnish, 236",
    "sahaptin, 382",
    "wayana, 5415",
    "yukaghir, 22263",
    "slavey, 746497",
    "hixkaryana, 565097"
  })
  void theCountsAreAces(String name, long outputs) {
    assertThat(
            load(name).count().stream()
                .mapToLong(count -> count.forms().orElseThrow().longValueExact())
                .sum())
        .isEqualTo(outputs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"purepecha", "erg-2025"})
  void aSampleOfAGrammarPastCountingCanBeDerived(String name) {
    Grammar grammar = load(name);
    List<Grammar.WordForm> sample = grammar.sample(50, 0);

    assertThat(sample).hasSize(50).doesNotHaveDuplicates();
    sample.forEach(form -> assertThat(grammar.reading(form).name()).isEqualTo(form.entry()));
  }

  @Test
  void anEndlessGrammarIsSurveyedExhaustively() {
    assertThat(Cli.run("rules", grammar("tsova-tush"), "--json").ok())
        .contains("\"exhaustive\":true", "\"endless\":true");
  }

  @Test
  void yaquiHasTwoRulesForOneFuture() {
    assertThat(load("yaqui").rules().findings())
        .filteredOn(found -> found.kind().equals("duplicate"))
        .map(Grammar.Fault::rules)
        .contains(List.of("verb-pc12_lrt1-suffix", "verb-pc55_lrt1-suffix"));
  }

  @Test
  void finnishVerbsAreDeadEndsWithoutAgreement() {
    Grammar finnish = load("finnish");
    List<Survey.Finding> found =
        finnish.withoutRules("?SG-suffix", "indefinite-suffix").survey().findings();

    assertThat(found).flatMap(Survey.Finding::entries).containsExactly("kAvele", "pidA");
    assertThat(found)
        .allMatch(
            one ->
                one.fault().kind().equals("dead-end")
                    && one.fault().message().contains("PERNUM-AGR-FLAG"));
    assertThat(finnish.rules().findings()).isEmpty();
  }
}
