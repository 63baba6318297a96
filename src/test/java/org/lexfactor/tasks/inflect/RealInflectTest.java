package org.lexfactor.tasks.inflect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.TeiSchemas;
import org.w3c.dom.Element;
import org.xmlunit.builder.DiffBuilder;

/** FreeDict's Portuguese-English dictionary, with a published table and with a grammar. */
class RealInflectTest {
  @TempDir Path folder;

  private static String unzipped(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(SharedData.path(name)))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void theVerbsGoIn() throws IOException {
    String name = "full-forms/portuguese-many-verbs.dict.gz";
    Path packed = folder.resolve("verbs.tdl");
    Cli.run("pack", "--classes", SharedData.path(name), "-o", packed).ok();
    assertGetsItsRows(packed, unzipped(name));
  }

  @Test
  void theGrammarsWordsGoIn() throws IOException {
    Path grammar = SharedData.path("grammars/portuguese");
    assertGetsItsRows(grammar, Cli.run("forms", grammar, "--words", "--to=analyses").ok());
  }

  private void assertGetsItsRows(Path source, String analyses) throws IOException {
    String original = unzipped("full-forms/portuguese-english.tei.gz");
    Path dictionary = Files.writeString(folder.resolve("d.tei"), original);
    Cli.run("inflect", dictionary, source, "-o", dictionary).ok();
    String result = Files.readString(dictionary);
    assertThat(Cli.run("inflect", dictionary, source).ok().equals(result))
        .as("a second run changes nothing")
        .isTrue();
    assertThat(Dictionaries.withoutAdditions(result).equals(original))
        .as("all else stays")
        .isTrue();

    List<Element> before = Dictionaries.all("sense", original);
    List<Element> after = Dictionaries.all("sense", result);
    assertThat(after).hasSameSizeAs(before);
    Streams.forEachPair(
        before.stream(),
        after.stream(),
        (one, other) ->
            assertThat(DiffBuilder.compare(one).withTest(other).build().getDifferences())
                .isEmpty());

    Set<String> headwords =
        Dictionaries.all("orth", original).stream()
            .map(Element::getTextContent)
            .collect(Collectors.toSet());
    Set<String> lemmas =
        analyses
            .lines()
            .map(RealInflectTest::lemma)
            .filter(headwords::contains)
            .collect(Collectors.toSet());
    assertThat(lemmas).hasSizeGreaterThan(300);
    Function<String, Set<String>> tagged =
        rows ->
            rows.lines()
                .filter(row -> row.contains("+") && lemmas.contains(lemma(row)))
                .collect(Collectors.toSet());
    assertThat(
            Sets.symmetricDifference(
                tagged.apply(analyses),
                tagged.apply(Cli.run("forms", dictionary, "--to=analyses").ok())))
        .isEmpty();
    TeiSchemas.assertValidTeiAll(result);
  }

  private static String lemma(String row) {
    return row.replaceFirst(".*\t([^+]*).*", "$1");
  }
}
