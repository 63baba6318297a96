package org.lexfactor.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lexfactor.format.data.Meanings.LIBRARY;
import static org.lexfactor.format.data.Meanings.assertMeans;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.TeiSchemas;

/** Full-form lexicons as the input of the commands on lexicons. */
class FullFormsTest {
  @TempDir Path folder;

  private static String dictionary(String entries) {
    return "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body>"
        + entries
        + "</body></text></TEI>";
  }

  @Test
  void unimorphTagsGoByTheirDimensionsOrElseByPosition() {
    assertMeans(
        "\uFEFF# a comment\r\nform\tforms\tN;NOM/ACC;PL\r\n\r\ngo\tgo ne\tV;V.PTCP;XYZ;ERG(3;SG)\t\r\nform\tform\tN;IN+ABL\r\n",
        """
        form__1 := [ FORM "forms", POS n, CASE nom | acc, NUMBER pl ].
        form__2 := [ FORM "form", POS n, CASE in+abl ].
        go := [ FORM "go ne", POS v, POS2 v_x002E_ptcp, T3 xyz, T4 erg_x0028_3_x003B_sg_x0029_ ].
        """);
  }

  @Test
  void anAnalysersTagsGoByPosition() {
    String file = "firo\tferir+V+PRS\t0.000000\n\nC++\tC+++N\n+\t++Punct\nand\tand\nxyz\t+?\n";
    assertMeans(
        file,
        """
        ferir := [ FORM "firo", T1 v, T2 prs ]. C++ := [ FORM "C++", T1 n ].
        + := [ FORM "+", T1 punct ]. and := [ FORM "and" ].
        """);
    assertThat(Cli.pipe(file, "stats").err())
        .contains("<stdin>:6:1: warning: passed over 1 form without an analysis");
  }

  @Test
  void aTreebankGivesItsWordsOnceAndNoRanges() {
    assertMeans(
        """
        # text = do #1
        1-2\tdo\t_\t_\t_\t_\t_\t_\t_\t_
        1\tde\tde\tPART\t_\tVerbForm=Part|Form=Len\t0\troot\t_\t_
        2\t*\t*\tSYM\t_\t_\t1\tdet\t_\t_
        2.1\tx\tx\tX\t_\t_\t_\t_\t_\t_
        3\to\to\tDET\t_\tCase=Nom,Acc\t1\tdet\t_\t_

        1\to\to\tDET\t_\tCase=Nom,Acc\t1\tdet\t_\t_
        """,
        """
        de := [ FORM "de", UPOS part, VERBFORM part, FORM2 len ].
        * := [ FORM "*", UPOS sym ].
        o := [ FORM "o", UPOS det, CASE nom | acc ].
        """);
  }

  @Test
  void aTablesColumnsAreItsFeatures() {
    assertMeans(
        "Word;lemma;case;gloss;tag\nKinder;Kind;nom/acc;\"the children; kids\";N+Pl\nKind;Kind;;;\n",
        """
        Kind__1 := [ FORM "Kinder", CASE nom | acc, GLOSS "the children; kids", T1 n, T2 pl ].
        Kind__2 := [ FORM "Kind" ].
        """);
    assertMeans("form\tentry\trules\ndogs\tdog\tpl\n", "dog := [ FORM \"dogs\", RULES pl ].");
  }

