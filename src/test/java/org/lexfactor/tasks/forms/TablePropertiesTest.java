package org.lexfactor.tasks.forms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.cli.Cli;

/** A table, and each packing of it, has exactly the table's rows. */
class TablePropertiesTest {
  private static final List<String> LETTERS =
      List.of(
          "a", "b", "k", "A", "é", "e\u0301", "ß", "Σ", "ı", "𐌰", "한", "'", "-x", "\\", "x y",
          "a--a");
  private static final List<String> TAGS =
      List.of("N;SG", "SG;N", "N;PL", "N;Pl", "V;1;PST", "V.PTCP;x y", "ADJ;ACC(SG;P)", "N;IN+ABL");

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  private static String letters(Random random, int least, int most) {
    return random
        .ints(least + random.nextInt(most - least + 1), 0, LETTERS.size())
        .mapToObj(LETTERS::get)
        .collect(Collectors.joining());
  }

  /** Returns rows of a lemma, a form and a tag. Most lemmas inflect in one of three ways. */
  private static Set<List<String>> table(Random random) {
    List<List<List<String>>> classes = new ArrayList<>();
    while (classes.size() < 3) {
      classes.add(
          random
              .ints(1 + random.nextInt(7), 0, TAGS.size())
              .mapToObj(tag -> List.of(letters(random, 0, 1), letters(random, 0, 2), TAGS.get(tag)))
              .toList());
    }
    Set<List<String>> rows = new LinkedHashSet<>();
    for (int lexeme = 0; lexeme < 25; lexeme++) {
      String stem = letters(random, 1, 2);
      for (List<String> cell : classes.get(random.nextInt(classes.size()))) {
        String form =
            random.nextInt(9) == 0 ? letters(random, 1, 3) : cell.get(0) + stem + cell.get(1);
        rows.add(List.of(stem, form, cell.get(2)));
      }
    }
    return rows;
  }

  private static List<String> lines(Stream<List<String>> rows) {
    return rows.map(row -> String.join("\t", row)).toList();
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static String key(String word) {
    return composed(word).toLowerCase(Locale.ROOT).replace('ς', 'σ');
  }

  private List<Path> lexicons(Set<List<String>> rows) throws IOException {
    Path table = Files.write(folder.resolve("table"), lines(rows.stream()));
    List<Path> all =
        List.of(
            table,
            folder.resolve("a.tdl"),
            folder.resolve("b.tdl"),
            folder.resolve("c.xml"),
            folder.resolve("d.tdl"));
    Cli.run("pack", table, "--classes", "-o", all.get(1)).ok();
    Cli.run("pack", table, "--flat", "-o", all.get(2)).ok();
    Cli.run("pack", table, "-o", all.get(3)).ok();
    Cli.run("pack", all.get(2), "--classes", "-o", all.get(4)).ok();
    return all;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void formsGivesTheTableBackAndLookupFindsItsRows(int seed) throws IOException {
    Random random = new Random(seed);
    Set<List<String>> rows = table(random);
    Set<String> words = new LinkedHashSet<>();
    rows.forEach(row -> Collections.addAll(words, row.get(1), row.get(1) + "a", row.get(0)));
    List<String> expected = new ArrayList<>();
    for (String word : words) {
      List<String> own =
          lines(
              rows.stream()
                  .filter(row -> key(row.get(1)).equals(key(word)))
                  .map(row -> List.of(row.get(1), composed(row.get(0)), row.get(2)))
                  .distinct());
      expected.add(own.isEmpty() ? composed(word) + "\t\t" : String.join("\n", new TreeSet<>(own)));
    }
    for (Path lexicon : lexicons(rows)) {
      assertThat(Cli.run("forms", lexicon, "--to=unimorph").ok().lines())
          .as("%s", lexicon)
          .containsExactlyInAnyOrderElementsOf(lines(rows.stream()));
      String found = Cli.pipe(String.join("\n", words), "lookup", lexicon, "--blank-lines").out();
      assertThat(
              Splitter.on("\n\n")
                  .omitEmptyStrings()
                  .split(found.substring(found.indexOf('\n') + 1)))
          .as("%s", lexicon)
          .map(TablePropertiesTest::inOrder)
          .isEqualTo(expected);
      assertThat(Cli.run("diff", folder.resolve("table"), lexicon).ok()).hasLineCount(1);
    }
  }

  /** Sorts the rows of one word. Lemmas that differ only in how an accent is typed are one. */
  private static String inOrder(String answer) {
    return answer
        .lines()
        .map(line -> Splitter.on('\t').splitToList(line))
        .map(row -> String.join("\t", row.get(0), composed(row.get(1)), row.get(2)))
        .sorted()
        .collect(Collectors.joining("\n"));
  }
}
