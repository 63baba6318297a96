package org.lexfactor.format.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.Shell;

/** foma and HFST compile what {@code forms} writes as lexc, and find the same analyses. */
class LexcTest {
  @TempDir Path folder;

  private List<String> run(String script) throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Shell.run(
            new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectOutput(out.toFile()))
        .ok();
    return Files.readAllLines(out);
  }

  /** Takes the rows as a form, a tab and an analysis. Returns the number of lines in the lexc. */
  private int assertBothAnalyse(Path source, Set<String> rows)
      throws IOException, InterruptedException {
    assumeTrue(
        run("command -v foma; command -v hfst-lexc; true").size() > 1,
        "skipped: needs foma and HFST");
    Cli.run("forms", source, "-o", folder.resolve("x.lexc")).ok();
    Files.write(
        folder.resolve("words"),
        rows.stream().map(row -> row.split("\t", 2)[0]).distinct().toList());
    for (String script :
        List.of(
            "foma -q -e 'read lexc x.lexc' -e 'save stack x.foma' -s >log && flookup x.foma <words",
            "hfst-lexc -q x.lexc | hfst-invert | hfst-fst2fst -O -o x.hfstol && hfst-optimized-lookup x.hfstol <words")) {
      Set<String> found = new HashSet<>(run(script));
      found.remove("");
      assertThat(Iterables.limit(Sets.symmetricDifference(found, rows), 9)).as(script).isEmpty();
    }
    return Files.readAllLines(folder.resolve("x.lexc")).size();
  }

  @Test
  void awkwardCharactersStayText() throws IOException, InterruptedException {
    String words =
        "a0b,0,END,LEXICON,Root,Definitions,a b,a:b,a;b,a!b,a#,%,a<b>,a\"q,@0@,@P.X.Y@,c+N,C++,"
            + "e\u0301a,𐌰𐌱,a\u00A0b,?,a\\b,{a},[a],क्षि,a=b,a*";
    StringBuilder table = new StringBuilder();
    Set<String> rows = new HashSet<>();
    for (String lemma : Splitter.on(',').split(words)) {
      Map.of(lemma, "N;SG", lemma + "s", "N;PL;10", "ge" + lemma + "e\u0301", "N;A:B;0;x y;%<1>")
          .forEach(
              (form, tag) -> {
                table.append(String.join("\t", lemma, form, tag)).append('\n');
                rows.add(form + "\t" + lemma + "+" + tag.replace(';', '+'));
              });
    }
    assertBothAnalyse(Files.writeString(folder.resolve("table"), table), rows);
  }

  @Test
  void tagsStayBeforeTheLemma() throws IOException, InterruptedException {
    Set<String> rows = Set.of("undo\tNeg+do+V", "redoes\tPV/re+do+V+Sg3", "does\tdo+V+Sg3");
    assertBothAnalyse(Files.write(folder.resolve("table"), rows), rows);
  }

  @Test
  void aGrammarWithPrefixes() throws IOException, InterruptedException {
    Path grammar = SharedData.path("grammars/yukaghir");
    Map<String, String> stems = new HashMap<>();
    Set<String> rows = new HashSet<>();
    for (String line : Iterables.skip(Cli.run("forms", grammar).ok().lines().toList(), 1)) {
      String[] cells = line.split("\t", -1);
      String stem = stems.computeIfAbsent(cells[1], bare -> cells[0]);
      rows.add(cells[0] + "\t" + (stem + " " + cells[2]).strip().replace(' ', '+'));
    }
    assertThat(assertBothAnalyse(grammar, rows)).isLessThan(rows.size());
  }

  @Test
  void thePortugueseVerbsTakeUnderATenthOfTheLines() throws IOException, InterruptedException {
    Path table = SharedData.path("full-forms/portuguese-many-verbs.dict.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(table))) {
      Set<String> rows = new String(in.readAllBytes(), UTF_8).lines().collect(Collectors.toSet());
      assertThat(assertBothAnalyse(table, rows)).isLessThan(rows.size() / 10);
    }
  }
}
