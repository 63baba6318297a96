package org.lexfactor.tasks.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.cli.Cli;

class AuditTest {
  private final List<String> rows = new ArrayList<>();

  @TempDir Path folder;

  private static String tag(int cell) {
    return "N;"
        + List.of("NOM", "ACC", "DAT", "GEN").get(cell % 4)
        + (cell / 4 % 2 == 0 ? ";SG" : ";PL")
        + (cell < 8 ? ";INDF" : ";DEF");
  }

  /** Adds a noun whose endings are a, b, c and so on. In the plural, an o in it becomes ö. */
  private void noun(String stem, int cells) {
    for (int cell = 0; cell < cells; cell++) {
      String own = cell / 4 % 2 == 0 ? stem : stem.replace('o', 'ö');
      rows.add(stem + "\t" + own + (char) ('a' + cell) + "\t" + tag(cell));
    }
  }

  private void nouns(String pattern, int count, int cells) {
    IntStream.range(0, count).forEach(i -> noun(pattern.formatted(i), cells));
  }

  private void replace(String lemma, int cell, String... forms) {
    rows.removeIf(row -> row.startsWith(lemma + "\t") && row.endsWith(tag(cell)));
    List.of(forms).forEach(form -> rows.add(lemma + "\t" + form + "\t" + tag(cell)));
  }

  private Cli audit(Object... options) throws IOException {
    Path table = Files.write(folder.resolve("table"), rows);
    return Cli.run(Lists.asList("audit", table, options).toArray());
  }

  /** Returns each row's problem, form, lemma and detail. */
  private List<String> problems(Object... options) throws IOException {
    return audit(options)
        .out()
        .lines()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(cells -> String.join(" ", cells[0], cells[1], cells[2]) + ": " + cells[6])
        .toList();
  }

  @Test
  void aRegularTableHasNoProblem() throws IOException {
    nouns("x%d", 10, 16);

    assertThat(audit().ok()).isEqualTo("problem\tform\tlemma\ttag\tcount\tplace\tdetail\n");
    assertThat(audit().err()).isEqualTo("found 0 problems in 10 lexemes\n");
  }

  @Test
  void itFindsEachKindOfSlipAndTheLikeliestFirst() throws IOException {
    nouns("x%d", 16, 16);
    replace("x0", 0, "x0z");
    replace("x0", 1);
    replace("x1", 0, "y1a");
    replace("x2", 2, "x2c", "x2cc");
    replace("x3", 3);
    rows.add("x4\tx4v\tN;VOC;SG;DEF");
    String model = ": the class of x5 (11 members) ";

    assertThat(problems())
        .containsExactly(
            "odd y1a x1" + model + "gives x1a",
            "extra x2cc x2" + model + "gives only x2c",
            "gap x3d x3" + model + "has this cell",
            "extra x4v x4" + model + "has no such cell",
            "odd x0z x0" + model + "gives x0a",
            "gap x0b x0" + model + "has this cell");
    assertThat(audit().exitCode()).isOne();
    assertThat(audit().out()).contains("table:" + (rows.indexOf("x1\ty1a\t" + tag(0)) + 1) + ":1");
    assertThat(problems("--entry=x3")).containsExactly("gap x3d x3" + model + "has this cell");
  }

  @Test
  void aMissingVariantIsAGap() throws IOException {
    nouns("x%d", 11, 8);
    IntStream.range(0, 10).forEach(i -> replace("x" + i, 0, "x" + i + "a", "x" + i + "aa"));

    assertThat(problems())
        .containsExactly("gap x10aa x10: the class of x0 (10 members) gives this besides x10a");
  }

  @Test
  void itFindsASlipInAStemOfSeveralPieces() throws IOException {
    nouns("to%dr", 10, 16);
    noun("klomp", 16);
    replace("klomp", 5, "klompf");

    assertThat(problems())
        .containsExactly("odd klompf klomp: the class of to0r (10 members) gives klömpf");
  }

  @Test
  void aLexemeMayDifferInAnEighthOfTheCellsOfAClassOfTen() throws IOException {
    nouns("x%d", 11, 16);
    replace("x0", 0);
    replace("x0", 1);
    assertThat(problems()).hasSize(2);

    replace("x0", 2);
    assertThat(problems()).isEmpty();
    assertThat(audit().err()).contains("passed over 1 lexeme alone in a class");

    rows.clear();
    nouns("x%d", 10, 16);
    replace("x0", 0);
    assertThat(problems()).isEmpty();
    assertThat(audit().err()).contains("no class has 10 members and 8 cells");
  }