  @Test
  void aFormInADictionaryHasTheNearestGrammarAroundIt() {
    assertMeans(
        dictionary(
            """
            <entry>
              <form type="inflected"><orth extent="suff" expand="bona">-a</orth><gramGrp><gram type="gender">f</gram></gramGrp></form>
              <form type="lemma"><orth>bo<hi>n</hi>us<note>sic</note></orth><pron>x</pron></form>
              <gramGrp><pos norm="adj">a.</pos><gen>m</gen></gramGrp>
              <form><orth>boni</orth>
                <gramGrp><case>gen</case><number>sg</number></gramGrp>
                <gramGrp><case>nom</case><number>pl</number></gramGrp></form>
              <sense><cit><form><orth>good</orth></form><gramGrp><pos>n</pos></gramGrp></cit></sense>
              <re><form><orth>bene</orth></form><gramGrp><pos>adv</pos></gramGrp></re>
            </entry>
            <entry><form><orth>bray</orth></form>
              <hom><gramGrp><pos>n</pos></gramGrp></hom><hom><gramGrp><pos>v</pos></gramGrp></hom></entry>
            """),
        """
        bonus__1 := [ FORM "bona", POS adj, GEN f ].
        bonus__2 := [ FORM "bonus", POS adj, GEN m ].
        bonus__3 := [ FORM "boni", POS adj, GEN m, CASE %d( gen, nom ), NUMBER %d( sg, pl ) ].
        bene := [ FORM "bene", POS adv, GEN m ].
        bray := [ FORM "bray", POS n | v ].
        """);
  }

  @Test
  void aFormNeedsNoOrthAndAChoiceMayHoldSome() {
    assertMeans(
        dictionary(
            """
            <entry><form><orth>ox</orth></form><form type="inflected">oxen <gramGrp><number>pl</number></gramGrp></form>
              <form><choice><orth>ocks</orth><orth>oks</orth></choice></form><form>, <pron>x</pron></form></entry>
            """),
        "ox__1 := [ FORM \"ox\" | \"ocks\" | \"oks\" ]. ox__2 := [ FORM \"oxen\", NUMBER pl ].");
    assertThat(
            Cli.pipe(
                    dictionary(
                        "<entry><form><orth>beau</orth><gen>m</gen><orth>belle</orth><gen>f</gen></form></entry>"),
                    "stats")
                .err())
        .contains("spellings and grammar take turns in 1 form");
  }

  @Test
  void aTagMayBeEmptyAndNoValueIsTheEmptyList() {
    assertMeans(
        "a\tb\tN\na\tc\t\na\td\tN;NULL\n",
        "a__1 := [ FORM \"b\", POS n ]. a__2 := [ FORM \"c\" ]. a__3 := [ FORM \"d\", POS n, T2 \"NULL\" ].");
  }

  @Test
  void anEmptyReferenceStandsForTheHeadword() {
    String take =
        "<entry><form type='inflected'><orth><oRef/>s</orth></form><form><orth>take</orth></form>";
    assertMeans(
        dictionary(
            take
                + "<re><form><orth>re<ref type='oRef'/></orth><orth>re<oRef/>n</orth></form></re></entry>"),
        "take := [ FORM \"take\" | \"takes\" ]. retake := [ FORM \"retake\" | \"retaken\" ].");
    assertThat(
            Cli.pipe(
                    dictionary(take + "<form><orth><oRef target='#x'/>n</orth></form></entry>"),
                    "stats")
                .err())
        .contains("only a part of the word is written in 1 form");
  }

  @Test
  void whatADictionaryHasBesidesFormsIsReported() {
    String xml =
        dictionary(
            "<entry><form><orth>a</orth></form><sense><gramGrp><pos>n</pos></gramGrp></sense></entry>\n<entry/>");
    assertThat(Cli.pipe(xml, "stats").err())
        .contains(
            "<stdin>:2:1: warning: passed over 1 entry without a written form",
            "1 sense whose grammar describes no form");
  }

  @Test
  void featureStructuresInADictionaryAreItsEntriesUnlessItIsNamed() throws IOException {
    String entry = "<entry><form><orth>a</orth></form></entry>";
    String both = dictionary(entry.repeat(2_000) + "<fs n='x' type='t'/>");
    Path file = Files.writeString(folder.resolve("both.xml"), both);
    assertThat(Cli.pipe(both, "convert", "--to=tdl").ok()).isEqualTo("x := t.\n\n");
    assertThat(Cli.run("convert", file, "--from=dictionary").ok())
        .isEqualTo("a__1 := [ FORM \"a\" ].\n\n");
    assertThat(LIBRARY.readForms(file, DataFormat.DICTIONARY))
        .extracting(Entry::lexeme)
        .containsExactly("a");
    Cli.run("pack", file, "--from=dictionary", "-o", folder.resolve("packed.xml")).ok();
    Cli.run("verify", "--from=dictionary", folder.resolve("packed.xml"), file).ok();
  }

