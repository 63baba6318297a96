package org.lexfactor.tasks.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.Shell;

/** Published tables come back from their packings, and compiled grammars have their forms. */
class RealLexiconFormsTest {
  @TempDir Path folder;

  private static Set<String> lines(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty())
          .collect(Collectors.toSet());
    }
  }

  private static void assertSame(Set<String> found, Set<String> expected) {
    assertThat(expected).isNotEmpty();
    assertThat(Iterables.limit(Sets.symmetricDifference(found, expected), 9)).isEmpty();
  }

  private static Set<String> rows(String table) {
    return table.lines().skip(1).collect(Collectors.toSet());
  }

  private Path packed(Path table) {
    Path packed = folder.resolve("packed.tdl");
    Cli.run("pack", "--classes", table, "-o", packed).ok();
    return packed;
  }

  /** A million tokens also fit in a small heap. */
  @ParameterizedTest
  @ValueSource(strings = {"portuguese-verbs.dict", "portuguese-many-verbs.dict.gz"})
  void anAnalysersRows(String name) throws IOException, InterruptedException {
    Path table = SharedData.path("full-forms/" + name);
    Set<String> rows = lines(table);
    Path packed = packed(table);
    assertSame(
        Cli.run("forms", packed, "--to=analyses").ok().lines().collect(Collectors.toSet()), rows);
    List<String> forms = rows.stream().map(row -> row.split("\t", 2)[0]).toList();
    Path tokens =
        Files.write(folder.resolve("tokens"), Iterables.limit(Iterables.cycle(forms), 1_000_000));
    Path out = folder.resolve("out.tsv");
    Shell.run(
            Shell.lexfactor("", "256m", "lookup", packed, "-o", out).redirectInput(tokens.toFile()))
        .ok();
    try (Stream<String> found = Files.lines(out)) {
      assertSame(
          found.skip(1).collect(Collectors.toSet()),
          rows.stream().map(row -> row.replaceFirst("\\+", "\t")).collect(Collectors.toSet()));
    }
  }

  @Test
  void faroeseComesBackWithItsAlternativesAsRows() throws IOException {
    Path table = SharedData.path("full-forms/faroese.unimorph.gz");
    Set<String> rows = new HashSet<>();
    for (String row : lines(table)) {
      String[] cells = row.split("\t", -1);
      List<List<String>> parts =
          Splitter.on(';').splitToStream(cells[2]).map(Splitter.on('/')::splitToList).toList();
      Lists.cartesianProduct(parts)
          .forEach(tag -> rows.add(cells[0] + "\t" + cells[1] + "\t" + String.join(";", tag)));
    }
    Path packed = packed(table);
    assertSame(
        Cli.run("forms", packed, "--to=unimorph").ok().lines().collect(Collectors.toSet()), rows);
    assertSame(
        rows(Cli.run("lookup", packed, "--from=unimorph", table).ok()),
        rows.stream()
            .map(row -> row.replaceFirst("(.*?)\t(.*?)\t", "$2\t$1\t"))
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"portuguese.conllu", "latin.tei.gz", "portuguese-english.tei.gz"})
  void aPackingAnswersAsItsSourceDoes(String name) {
    Path table = SharedData.path("full-forms/" + name);
    String listed = Cli.run("forms", table).ok();
    assertSame(rows(Cli.run("forms", packed(table)).ok()), rows(listed));
    assertSame(rows(Cli.pipe(listed, "lookup", packed(table)).ok()), rows(listed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"finnish", "russian", "sahaptin", "wayana"})
  void aCompiledGrammarHasItsSpellings(String name) {
    Path grammar = SharedData.path("grammars/" + name);
    Path compiled = folder.resolve("compiled.tdl");
    Cli.run("compile", "--classes", grammar, "-o", compiled).ok();
    String listed = Cli.run("forms", grammar).ok();
    Set<String> rows = rows(listed.replaceAll("(?m)[^\t\n]*$", ""));
    assertSame(rows(Cli.run("forms", compiled).ok()), rows);
    assertSame(rows(Cli.pipe(listed, "lookup", compiled).ok()), rows);
  }

  @Test
  void theFirstPersonSingularPresentOfAVerb() {
    Cli forms =
        Cli.run(
            "forms",
            SharedData.path("grammars/portuguese"),
            "--words",
            "--stem=falar",
            "--has=PER=1st",
            "--has=NUM=singular",
            "--has=TENSE=present",
            "--has=MOOD=indicative");
    assertThat(rows(forms.ok())).isNotEmpty().allMatch(row -> row.startsWith("falo\t"));
  }
}