  @Test
  void aSlipThatTwoShareIsFoundOnlyBesideAFarLargerClass() throws IOException {
    nouns("x%d", 201, 8);
    replace("x0", 0);
    replace("x1", 0);
    assertThat(problems()).isEmpty();

    noun("y", 8);
    assertThat(problems())
        .map(row -> row.split(":")[0])
        .containsExactly("gap x0a x0", "gap x1a x1");
  }

  @Test
  void aLexemeWithFewerThanHalfOfTheCellsHasNoGapsButMayHaveAnOddForm() throws IOException {
    nouns("x%d", 10, 16);
    nouns("y%d", 10, 8);
    noun("few", 7);
    assertThat(problems()).isEmpty();

    noun("odd", 4);
    replace("odd", 3, "oddity");
    assertThat(problems())
        .containsExactly("odd oddity odd: the class of x0 (10 members) gives oddd");
  }

  @Test
  void aPackedTableHasTheSameProblems() throws IOException {
    nouns("x%d", 12, 16);
    replace("x0", 0, "x0z");
    replace("x1", 1);
    String direct = audit().out().replaceAll("\t[^\t]*:\\d+:\\d+\t", "\t");

    byte[] packed = Cli.run("pack", "--classes", folder.resolve("table")).bytes();

    assertThat(Cli.pipe(packed, "audit", "-").out().replaceAll("\t[^\t]*:\\d+:\\d+\t", "\t"))
        .hasLineCount(3)
        .isEqualTo(direct);
  }

  @Test
  void theRightFormUnderAWrongTagIsOneDifference() throws IOException {
    nouns("x%d", 11, 8);
    replace("x0", 3);
    rows.add("x0\tx0d\tN;GNE;SG;INDF");
    assertThat(problems())
        .map(row -> row.split(":")[0])
        .containsExactly("gap x0d x0", "extra x0d x0");

    rows.set(rows.size() - 1, "x0\tx0d\tN;GEN;PL;INDF");
    assertThat(problems())
        .map(row -> row.split(":")[0])
        .containsExactly("gap x0d x0", "extra x0d x0");

    rows.set(rows.size() - 1, "x0\tx0z\tN;GNE;SG;INDF");
    assertThat(problems()).isEmpty();
  }

  @Test
  void itSaysWhereOnlyTheTypingOfAnAccentDiffers() throws IOException {
    nouns("é%d", 11, 8);
    replace("é0", 0, "e\u03010a");

    assertThat(problems()).singleElement().asString().endsWith("an accent that is typed otherwise");
  }

  @Test
  void aTagNamesItsFeaturesWhereTwoCellsAreSpelledAlike() throws IOException {
    rows.add("lemma\tform\tsubj\tobj");
    for (int verb = 0; verb < 12; verb++) {
      for (int person = 1; person <= 4; person++) {
        rows.add("v%1$d\tv%1$ds%2$d\t%2$d\t".formatted(verb, person));
        rows.add("v%1$d\tv%1$do%2$d\t\t%2$d".formatted(verb, person));
      }
    }
    rows.removeIf(row -> row.contains("v0s1") || row.contains("v1o1"));

    assertThat(audit().out()).contains("gap\tv0s1\tv0\tSUBJ=1\t", "gap\tv1o1\tv1\tOBJ=1\t");
  }

  @Test
  void aLexemeWithFewCellsNeedNotHaveEachVariantAndItsUnknownCellsCountAsItsOwn()
      throws IOException {
    nouns("x%d", 10, 16);
    IntStream.range(0, 10).forEach(i -> replace("x" + i, 0, "x" + i + "a", "x" + i + "z"));
    noun("few", 4);
    assertThat(problems()).isEmpty();

    replace("few", 0, "fewz");
    replace("few", 3);
    rows.add("few\tfewd\tN;GNE;SG;INDF");
    assertThat(problems()).map(row -> row.split(":")[0]).containsExactly("extra fewd few");
  }

  @Test
  void aRowWithTheWrongPartOfSpeechIsNamedBesideItsGap() throws IOException {
    nouns("x%d", 11, 8);
    replace("x0", 3);
    rows.add("x0\tx0d\tV;GEN;SG;INDF");

    assertThat(problems())
        .map(row -> row.split(":")[0])
        .containsExactly("gap x0d x0", "extra x0d x0");
    assertThat(audit().out()).contains("V;GEN;SG;INDF", "table:" + rows.size() + ":1");
  }
}
