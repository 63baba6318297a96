package org.lexfactor.tasks.paradigms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Paradigm;
import org.lexfactor.testing.SharedData;

class RealParadigmsTest {
  private static Grammar grammar(String name) {
    return Lexfactor.create()
        .withWarnings(warning -> {})
        .grammar(SharedData.path("grammars/" + name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "finnish | pidA | pidA: 48 cells = 2 × 4 × 3 × 2",
        "yukaghir | touke | touke: 14 cells = 2 × 7",
        "yukaghir | kude | kude: 348 cells = 6 × 58",
        "slavey | tah | tah: 124,416 cells = ",
        "yaqui | bwise | bwise: 29,718 cells"
      })
  void aClassFitsOnAPage(String name, String entry, String heading) {
    assertThat(Cli.run("paradigms", SharedData.path("grammars/" + name), "--entry", entry).ok())
        .startsWith(heading)
        .satisfies(text -> assertThat(text.lines()).hasSizeLessThanOrEqualTo(90));
  }

  @ParameterizedTest
  @CsvSource({
    "finnish, *",
    "sahaptin, *",
    "russian, *",
    "wayana, *",
    "yukaghir, *",
    "slavey, tah",
    "hixkaryana, a*",
    "portuguese, *",
    "indonesian, *",
    "yaqui, bwi*"
  })
  void theGroupsMultiplyOutToTheListedWords(String name, String entries) {
    Grammar grammar = grammar(name).withEntries(entries);
    ParadigmOracle.check(grammar.paradigms(), grammar.words().withMaxRepeats(1).forms(), List.of());
  }

  @Test
  void eachPathIsInTheGroupThatDecidesIt() {
    Grammar grammar = grammar("yukaghir");
    String[] paths = {"HEAD.CASE", "INDEX.PNG.NUM", "INDEX.E.ASPECT"};
    ParadigmOracle.check(grammar.paradigms(paths), grammar.words().forms(paths), List.of(paths));
  }

  @Test
  void noLineHasAQuestionSuffixWithTheNegativePrefix() {
    List<Paradigm.Line> lines =
        grammar("yukaghir").withEntries("kude").paradigms().get(0).groups().get(1).lines();
    assertThat(lines).hasSizeBetween(2, 16);
    for (String line : Lists.transform(lines, Object::toString)) {
      assertThat(line.contains("ITRG")).isNotEqualTo(line.contains("el-"));
    }
  }
}
