package org.lexfactor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.support.names.Names;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.Tdl;
import org.lexfactor.testing.TeiSchemas;

/** Other people's grammars, against what ACE derives from them. */
class RealGrammarsTest {
  private static Path config(String grammar) {
    return SharedData.path("grammars/" + grammar + "/ace/config.tdl");
  }

  private static List<String> rows(String table) {
    return table.toLowerCase(Locale.ROOT).lines().sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"finnish", "sahaptin", "russian", "wayana", "yukaghir"})
  void theChainsAreAces(String grammar, @TempDir Path folder) throws IOException {
    String chains =
        Cli.run("compile", config(grammar), "--chains", "-", "-o", folder.resolve("out.tdl")).ok();
    assertThat(rows(chains))
        .isEqualTo(
            rows(Files.readString(SharedData.path("grammars/" + grammar + "/all-chains.tsv"))));
  }

  @Test
  void theEnglishChainsIncludeAcesSample(@TempDir Path folder) throws IOException {
    List<String> sample =
        rows(Files.readString(SharedData.path("grammars/erg-2007/some-chains.tsv")));
    List<Object> args =
        new ArrayList<>(
            List.of(
                "compile",
                config("erg-2007"),
                "--skip-rule",
                "punct_*",
                "--chains",
                "-",
                "-o",
                folder.resolve("out.tdl")));
    sample.stream().map(row -> "--entry=" + row.split("\t")[1]).distinct().forEach(args::add);
    assertThat(new HashSet<>(rows(Cli.run(args.toArray()).ok())).containsAll(sample)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"finnish", "sahaptin", "russian"})
  void theReadingsAreAces(String grammar) {
    Lexfactor lexfactor = Lexfactor.create();
    List<Entry> aces = lexfactor.read(SharedData.path("rule-output/" + grammar + ".tdl.gz"));
    List<Entry> ours = Tdl.entries(Cli.run("compile", config(grammar)).ok());
    assertThat(readingsByLexeme(ours)).isEqualTo(readingsByLexeme(aces));
  }

  /** Gives all unnamed greatest lower bounds one name. */
  private static Set<String> readingsByLexeme(List<Entry> entries) {
    Set<String> readings = new HashSet<>();
    for (Entry entry : entries) {
      for (String reading : Oracle.readings(entry)) {
        readings.add(
            Names.fold(entry.lexeme())
                + " "
                + reading.replaceAll("(?<= )(glbtype\\d+|[^ &\\[]++(&[^ &\\[]++)+)\\[", "glb["));
      }
    }
    return readings;
  }

  @Test
  void unfillingLeavesAThirdAndLosesNothing(@TempDir Path folder) throws IOException {
    Path full =
        Files.writeString(folder.resolve("full.tdl"), Cli.run("compile", config("finnish")).ok());
    String unfilled = Cli.run("compile", config("finnish"), "--unfill").ok();
    assertThat(3L * unfilled.getBytes(UTF_8).length).isLessThanOrEqualTo(Files.size(full));
    Cli.pipe(Cli.pipe(unfilled, "expand", "--types", config("finnish")).ok(), "verify", "-", full)
        .ok();
  }

  @Test
  void theBytesDoNotDependOnTheThreads() {
    assertThat(
            Stream.of(1, 4)
                .map(threads -> Cli.run("compile", config("wayana"), "--threads", threads).ok())
                .distinct())
        .hasSize(1);
  }

  @Test
  void anEnglishEntryWithOddFeaturesIsValidTei() throws Exception {
    String xml =
        Cli.run(
                "compile",
                config("erg-2025"),
                "--max-rules",
                1,
                "--entry",
                "n_-_c_1",
                "--to",
                "tei")
            .ok();
    assertThat(xml).contains("_x002B_FORM", "-SIND");
    TeiSchemas.assertValid(xml);
    TeiSchemas.assertValidTeiAll(xml);
  }

  @Test
  void theEndlessEnglishRulesAreRefused() {
    assertThat(Cli.run("compile", config("erg-2025")).refusal())
        .contains("the rules that repeat", "--max-rules")
        .doesNotContain("--max-repeats");
  }
}
