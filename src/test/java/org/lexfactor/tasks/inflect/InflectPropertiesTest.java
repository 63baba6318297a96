package org.lexfactor.tasks.inflect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.cli.Cli;

/** Whatever a dictionary looks like, it keeps its bytes and gets exactly its headwords' rows. */
class InflectPropertiesTest {
  private static final List<String> LETTERS =
      List.of(
          "a",
          "B",
          "é",
          "ß",
          "𐌰",
          "한",
          "<",
          "&",
          "x\"",
          "'",
          "]]>",
          "--x",
          "x y",
          "x\u00A0y",
          ",",
          "~");
  private static final List<String> TAGS =
      List.of(
          "N;SG",
          "N;PL",
          "N;Du",
          "N;DU",
          "V;1;PST",
          "PL;N",
          "PRS;V;2",
          "V;1;3",
          "V;<&>;é--",
          "PL",
          "FUT",
          "ADJ;ACC(SG;P)");

  @TempDir Path folder;
  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** In this text, a line break stands wherever the layout may have one. */
  private String entry(String lemma) {
    String head =
        "<form><orth>"
            + lemma.replace("é", "&#233;")
            + "</orth></form>"
            + any(List.of("", " ", "<!-- a -->"));
    String sense = "<sense n='1'>\n\t<def>a &amp; <![CDATA[<b>]]></def>\n</sense>";
    return any(
        List.of(
            "<entry>\n\t%s\n\t%s\n</entry>".formatted(head, sense),
            "<entry >%s%s</entry\t>".formatted(head, sense),
            "<entry>\n\t%s\n\t<hom>\n\t\t%2$s\n\t</hom>\n\t<hom>%2$s</hom>\n</entry>"
                .formatted(head, sense),
            "<entry>\n\t<form><orth>z</orth></form>\n\t<re>%s</re>\n</entry>".formatted(head),
            "<entryFree>%s, which is\n<hi>so</hi>.</entryFree>".formatted(head)));
  }

  private String dictionary(List<String> lemmas, Charset charset) {
    String prefix = any(List.of("", "t:"));
    String body =
        lemmas.stream()
            .map(this::entry)
            .collect(Collectors.joining("\n"))
            .replaceAll("<(/?)(?=[a-z]{2})", "<$1" + prefix)
            .replace("\t", any(List.of("\t", "   ")))
            .replace("\n", any(List.of("\n", "\r\n", "\r", "")));
    return (charset.name().startsWith("UTF-16") ? "\uFEFF" : "")
        + "<?xml version='1.0' encoding='%s'?>\n<body xmlns%s='http://www.tei-c.org/ns/1.0'>%s</body>\n<!-- end -->"
            .formatted(
                charset.name().replaceFirst("[BL]E$", ""), prefix.isEmpty() ? "" : ":t", body);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void readingTheResultGivesTheRowsAndTheRestIsAsItWas(int seed) throws IOException {
    random = new Random(seed);
    List<String> lemmas = List.of("a", "A", "b", "é", "c d", "e");
    Set<String> rows = new LinkedHashSet<>();
    for (String lemma : lemmas) {
      rows.add(lemma + "\t" + lemma + "\t" + any(TAGS));
      random
          .ints(random.nextInt(8))
          .forEach(one -> rows.add(lemma + "\tx" + any(LETTERS) + "\t" + any(TAGS)));
    }
    Path table = Files.write(folder.resolve("table"), rows);
    Charset charset = any(List.of(UTF_8, UTF_16LE, UTF_16BE, ISO_8859_1));
    String original = dictionary(lemmas.subList(1, lemmas.size()), charset);
    Path dictionary = Files.writeString(folder.resolve("d.xml"), original, charset);
    for (String shape : List.of("--as=forms", "--as=fs")) {
      Cli.run("inflect", dictionary, table, shape, "-o", dictionary).ok();
      assertThat(Dictionaries.withoutAdditions(Files.readString(dictionary, charset)))
          .isEqualTo(original);
      assertThat(dictionary).hasBinaryContent(Cli.run("inflect", dictionary, table, shape).bytes());
      assertThat(dictionary).hasBinaryContent(Cli.run("modularize", dictionary).bytes());
      assertThat(
              Cli.run("forms", dictionary, "--to=unimorph")
                  .ok()
                  .lines()
                  .filter(row -> !row.startsWith("z\t")))
          .containsExactlyInAnyOrderElementsOf(
              rows.stream().filter(row -> !row.startsWith("a\t")).toList());
    }
  }
}
