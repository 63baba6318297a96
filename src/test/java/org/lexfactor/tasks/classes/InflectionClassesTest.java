package org.lexfactor.tasks.classes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.model.InflectionClass.Member;
import org.lexfactor.model.Paradigm;
import org.lexfactor.testing.RandomTable;
import org.lexfactor.testing.SharedData;

class InflectionClassesTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});

  @TempDir Path folder;

  /** Takes rows with spaces for tabs. */
  private Path table(String... rows) throws IOException {
    return Files.writeString(
        folder.resolve("table"), String.join("\n", rows).replace(' ', '\t') + "\n");
  }

  private List<InflectionClass> classes(String... rows) throws IOException {
    return LIBRARY.lexicon(table(rows)).paradigms();
  }

  private static List<String> rows(List<InflectionClass> classes) {
    List<String> rows = new ArrayList<>();
    for (InflectionClass type : classes) {
      for (Member member : type.members()) {
        for (InflectionClass.Cell cell : type.cells()) {
          cell.affixes().stream()
              .map(affixes -> affixes.around(member.stem()))
              .forEach(form -> rows.add(member.entry() + "\t" + form + "\t" + cell.tag()));
        }
      }
    }
    return rows;
  }

  /** Multiplies the lines of the groups out, onto the features that are in none. */
  private static List<Map<String, String>> cases(InflectionClass type) {
    List<Map<String, String>> cases = List.of(type.cells().get(0).features());
    for (Paradigm.Group group : type.groups()) {
      List<Map<String, String>> more = new ArrayList<>();
      for (Paradigm.Line line : group.lines()) {
        for (List<String> values : Lists.cartesianProduct(line.values())) {
          for (Map<String, String> earlier : cases) {
            Map<String, String> own = new HashMap<>(earlier);
            IntStream.range(0, values.size())
                .forEach(i -> own.put(group.paths().get(i), values.get(i)));
            own.values().removeIf(String::isEmpty);
            more.add(own);
          }
        }
      }
      assertThat(more).hasSize(cases.size() * group.cases().intValue());
      cases = more;
    }
    return cases;
  }

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theClassesGiveExactlyTheRowsOfATableAndOfItsPacking(int seed) throws IOException {
    List<String> rows = RandomTable.rows(new Random(seed));
    Path table = Files.write(folder.resolve("table"), rows);
    Path packed = folder.resolve("packed.tdl");
    Cli.run("pack", "--classes", table, "-o", packed).ok();

    List<InflectionClass> classes = LIBRARY.lexicon(table).paradigms();

    assertThat(rows(classes)).containsExactlyInAnyOrderElementsOf(rows);
    assertThat(classes).isSortedAccordingTo(Comparator.comparing(one -> -one.members().size()));
    for (InflectionClass type : classes) {
      assertThat(cases(type))
          .containsExactlyInAnyOrderElementsOf(
              Lists.transform(type.cells(), InflectionClass.Cell::features));
    }
    assertThat(LIBRARY.withThreads(3).lexicon(table).paradigms()).isEqualTo(classes);
    List<InflectionClass> ofPacked = LIBRARY.lexicon(packed).paradigms();
    assertThat(rows(ofPacked)).containsExactlyInAnyOrderElementsOf(rows);
    assertThat(ofPacked).hasSameSizeAs(classes);
  }

  @Test
  void faroeseHasALargeClassOfSixteenCells() {
    Path table = SharedData.path("full-forms/faroese.unimorph.gz");

    List<InflectionClass> classes = LIBRARY.lexicon(table).paradigms();

    assertThat(classes)
        .filteredOn(type -> type.members().contains(new Member("hestur", List.of("hest"))))
        .singleElement()
        .satisfies(
            type -> {
              assertThat(type.members()).hasSizeGreaterThan(200);
              assertThat(type.cells()).hasSize(16);
              assertThat(type.groups()).map(one -> one.cases().intValue()).containsExactly(2, 2, 4);
            });
    assertThat(rows(classes).stream().sorted().toList())
        .isEqualTo(Cli.run("forms", table, "--to=unimorph").ok().lines().sorted().toList());
  }

  @Test
  void aStemInPiecesJoinsTheWordsWithOneUmlaut() throws IOException {
    List<InflectionClass> classes =
        classes(
            "Mann Mann N;SG",
            "Mann Männer N;PL",
            "Blatt Blatt N;SG",
            "Blatt Blätter N;PL",
            "Buch Buch N;SG",
            "Buch Bücher N;PL");

    assertThat(classes).hasSize(2);
    assertThat(classes.get(0).members())
        .containsExactly(
            new Member("Mann", List.of("M", "nn")), new Member("Blatt", List.of("Bl", "tt")));
  }

  @Test
  void aLetterKeepsItsAccentAndASuppletiveWordHasNoStem() throws IOException {
    assertThat(classes("pe pe N;SG", "pe pe\u0301 N;PL", "go go V;PRS", "go went V;PST"))
        .flatMap(InflectionClass::members)
        .containsExactly(new Member("pe", List.of("p")), new Member("go", List.of()));
  }

  @Test
  void aLemmaIsALexemeForEachPartOfSpeechButKeepsItsParticiples() throws IOException {
    assertThat(classes("run run N;SG", "run runs N;PL", "run ran V;PST", "run running V.PTCP"))
        .map(type -> type.partOfSpeech() + " " + type.cells().size())
        .containsExactly("noun 2", "verb 2");
  }

  @Test
  void aTagThatOnlyLooksLikeAPartOfSpeechSplitsNothing() throws IOException {
    assertThat(classes("ev ev+Nom+Sg", "evin ev+Gen+Sg", "eve ev+Dat+Sg"))
        .map(type -> type.partOfSpeech() + " " + type.cells().size())
        .containsExactly(" 3");
  }

  @Test
  void aTagInAnotherOrderIsTheSameCell() throws IOException {
    assertThat(rows(classes("a a N;SG", "a as N;PL", "b b SG;N", "b bs PL;N", "b bs N;PL")))
        .containsExactly("a\ta\tN;SG", "a\tas\tN;PL", "b\tb\tN;SG", "b\tbs\tN;PL");
  }

  @Test
  void aGridJoinsSyncreticCellsInTheUsualOrder() throws IOException {
    Path table =
        table(
            "orð orðum N;DAT;PL",
            "orð orð N;ACC;PL",
            "orð orði N;DAT;SG",
            "orð orð N;ACC;SG",
            "orð orð N;NOM;PL",
            "orð orð N;NOM;SG",
            "orð orðs N;GEN;SG");

    assertThat(Cli.run("paradigms", table).ok())
        .isEqualTo(
            """
            orð: 7 cells
              1 noun; stem orð

              N
                     SG     PL
                NOM  orð    ←
                ACC  ↑      ↑
                DAT  orð-i  orð-um
                GEN  orð-s  —
            """);
  }

  @Test
  void cellsThatDoNotBelongTogetherHaveTheirOwnGridsOrAList() throws IOException {
    Path table =
        table(
            "amo amar+V+Prs+1+Sg",
            "amas amar+V+Prs+2+Sg",
            "amamos amar+V+Prs+1+Pl",
            "amais amar+V+Prs+2+Pl",
            "amado amar+V+Ptc+M+Sg",
            "amada amar+V+Ptc+F+Sg",
            "amados amar+V+Ptc+M+Pl",
            "amadas amar+V+Ptc+F+Pl",
            "amar amar+V",
            "amando amar+V+Ger",
            "ame amar+V+Imp",
            "amá amar+V+Inf+Obj");

    assertThat(Cli.run("paradigms", table).ok())
        .endsWith(
            """
              V Prs
                   Sg     Pl
                1  am-o   am-amos
                2  am-as  am-ais

              V Ptc
                   Sg      Pl
                M  am-ado  am-ados
                F  am-ada  am-adas

              V
                Ger      am-ando
                Imp      am-e
                Inf Obj  am-á
                (none)   am-ar
            """);
  }

  @Test
  void aLexiconWithoutTagsNeedsPathsForItsCells() {
    Cli bare = Cli.run("paradigms", "lexicon-samples/lieben.tdl");
    assertThat(bare.ok()).startsWith("lieben: 1 cell\n");
    assertThat(bare.err()).contains("no tags", "--show");

    Cli shown = Cli.run("paradigms", "lexicon-samples/lieben.tdl", "--show=VFORM", "--show=SLASH");
    assertThat(shown.ok()).startsWith("lieben: 4 cells = 2 × 2\n");
    assertThat(shown.err()).doesNotContain("warning");
  }

  @Test
  void jsonHasEachMembersStemAndEachCellsAffixes() throws IOException {
    assertThat(Cli.run("paradigms", table("man man N;SG", "man men N;PL"), "--to=json").ok())
        .isEqualToIgnoringWhitespace(
            """
            {"classes": [{"entries": ["man"], "stem": "m…n", "cells": 2,
              "groups": [{"slots": [], "paths": ["NUMBER"], "cases": 2,
                          "lines": [{"choices": [], "values": [["SG", "PL"]]}]}],
              "partOfSpeech": "noun", "stems": [["m", "n"]],
              "grid": [
                {"tag": "N;SG", "features": {"POS": "N", "NUMBER": "SG"}, "affixes": [["", "a", ""]]},
                {"tag": "N;PL", "features": {"POS": "N", "NUMBER": "PL"}, "affixes": [["", "e", ""]]}]}]}
            """);
  }

  @Test
  void withoutAClassAnOldFileStaysAndAnOptionForRulesIsRefused() throws IOException {
    Path table = table("a a N;SG");
    Path old = Files.writeString(folder.resolve("old.txt"), "old");

    assertThat(Cli.run("paradigms", table, "--has=NUMBER=pl", "-o", old).exitCode()).isOne();
    assertThat(old).hasContent("old");
    assertThat(Cli.run("paradigms", table, "--words").refusal()).contains("a lexicon has none");
  }

  @Test
  void columnsWithEqualValuesAreDifferentCellsAndTheirHeadingsSayWhich() throws IOException {
    Path table = table("lemma form subj obj", "see sa 1 2", "see sb 2 1", "see sc 1 ", "see sd  1");

    assertThat(LIBRARY.lexicon(table).paradigms().get(0).cells())
        .map(cell -> cell.affixes().get(0).around(List.of("s")) + cell.features())
        .containsExactlyInAnyOrder(
            "sa{SUBJ=1, OBJ=2}", "sb{SUBJ=2, OBJ=1}", "sc{SUBJ=1}", "sd{OBJ=1}");
    assertThat(Cli.run("paradigms", table).ok()).containsPattern("\n +OBJ=1 +s-d\n");
  }

  @Test
  void noPieceOfAStemBeginsWithAMark() throws IOException {
    // The dot of the shin stands after the vowel, which changes.
    assertThat(
            classes(
                "x ש\u05B8\u05C1ר N;SG",
                "x ש\u05B4\u05C1יר N;PL",
                "y ש\u05B8\u05C1ר N;SG",
                "y ש\u05B4\u05C1ר N;PL"))
        .flatMap(InflectionClass::members)
        .map(Member::stem)
        .containsExactly(List.of("ש", "ר"), List.of("ש", "ר"));
  }

  @Test
  void aCellThatIsSubdividedIsNoGapAndStandsBesideItsParts() throws IOException {
    Path table =
        table(
            "n ni ADJ;INAN;ACC;MASC",
            "n na ADJ;ANIM;ACC;MASC",
            "n nu ADJ;ACC;FEM",
            "n no ADJ;NOM;MASC",
            "n ne ADJ;NOM;FEM",
            "n nom ADJ;DAT;MASC",
            "n nem ADJ;DAT;FEM",
            "n nos ADJ;GEN;MASC",
            "n nes ADJ;GEN;FEM");

    assertThat(Cli.run("paradigms", table).ok())
        .endsWith(
            """
                           MASC  FEM
                NOM        n-o   n-e
                ACC        …     n-u
                     ANIM  n-a   …
                     INAN  n-i   …
                DAT        n-om  n-em
                GEN        n-os  n-es
            """);
  }

  @Test
  void aFeatureThatSharesOneValueIsNamedWithAllOfThem() throws IOException {
    assertThat(Cli.run("paradigms", table("lemma form subj obj", "see sa 1 2", "see sb 2 3")).ok())
        .contains("SUBJ=1 OBJ=2", "SUBJ=2 OBJ=3");
  }

  @Test
  void aLessSpecificCellCoversAnEmptyPlaceWithoutAPartOfSpeechToo() throws IOException {
    Path table =
        table(
            "lemma form subj tense",
            "go goa 1 ",
            "go gob 2 ",
            "go goc 2 pst",
            "go god 3 ",
            "go goe 3 pst");

    assertThat(Cli.run("paradigms", table).ok()).contains("…").doesNotContain("—");
  }
}