  @Test
  void modularizeLeavesADictionaryAsItIsAndNothingElseReplacesIt() throws IOException {
    Path sample = Path.of("lexicon-samples/data/german-dictionary.xml");
    Path file = Files.copy(sample, folder.resolve("dictionary.xml"));
    Cli.run("modularize", file, "-o", file).ok();
    assertThat(Cli.run("pack", file, "-o", file).refusal())
        .contains("is an input, and would be lost");
    assertThat(file).hasSameBinaryContentAs(sample);
    assertThat(Cli.run("modularize", file, "--to=tdl").ok()).contains("\"Kindern\"");
  }

  @Test
  void lemmasAndValuesThatOnlyCaseTellsApartStayApart() throws IOException {
    Path file = Files.writeString(folder.resolve("de"), "Essen\tEssen+N\nesse\tessen+n\n");
    Cli tdl = Cli.run("pack", file);
    assertThat(tdl.ok())
        .contains(
            "Essen~2 := [ FORM \"Essen\", T1 \"N\" ]", "essen := [ FORM \"esse\", T1 \"n\" ]");
    assertThat(tdl.err()).contains("is named Essen~2", "N and n");
    Cli.pipe(tdl.bytes(), "verify", file, "-").ok();
    Cli.pipe(tdl.bytes(), "verify", file, "-", "--entry=Essen").ok();
    assertThat(Cli.pipe(tdl.bytes(), "verify", file, "-", "--entry=Essen~2").err())
        .contains("equal: 1 reading");
    assertThat(Cli.run("pack", file, "--entry=Essen").ok())
        .contains("\"Essen\"")
        .doesNotContain("\"esse\"");
    assertThat(Cli.run("pack", file, "--to=tei").ok()).contains("n=\"Essen\"", "n=\"essen\"");
  }

  @Test
  void aLemmaIsOneLexemeHoweverItsAccentIsTypedAndWhateverItEndsIn() {
    assertMeans(
        "é\ta\tN\nx__1\tc\tN\ne\u0301\tb\tN\nx\td\tN\n",
        "é := [ FORM \"a\" | \"b\", POS n ]. x__1__1 := [ FORM \"c\", POS n ]. x := [ FORM \"d\", POS n ].");
  }

  @Test
  void aSlashThatMayMeanSomethingElseIsNamed() {
    Cli result = Cli.pipe("form,case\na,nom\nb,nom/acc\nc,N/A\nd,N/A\n", "pack");
    assertThat(result.err())
        .containsOnlyOnce("warning")
        .contains("<stdin>:4:1: warning: N/A is read as alternatives");
    assertThat(Cli.pipe("form,entry,rules\na,and/or,x/y\n", "expand").ok())
        .containsOnlyOnce("FORM");
  }

  @Test
  void aQuotedCellMayHaveLineBreaksBetweenTabsToo() {
    assertMeans(
        "form\tnote\tcase\na\t\"x\n\ny \"\"z\"\"\"\t\"n\nm\"\nb\t\"\tnom\nc\t\"\tacc\nd\te\t\"\n\"\tf\tdat\n",
        """
        a := [ FORM "a", NOTE "x\n\ny \\"z\\"", CASE "n\nm" ].
        b := [ FORM "b", NOTE _x0022_, CASE nom ].
        c := [ FORM "c", NOTE _x0022_, CASE acc ].
        d := [ FORM "d", NOTE e, CASE _x0022_ ].
        _x0022_ := [ FORM "\\"", NOTE f, CASE dat ].
        """);
  }

