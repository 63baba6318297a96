package org.lexfactor.tasks.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.testing.SharedData;

class RealChecksTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});

  private static List<CheckReport.Problem> wrong(CheckReport report) {
    return report.problems().stream().filter(problem -> problem.kind().equals("wrong")).toList();
  }

  @Test
  void twoPortugueseVerbsAreWrongUntilTheirRowsAreAdded(@TempDir Path copy) throws IOException {
    Path source = SharedData.path("grammars/portuguese");
    Path dictionary = SharedData.path("full-forms/portuguese-verbs.dict");
    CheckReport report = LIBRARY.grammar(source).check(dictionary);
    assertThat(wrong(report))
        .hasSizeLessThan(60)
        .anyMatch(problem -> problem.form().equals("firo") && problem.detail().contains("fero"))
        .anyMatch(problem -> problem.lemma().equals("gerir"));

    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(source.relativize(file));
        Files.createDirectories(target.getParent());
        Files.write(target, Files.readAllBytes(file));
      }
    }
    Files.writeString(
        copy.resolve("my-irregs.tab"),
        "\n" + String.join("\n", report.irregulars()),
        StandardOpenOption.APPEND);
    CheckReport mended = LIBRARY.grammar(copy).check(dictionary);

    assertThat(wrong(mended)).noneMatch(problem -> problem.lemma().matches("[fg]erir"));
    assertThat(report.problems())
        .extracting(CheckReport.Problem::place)
        .containsAll(Lists.transform(mended.problems(), CheckReport.Problem::place));
  }

  /** ACE's structures show which of its outputs are finished: those with no flag that is minus. */
  @Test
  void finnishTokensAreUnknownJustWhereAceHasNoFinishedOutput(@TempDir Path folder)
      throws IOException {
    Set<String> all = new TreeSet<>();
    Set<String> finished = new HashSet<>();
    Path outputs = SharedData.path("rule-output/finnish.tdl.gz");
    for (Entry output : LIBRARY.read(outputs)) {
      String form =
          Nodes.strings(value(output.root(), "STEM")).iterator().next().toLowerCase(Locale.ROOT);
      all.add(form);
      if (value(output.root(), "INFLECTED").terms().stream()
          .noneMatch(
              term ->
                  term instanceof Term.Feature flag
                      && flag.value().terms().stream().anyMatch(new Term.Type("-")::equals))) {
        finished.add(form);
      }
    }
    Path suite = Files.write(folder.resolve("suite"), all);

    CheckReport report =
        LIBRARY
            .grammar(SharedData.path("grammars/finnish"))
            .check(suite, SharedData.path("grammars/finnish/sentences.txt"));

    assertThat(report.problems())
        .isNotEmpty()
        .extracting(CheckReport.Problem::form)
        .containsExactlyInAnyOrderElementsOf(Sets.difference(all, finished));
  }

  private static Node value(Node node, String feature) {
    return node.terms().stream()
        .flatMap(
            term ->
                term instanceof Term.Feature one && one.name().equals(feature)
                    ? Stream.of(one.value())
                    : Stream.empty())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theYukaghirSuiteHasNoUnknownToken() {
    CheckReport report =
        LIBRARY
            .grammar(SharedData.path("grammars/yukaghir"))
            .check(SharedData.path("grammars/yukaghir/item"));
    assertThat(report.problems()).isEmpty();
    assertThat(report.tokens().all()).isEqualTo(24);
    assertThat(report.starredSentences()).isEqualTo(14);
  }
}
