package org.lexfactor.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lexfactor.format.data.Meanings.assertMeans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

/** UniMorph as it is published, and as people save it. */
class UniMorphTest {
  private static final String ROWS = "dog\tdogs\tN;PL\nform\tforms\tN;PL\n";
  private static final String MEANING =
      "dog := [ FORM \"dogs\", POS n, NUMBER pl ]. form := [ FORM \"forms\", POS n, NUMBER pl ].";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "N;ACC(SG;PSS(1,SG)) 2",
        "N;ACC(PSS(1,SG);SG);DEF 3",
        "V;NOM(3,SG/PL) 2",
        "V;[A;B];{C;D} 3",
        "N;X(;PL 3",
        "N;X);PL 3"
      })
  void whatIsInBracketsIsOneValue(String tag, int parts) {
    List<Data.Feature> features = Tags.unimorph(tag).features();
    assertThat(features).hasSize(parts).allMatch(feature -> feature.values().size() == 1);
  }

  @Test
  void aPartWithNestedBracketsKeepsItsText() {
    assertMeans(
        "ev\tevimi\tN;ACC(SG;PSS(1,SG))\n",
        "ev := [ FORM \"evimi\", POS n, T2 acc_x0028_sg_x003B_pss_x0028_1_x002C_sg_x0029__x0029_ ].");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lemma\tInflection\tFeatures\n",
        "Grundform\tWortform\tMerkmale\n",
        "English nouns\n",
        "English nouns\t\t\nfrom a dictionary\n\nLemma\tInflection\tFeatures\n"
      })
  void aTitleAndAHeaderArePassedOverAloudAndEveryRowIsRead(String heading) {
    assertThat(assertMeans(heading + ROWS, MEANING))
        .contains("<stdin>:1:1: warning: this line is taken for a");
  }

  @Test
  void aHeaderMayComeAgainOrNameTheFormAsATablesDoes() {
    assertMeans(ROWS.replaceAll("(?m)^", "Lemma\tInflection\tFeatures\n"), MEANING);
    assertMeans("lemma\tform\tfeatures\n" + ROWS, MEANING);
    assertMeans("form\tlemma\tPOS\ndogs\tdog\tN\n", "dog := [ FORM \"dogs\", POS n ].");
    assertMeans("lemma\tlemmas\tN\n", "lemma := [ FORM \"lemmas\", POS n ].");
  }

  @Test
  void aHeaderWithAnotherOrderIsRefused() {
    assertThat(Cli.pipe("Inflection\tLemma\tFeatures\ndogs\tdog\tN;PL\n", "pack").refusal())
        .startsWith("<stdin>:1:1: expected a lemma, a form and a tag");
  }

  @ParameterizedTest
  @CsvSource({
    "N;PL, PL;N, true",
    "N;NOM/ACC, ACC/NOM;N, true",
    "V;NOM(1);ACC(3), ACC(3);V;NOM(1), true",
    "NOUN|Case=Nom|Number=Plur, NOUN|Number=Plur|Case=Nom, true",
    "V;1;3, V;3;1, false",
    "N;PL, N;SG, false",
    "V+Caus+Pass, V+Pass+Caus, false"
  })
  void diffSeesNoChangeInTheOrderOfATagsFeatures(String was, String is, boolean isSame)
      throws IOException {
    for (String header : List.of("", "lemma\tform\ttag\n")) {
      Path old = Files.writeString(folder.resolve("old"), header + "dog\tdogs\t" + was);
      String rows = header + "dog\tdogs\t" + is;
      Cli result =
          header.isEmpty()
              ? Cli.pipe(rows, "diff", old, "-", "--from=unimorph")
              : Cli.pipe(rows, "diff", old, "-");
      assertThat(result.out().lines().skip(1).toList())
          .isEqualTo(isSame ? List.of() : List.of("changed\tdogs\t\t\ttag: " + was + " → " + is));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dog\tdogs\tN;PL\ncow\t--\tN;PL\ndog\t—\tN;SG\n",
        "dogs\tdog+N+Pl\n-\tcow+N+Pl\n–\tdog+N+Sg\n",
        "lemma,form,tag\ndog,dogs,N;PL\ncow,'--,N;PL\ndog,-,N;SG\n"
      })
  void aDashIsAnEmptyCellInEveryCommand(String rows) {
    new SmallGrammar(folder).words("dog", "cow");
    String from =
        "--from=" + (rows.contains("+") ? "analyses" : rows.contains(",") ? "table" : "unimorph");
    for (Cli result :
        List.of(
            Cli.pipe(rows, "pack"),
            Cli.pipe(rows, "check", folder, "-", "--irregulars", folder.resolve("rows")),
            Cli.pipe(rows, "lookup", folder, from),
            Cli.pipe(rows, "diff", folder, "-", from))) {
      assertThat(result.out()).doesNotContainPattern("[-–—]");
      assertThat(result.err()).contains("passed over 2 rows with a dash in place of a form");
    }
    assertThat(folder.resolve("rows")).isEmptyFile();
  }

  @Test
  void aDashIsAnEmptyCellWhereATableIsTakenWithoutNamingItsKind() {
    new SmallGrammar(folder);
    String table = "lemma,form\ndog,dog\ndog,dogs\ndog,--\n";
    assertThat(Cli.pipe(table, "lookup", folder).ok()).doesNotContain("--");
    assertThat(Cli.pipe(table, "diff", folder, "-").ok()).doesNotContain("--");
  }

  @Test
  void aDashIsAFormOfItselfAndInATreebank() {
    assertMeans("--\t--\tN;SG\n", "-- := [ FORM \"--\", POS n, NUMBER sg ].");
    assertMeans("form\tentry\trules\n-\thyphen\t\n", "hyphen := [ FORM \"-\" ].");
    assertMeans("1\t-\tto\tADP\t_\t_\t0\troot\t_\t_\n", "to := [ FORM \"-\", UPOS adp ].");
  }

  /** Work that grows with the square of the parts would take minutes. */
  @Test
  void aTagMayHaveVeryManyParts() {
    String tag = "N;".repeat(49_999) + "N";
    assertThat(Cli.pipe("a\tb\t" + tag, "pack").ok()).contains("POS50000 n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NOM(1,SG)", "n.sg"})
  void aFirstRowWithAnOddTagIsNoHeader(String tag) {
    String rows = "nga\tngaa\t" + tag + "\ndog\tdogs\tN;PL\ncat\tcats\tN;PL\n";
    assertThat(Cli.pipe(rows, "convert").ok()).contains("FORM \"ngaa\"");
  }

  @Test
  void aHeaderThatNamesTheLemmaMayCallItsTagsAnything() {
    String rows = "Lemma\tInflection\tTag(s)\ndog\tdogs\tN;PL\ncat\tcats\tN;PL\n";
    assertThat(Cli.pipe(rows, "convert", "--from=unimorph").ok())
        .contains("dogs")
        .doesNotContain("Lemma");
  }
}