  @Test
  void strayQuotesThatSwallowRowsAreNamed() {
    assertThat(Cli.pipe("form,note\na,x\nb,\"\nc,y\nd,\"\ne,\"f\ng\"\n", "pack").err())
        .containsOnlyOnce("warning")
        .contains("<stdin>:3:1: warning: a quote in this row runs on to line 5");
  }

  @Test
  void anAnalysersTagMayHaveASlashOfItsOwn() {
    assertMeans(
        "a\ta+Sem/Ani+Nom/Acc+X/Y\n",
        "a := [ FORM \"a\", T1 sem_x002F_ani, T2 nom | acc, T3 x | y ].");
  }

  @Test
  void oneOddTagDoesNotChangeHowTheOthersAreRead() {
    assertThat(Cli.pipe("form,tag\na,N;PL\nb,N;X=1\n", "pack").ok()).contains("NUMBER pl");
    assertThat(Cli.pipe("form,tag\na,N+Pl\nb,N+Sg\nc,N+;\n", "pack").ok()).contains("T2 pl");
  }

  @Test
  void aTreebankMayNameItsColumns() {
    assertMeans(
        "# global.columns = ID UPOS FORM LEMMA\n1-2\t_\tdogs'\t_\n1\tNOUN\tdogs\tdog\n",
        "dog := [ FORM \"dogs\", UPOS noun ].");
    assertMeans("# global.columns = FORM LEMMA\n# text = #\n#\thash\n", "hash := [ FORM \"#\" ].");
  }

  @Test
  void severalFilesAgreeOnWhatOnlyCaseTellsApart() throws IOException {
    String first = "Essen\tEssen+Ncf\nEssen\tEssen+NCF\n";
    String second = "esse\tessen+V\nEssen\tEssen+Ncf\n";
    Path train = Files.writeString(folder.resolve("train"), first);
    Path test = Files.writeString(folder.resolve("test"), second);
    String expected =
        "Essen~2 := [ FORM \"Essen\", T1 \"Ncf\" | \"NCF\" ]. essen := [ FORM \"esse\", T1 v ].";
    for (Cli packed : List.of(Cli.run("pack", train, test), Cli.run("pack", test, train))) {
      assertThat(LIBRARY.haveSameReadings(LIBRARY.parse(packed.ok()), LIBRARY.parse(expected)))
          .isTrue();
    }
    assertThat(Cli.run("verify", train, test).out())
        .contains("NCF")
        .doesNotContainPattern("[Nn]cf");
  }

  @Test
  void filesThatSpellAValueInOtherCasesMeanTheSame() throws IOException {
    Path table = Files.writeString(folder.resolve("table"), "form,x\na,Nom\n");
    Cli result = Cli.pipe("form,x\na,NOM\n", "verify", table, "-");
    result.ok();
    assertThat(result.err()).contains("one value, since no file has both: NOM and Nom");
  }

  @Test
  void aSpreadsheetQuotesTabsAndQuotesEvenInATableThatWasSavedBefore() {
    assertMeans("note\tform\n\"a\tb\"\tc\n", "c := [ FORM \"c\", NOTE \"a\tb\" ].");
    assertMeans("form\tentry\trules\n\"\"\"tis\"\te\t\n", "e := [ FORM \"\\\"tis\" ].");
  }

  @Test
  void aStarredFormIsNoReading() {
    Cli result = Cli.pipe("go\twent\tV;PST\ngo\t*goed\tV;PST\n", "pack");
    assertThat(result.ok()).contains("went").doesNotContain("goed");
    assertThat(result.err()).contains("<stdin>:2:1: warning: passed over 1 form marked as wrong");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\tb\tN;SG\na b N;PL\nc\td\tN;SG",
        "a\tb\tN;SG\na\tb\tc\tN;PL\nc\td\tN;SG",
        "b\ta+N\nb\nd\tc+N",
        "1\ta\ta\tX\t_\t_\t0\troot\t_\t_\n2\ta\ta\tX\n3\ta\ta\tX\t_\t_\t0\troot\t_\t_"
      })
  void aLineThatDoesNotFitIsRefusedWithItsPlace(String file) {
    assertThat(Cli.pipe(file, "pack").refusal()).startsWith("<stdin>:2:1: expected ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\t:=\tN.\nb\t:=\tN.\n",
        "; form, lemma\n#|\na\tb\tN;SG\n|#\na := b.",
        "x := [ A b,\nform,word\n].",
        ";;; word; form\n;;; a; b\n",
        "c( $a, $b ) :=\n[ A %d( a,form,b ),\nB %d( $a,$b,c ) ].\nx:=@c( \"a\", \"b\" )."
      })
  void tdlIsNeverTakenForATable(String tdl) {
    assertThat(Cli.pipe(tdl, "convert").err() + Cli.pipe(tdl, "convert").out())
        .isEqualTo(
            Cli.pipe(tdl, "convert", "--from=tdl").err()
                + Cli.pipe(tdl, "convert", "--from=tdl").out());
  }

  /** The expected readings are built here, and compared by the naive unifier. */
  @Property(tries = 200, seed = "81")
  void packingKeepsTheRowsOfEachLemma(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> texts =
        List.of("a", "b c", "d.", "\"", "\\", "<&>", "ş", "%x(", "_x0041_", "#1", "$s");
    List<String> cases = List.of("NOM", "ACC", "DAT", "NOM/DAT");
    StringBuilder file = new StringBuilder();
    Map<String, Set<Object>> expected = new HashMap<>();
    for (int row = 0; row < 30; row++) {
      String lemma = texts.get(random.nextInt(texts.size()));
      String form = lemma + texts.get(random.nextInt(3));
      String tag = cases.get(random.nextInt(cases.size()));
      file.append(lemma).append('\t').append(form).append("\tN;").append(tag).append('\n');
      for (String one : Splitter.on('/').split(tag.toLowerCase(Locale.ROOT))) {
        Node reading =
            Node.of(
                new Term.Feature("FORM", Node.of(new Term.Text(form))),
                new Term.Feature("POS", Node.of(new Term.Type("n"))),
                new Term.Feature("CASE", Node.of(new Term.Type(one))));
        expected
            .computeIfAbsent(lemma, first -> new HashSet<>())
            .addAll(Oracle.readings(Entry.of(lemma, reading).withIgnoresCase(true)));
      }
    }
    String how = List.of("--classes", "--flat", "--to=tei").get(random.nextInt(3));

    Map<String, Set<Object>> found = new HashMap<>();
    for (Entry entry : LIBRARY.parse(Cli.pipe(file.toString(), "pack", how).ok())) {
      found.put(entry.name(), new HashSet<>(Oracle.readings(entry.withIgnoresCase(true))));
    }

    assertThat(found).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "faroese.unimorph.gz",
        "latin.tei.gz",
        "portuguese-verbs.dict",
        "portuguese.conllu"
      })
  void publishedLexiconsPackWithoutLoss(String name) {
    Path source = SharedData.path("full-forms/" + name);
    String tei = Cli.run("pack", source, "--to=tei").ok();
    TeiSchemas.assertValid(tei);
    Cli.pipe(tei, "verify", source, "-").ok();
    Cli.pipe(Cli.run("pack", source, "--classes").ok(), "verify", source, "-").ok();
    TeiSchemas.assertValidTeiAll(tei);
  }

  @Test
  void theFaroeseTableShrinksAndAnswers() throws IOException {
    Path source = SharedData.path("full-forms/faroese.unimorph.gz");
    Cli packed = Cli.run("pack", source, "--classes");
    try (InputStream plain = new GZIPInputStream(Files.newInputStream(source))) {
      assertThat(3 * packed.bytes().length).isLessThan(plain.readAllBytes().length);
    }
    assertThat(Cli.pipe(packed.ok(), "unify", "[ CASE dat, NUMBER pl ]", "--entry=hestur").ok())
        .contains("\"hestum\"", "\"hestunum\"")
        .doesNotContain("\"hesti\"");
  }
}
