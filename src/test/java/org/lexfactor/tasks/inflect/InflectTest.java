package org.lexfactor.tasks.inflect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.TeiSchemas;

class InflectTest {
  private static final Path SAMPLE = Path.of("lexicon-samples/data/german-english.xml");
  private static final String WALK =
      "walk\twalks\tN;PL\nwalk\twalked\tV;PST\nwalk\twalking\tV.PTCP";
  private static final String HEAD = "<form><orth>walk</orth></form>";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Cli inflect(String dictionary, String rows, Object... options) throws IOException {
    Stream<Object> command = Stream.of("inflect", file("d.xml", dictionary), file("rows", rows));
    return Cli.run(Stream.concat(command, Stream.of(options)).toArray());
  }

  private static List<String> rows(String xml, String format) {
    return Cli.pipe(xml, "forms", "-", "--to", format).ok().lines().toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<gramGrp><pos>n</pos></gramGrp>|walks",
        "<gramGrp><pos norm='verb'>czasownik</pos></gramGrp>|walked walking",
        "<gramGrp><gram type='pos'>transitive verb</gram></gramGrp>|walked walking",
        "<gramGrp>n. pl.</gramGrp>|walks",
        "<gramGrp><pos>adj. &amp; n.</pos></gramGrp>|walks",
        "<form type='lemma'><orth>walk</orth><gramGrp><pos>N</pos></gramGrp></form>|walks",
        "<form type='compound'><orth>walkway</orth><gramGrp><pos>N</pos></gramGrp></form>|walks walked walking",
        "<sense/><sense><gramGrp><pos>adv</pos></gramGrp></sense>|walks walked walking",
        "<gramGrp><pos>NOUN OR VERB</pos></gramGrp>|walks walked walking",
        "<gramGrp><pos>n, m</pos></gramGrp>|walks",
        "<gramGrp><pos>adj. y m.</pos></gramGrp>|walks",
        "<gramGrp><pos>v. tr. and intr.</pos></gramGrp>|walked walking",
        "<gramGrp><pos>n</pos></gramGrp><sense/><hom><gramGrp><pos>v</pos></gramGrp></hom>|walks",
        "<sense><sense><gramGrp><pos>v</pos></gramGrp></sense></sense>|walked walking",
        "<sense><form><gramGrp><pos>n</pos></gramGrp></form></sense>|walks",
        "<sense><form><orth>on a walk</orth><gramGrp><pos>adv</pos></gramGrp></form></sense>|walks walked walking",
        "<gramGrp><gen>n</gen></gramGrp>|walks walked walking",
        "<gramGrp><pos>rzeczownik</pos></gramGrp>|walks walked walking",
        "<gramGrp><pos>adv</pos></gramGrp>|''",
      })
  void partsOfSpeechMustAgree(String grammar, String forms) throws IOException {
    String xml = inflect("<entry n='it'>" + HEAD + grammar + "</entry>", WALK).ok();
    assertThat(String.join(" ", Dictionaries.added(xml).get("it"))).isEqualTo(forms);
  }

  @Test
  void eachHomographAndNestedEntryGetsItsOwn() throws IOException {
    String noun = "<gramGrp><pos>n</pos></gramGrp>";
    String verb = "<gramGrp><pos>v</pos></gramGrp>";
    String dictionary =
        """
        <body>
        <entry n='outer'>%1$s<hom n='noun'>%2$s</hom><hom n='verb'>%3$s</hom></entry>
        <superEntry n='super'>%1$s<entry n='borrower'>%2$s</entry></superEntry>
        <entry n='go'><form><orth>go</orth></form>%3$s
          <sense><re n='related'>%1$s</re><cit><form><orth>walk</orth></form></cit></sense></entry>
        <entryFree n='free'><orth>walk</orth>, <pos>n.</pos> A stroll.</entryFree>
        <entry><dictScrap n='scrap'><orth>walk</orth>, <sense>%2$s</sense></dictScrap></entry>
        <entry>%1$s%2$s<hom n='senses'><sense>%3$s</sense></hom></entry>
        <entry n='name'><form><orth>Walk</orth></form></entry>
        </body>
        """
            .formatted(HEAD, noun, verb);
    Cli run = inflect(dictionary, WALK);
    assertThat(Dictionaries.added(run.ok()))
        .hasToString(
            "{noun=[walks], verb=[walked, walking], borrower=[walks], related=[walks, walked, walking], free=[walks],"
                + " scrap=[walks], senses=[walked, walking]}");
    assertThat(run.err()).contains("added 11 forms to 7 entries; 2 entries got nothing");
    assertThat(Dictionaries.withoutAdditions(run.out())).isEqualTo(dictionary);
  }

  @Test
  void aGrammarGivesItsWordsByTheirHeadAndInAnyCase() throws IOException {
    String xml = Cli.run("inflect", SAMPLE, "lexicon-samples/german").ok();
    assertThat(rows(xml, "unimorph"))
        .contains("Buch\tBüchern\tplural;dative-plural", "klar\tklarer\tcomparative");
    assertThat(xml.substring(xml.indexOf("\"klar.int\""))).doesNotContain("paradigm");
    Path capitals = file("d.xml", "<entry n='it'><form><orth>Hund</orth></form></entry>");
    Cli run = Cli.run("inflect", capitals, "lexicon-samples/syncretism");
    assertThat(Dictionaries.added(run.ok()).get("it"))
        .containsOnly("hund", "hundes", "hunde", "hunden");
    assertThat(run.err()).contains("1 headword that the grammar spells in another case");
    TeiSchemas.assertValidTeiAll(xml);
  }

  @Test
  void theAdditionIsWholeLinesInTheEntrysOwnIndentation() throws IOException {
    String start =
        "<t:entry xmlns:t='http://www.tei-c.org/ns/1.0'>\r\n\t<t:form><t:orth>walk</t:orth></t:form> <!-- ok -->\r\n";
    String end = "\t<!-- on the sense -->\r\n\t<t:sense/>\r\n</t:entry>";
    assertThat(inflect(start + end, "walk\twalks\tN").ok())
        .isEqualTo(
            start
                + """
                \t<t:form type="paradigm" rend="lexfactor">
                \t\t<t:form type="inflected">
                \t\t\t<t:orth>walks</t:orth>
                \t\t\t<t:gramGrp><t:gram type="pos">N</t:gram></t:gramGrp>
                \t\t</t:form>
                \t</t:form>
                """
                    .replace("\n", "\r\n")
                + end);
  }

  @Test
  void theRowsTakeNothingFromTheEntryAndLeaveItsOwnAsTheyWere() throws IOException {
    String dictionary =
        "<entry>" + HEAD + "<gramGrp><pos>n</pos><number>sg</number><gen>m</gen></gramGrp></entry>";
    Cli run =
        Cli.pipe(
            inflect(dictionary, "walk\twalks\tN;FEM").ok(),
            "forms",
            "-",
            "--has=POS=n",
            "--show=NUMBER",
            "--show=GENDER");
    assertThat(run.ok().lines().skip(1))
        .containsExactly("walk\twalk\tgen=m|number=sg|pos=n\tsg\t", "walks\twalk\tN;FEM\t\tfem");
  }

  @Test
  void aBareHeadwordIsARowOnlyIfTheParadigmLacksIt() throws IOException {
    String dictionary = "<entry>" + HEAD + "</entry>";
    assertThat(rows(inflect(dictionary, "walk\twalk\tN;SG").ok(), "unimorph"))
        .containsExactly("walk\twalk\tN;SG");
    assertThat(rows(inflect(dictionary, "walk\twalks\tN;PL").ok(), "unimorph"))
        .containsExactly("walk\twalk\t", "walk\twalks\tN;PL");
  }

  @Test
  void tagsWithoutACommonPropertyStayApartEvenWithoutTheMark() throws IOException {
    String xml = inflect("<entry>" + HEAD + "</entry>", "walk\twalks\tPL\nwalk\twalks\tPRS").ok();
    assertThat(rows(xml.replace(" rend=\"lexfactor\"", ""), "unimorph"))
        .contains("walk\twalks\tnumber=PL", "walk\twalks\ttense=PRS");
  }

  @Test
  void aLaterRunReplacesItsOwnAdditionsAndNothingElse() throws IOException {
    String own = "<form type='paradigm'><form type='inflected'><orth>wolk</orth></form></form>";
    String dictionary =
        "<body><entry n='a'>"
            + HEAD
            + own
            + "</entry><entry n='b'><form><orth>go</orth></form></entry></body>";
    String first = inflect(dictionary, WALK + "\ngo\twent\tV;PST").ok();
    String less = "walk\twalkt\tV;PST";
    Cli second = inflect(first, less);
    assertThat(second.ok()).isEqualTo(inflect(dictionary, less).ok()).contains(own);
    assertThat(second.err())
        .contains("took the forms of an earlier run out of 1 entry", "--keep-earlier");
    for (String option : List.of("--keep-earlier", "--stem=walk")) {
      assertThat(Dictionaries.added(inflect(first, less, option).ok()))
          .hasToString("{a=[walkt], b=[went]}");
    }
    assertThat(inflect(first, less, "--as=fs").ok())
        .isEqualTo(inflect(dictionary, less, "--as=fs").ok());
  }

  @Test
  void anEntryThatCannotBeAddedToGetsAWarning() throws IOException {
    String dictionary =
        "<!DOCTYPE body [<!ENTITY e '<entry>%1$s</entry>'>]><body>&e;<entry>%1$s<hom/></entry></body>"
            .formatted(HEAD);
    Cli run = inflect(dictionary, WALK);
    assertThat(run.ok()).isEqualTo(dictionary);
    assertThat(run.err()).contains("added nothing to 2 entries");
  }

  @Test
  void theEncodingOfTheSourceIsNotThatOfTheDictionary() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows"), "é\tés\tN;PL", ISO_8859_1);
    Path dictionary = file("d.xml", "<entry n='it'><form><orth>e\u0301</orth></form></entry>");
    assertThat(
            Dictionaries.added(Cli.run("inflect", dictionary, rows, "--encoding=latin1").ok())
                .get("it"))
        .containsExactly("és");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<entry>HEAD</entry><entry>HEAD</entr></body>|walk\twalks\tN|d.xml:1:",
        "<entry>HEAD</entry></body>|walk\twal\u0001ks\tN|in the forms of walk, XML cannot hold the character U+0001",
        "<entry>HEAD&none;</entry></body>|walk\twalks\tN|is not declared",
        "<entry>HEAD</entry></body>|walk := [ FORM |rows:1:",
      })
  void badInputLeavesTheDictionaryAsItWas(String rest, String rows, String problem)
      throws IOException {
    String dictionary = "<body>" + rest.replace("HEAD", HEAD);
    assertThat(inflect(dictionary, rows, "-o", folder.resolve("d.xml")).refusal())
        .contains(problem);
    assertThat(folder.resolve("d.xml")).hasContent(dictionary);
    assertThat(folder.toFile().list()).containsOnly("d.xml", "rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "walks\twalk+v1+Hom1+N+Pl\nwalked\twalk+Hom2+V+Pst",
        "walk__1 := [ STEM \"walks\", HEAD noun ].\nwalk__2 := [ STEM \"walked\", HEAD verb_head ].",
        "lemma,form,tag,pos\nwalk,walks,PL,noun\nwalk,walked,PST,verb"
      })
  void thePartOfSpeechOfARowNeedNotBeginItsTag(String rows) throws IOException {
    Cli run = inflect("<entry n='it'>" + HEAD + "<gramGrp><pos>v</pos></gramGrp></entry>", rows);
    assertThat(Dictionaries.added(run.ok()).get("it")).containsExactly("walked");
    assertThat(run.err().contains("the paradigms lack the column POS"))
        .isEqualTo(rows.startsWith("lemma"));
  }

  @Test
  void aStructureKeepsItsTagsWhenAnotherIsReplaced() throws IOException {
    String dictionary =
        "<body><entry>" + HEAD + "</entry><entry><form><orth>a__1</orth></form></entry></body>";
    List<String> others = List.of("a__1\tb\tPL;NOM;N", "a__1\tc\tN;Du");
    String rows = "walk\tx\tPL;NOM;N\nwalk\ty\tN;Du\n" + String.join("\n", others);
    String first = inflect(dictionary, rows, "--as=fs").ok();
    assertThat(inflect(first, rows, "--as=fs", "--stem=a*").ok()).isEqualTo(first);
    String second = inflect(first, "walk\tx\tN;SG", "--as=fs", "--keep-earlier").ok();
    assertThat(rows(second, "unimorph")).containsAll(others);
    assertThat(rows(Cli.pipe(second, "pack", "--to=tdl").ok(), "unimorph")).containsAll(others);
  }

  @Test
  void structuresSpellTheirTagsInDifferentOrdersAndWithoutOtherColumns() throws IOException {
    String dictionary =
        "<body><entry>" + HEAD + "</entry><entry><form><orth>b</orth></form></entry></body>";
    String table = "lemma,form,tag,gloss\nwalk,x,N;NOM;SG,one\nb,y,ACC;N;PL,two\nb,z,,three";
    assertThat(rows(inflect(dictionary, table, "--as=fs").ok(), "unimorph"))
        .containsExactlyInAnyOrder("walk\tx\tN;NOM;SG", "b\ty\tACC;N;PL", "b\tz\t");
  }

  @Test
  void aLetterThatTheEncodingWouldChangeIsAReference() throws IOException {
    String dictionary = "<?xml version='1.0' encoding='Shift_JIS'?><entry>" + HEAD + "</entry>";
    assertThat(inflect(dictionary, "walk\t¥\tN").ok()).contains("<orth>&#165;</orth>");
  }

  @Test
  void aSourceThatIsNamedFirstIsRefused() throws IOException {
    assertThat(Cli.run("inflect", file("rows", WALK), SAMPLE).refusal())
        .contains("rows: this is no XML");
  }

  @Test
  void aGrammarsStructuresHaveTheReadingsThatItCompiles() throws IOException {
    String grammar = "lexicon-samples/german";
    Path compiled = folder.resolve("compiled.xml");
    Cli.run("compile", grammar, "--words", "--entry=klar", "-o", compiled).ok();
    String xml = Cli.run("inflect", SAMPLE, grammar, "--as=fs").ok();
    Cli.run("verify", compiled, file("d.xml", xml), "--entry=klar").ok();
    String shown = Cli.run("inflect", SAMPLE, grammar, "--as=fs", "--show=CASE").ok();
    assertThat(Cli.pipe(shown, "forms", "-", "--has=CASE=dat").ok()).contains("Büchern\tBuch");
    assertThat(shown).doesNotContain("COMPS");
    TeiSchemas.assertValidTeiAll(xml);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "turkish.unimorph",
        "turkish.analyses",
        "turkish.conllu",
        "turkish.csv",
        "german-dictionary.xml"
      })
  void aNewDictionaryHasTheRowsOfItsSource(String name) throws IOException {
    Path source = Path.of("lexicon-samples/data", name);
    Path dictionary = folder.resolve("new.xml");
    Cli.run("forms", source, "-o", dictionary).ok();
    assertThat(Cli.run("forms", dictionary).ok().lines())
        .containsExactlyInAnyOrderElementsOf(Cli.run("forms", source).ok().lines().toList());
    assertThat(dictionary).hasBinaryContent(Cli.run("inflect", dictionary, source).bytes());
    TeiSchemas.assertValidTeiAll(Files.readString(dictionary));
  }

  @Test
  void tagsBeforeTheLemmaComeBackThere() throws IOException {
    String rows = "unwalked\tNeg+walk+V+Sem/Act+Pst";
    assertThat(rows(inflect("<entry>" + HEAD + "</entry>", rows).ok(), "analyses")).contains(rows);
  }

  @Test
  void anEntryThatOnlyFramesItsHomographsGetsNothing() throws IOException {
    String dictionary =
        """
        <body>
        <entry n='frame'>%1$s<hom n='noun'>%1$s%2$s</hom><entry n='verb'>%1$s%3$s</entry></entry>
        <entry n='defined'>%1$s%2$s<def/><hom n='spoken'><form><pron/>%3$s</form></hom></entry>
        <entry n='base'>%1$s%2$s<entry><form><orth>walker</orth></form></entry></entry>
        </body>
        """
            .formatted(HEAD, "<gramGrp><pos>n</pos></gramGrp>", "<gramGrp><pos>v</pos></gramGrp>");
    assertThat(Dictionaries.added(inflect(dictionary, WALK).ok()))
        .hasToString(
            "{noun=[walks], verb=[walked, walking], defined=[walks], spoken=[walked, walking], base=[walks]}");
  }

  @Test
  void aGrammarsEntryThatIsANounOrAVerbGivesEachItsOwnWords() throws IOException {
    new SmallGrammar(folder.resolve("g"))
        .types(
            """
                noun := *top*. verb := *top*. adj := *top*.
                headed := sign & [ HEAD *top* ].
                change := headed & [ STAGE done, ARGS < [ STAGE bare ] > ].
                """)
        .entries("walk := headed & [ STEM < \"walk\" >, STAGE bare, HEAD noun | verb ].")
        .rules(
            """
                plural := %suffix (* s) change & [ HEAD noun, ARGS < [ HEAD noun ] > ].
                participle := %suffix (* ing) change & [ HEAD adj, ARGS < [ HEAD verb ] > ].
                """);
    String homographs =
        "<hom n='noun'><gramGrp><pos>n</pos></gramGrp></hom><hom n='verb'><gramGrp><pos>v</pos></gramGrp></hom>";
    Path dictionary = file("d.xml", "<entry>" + HEAD + homographs + "</entry>");
    assertThat(Dictionaries.added(Cli.run("inflect", dictionary, folder.resolve("g")).ok()))
        .hasToString("{noun=[walk, walks], verb=[walk, walking]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"walk+Po", "walk+CC", "walk+Pcle", "walk<pr>", "walk+PART"})
  void anAnalysersMinorPartsOfSpeechAreNoNouns(String analysis) throws IOException {
    String dictionary = "<entry n='it'>" + HEAD + "<gramGrp><pos>n</pos></gramGrp></entry>";
    Cli run = inflect(dictionary, "walks\twalk+N+Pl\nwalk\t" + analysis);
    assertThat(Dictionaries.added(run.ok()).get("it")).containsExactly("walks");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--as=forms", "--as=fs"})
  void aSecondSourceThatTakesTheFirstOnesPlaceSaysSo(String shape) throws IOException {
    String nouns = "walk\twalks\tN;PL";
    String first = inflect("<entry>\r\n " + HEAD + "\r\n</entry>", nouns, shape).ok();
    assertThat(inflect(first, "walk\twalked\tV;PST", shape, "--keep-earlier").err())
        .contains("replaced the earlier forms of 1 entry");
    assertThat(inflect(first, nouns, shape, "--keep-earlier").err()).doesNotContain("replaced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "v-stem & [ STEM < \"walk\" > ]; {verb=[walked, walker], any=[walked, walker]}",
        "( n-stem | v-stem ) & [ STEM < \"walk\" > ]; {noun=[walks], verb=[walked, walker], any=[walks, walked, walker]}",
        "%d( n-stem, v-stem ) & [ STEM < %d( \"walk\", \"wolk\" ) > ]; {noun=[walks], any=[walks]}",
        "root & [ STEM < \"walk\" > ]; {verb=[walked, walker], any=[walked, walker]}",
        "either & [ STEM < \"walk\" > ]; {noun=[walks], verb=[walked, walker], any=[walks, walked, walker]}",
        "n-stem & [ STEM < \"walk\" | \"wolk\" > ]; {noun=[walks], any=[walks]}",
      })
  void aStemThatIsNoWordDecidesWhoseWordsTheyAre(String entry, String added) throws IOException {
    new SmallGrammar(folder.resolve("g"))
        .types(
            """
            noun := *top*. verb := *top*.
            headed := sign & [ HEAD *top* ].
            root := headed. either := headed. stem := headed. free := headed.
            n-stem := stem & [ HEAD noun ]. v-stem := stem & [ HEAD verb ].
            """)
        .entries("walk := " + entry + ".")
        .rules(
            """
            plural := %suffix (* s) free & [ HEAD noun, ARGS < n-stem > ].
            verbal := v-stem & [ STEM #s, ARGS < root & [ STEM #s ] > ].
            sorted := ( n-stem | v-stem ) & [ STEM #s, ARGS < either & [ STEM #s ] > ].
            past := %suffix (* ed) free & [ HEAD verb, ARGS < v-stem > ].
            agent := %suffix (* er) free & [ HEAD noun, ARGS < v-stem > ].
            """)
        .file(
            "top.tdl",
            """
            :begin :type. :include "types". :end :type.
            :begin :instance :status lex-entry. :include "lexicon". :end :instance.
            :begin :instance :status lex-rule. :include "rules". :end :instance.
            :begin :instance :status rule. pair := sign & [ ARGS < free, free > ]. :end :instance.
            """);
    String homographs =
        "<hom n='noun'><pos>n</pos></hom><hom n='verb'><pos>v</pos></hom><hom n='any'><sense/></hom>";
    Path dictionary = file("d.xml", "<entry>" + HEAD + homographs + "</entry>");
    assertThat(Dictionaries.added(Cli.run("inflect", dictionary, folder.resolve("g")).ok()))
        .hasToString(added);
  }

  @Test
  void theFrameOfSomeHomographsIsNoRowBesideTheirParadigms() throws IOException {
    String dictionary = "<entry>%1$s<hom>%1$s<pos>n</pos></hom></entry>".formatted(HEAD);
    assertThat(rows(inflect(dictionary, "walk\twalk\tN;SG").ok(), "unimorph"))
        .containsExactly("walk\twalk\tN;SG");
    String verb = dictionary.replace("<hom>", "<pos>v</pos><hom>");
    assertThat(rows(inflect(verb, "walk\twalk\tN;SG").ok(), "unimorph"))
        .containsExactly("walk\twalk\tpos=v", "walk\twalk\tN;SG");
  }

  @Test
  void aHomographThatRefersToItsHeadwordKeepsItsLemma() throws IOException {
    String dictionary = "<entry>" + HEAD + "<hom><form><orth><oRef/></orth></form></hom></entry>";
    String table = "walk\twalks\tN;PL\nwalk\twalk\tN;SG";
    String first = inflect(dictionary, table).ok();
    assertThat(rows(first, "unimorph")).containsExactlyElementsOf(table.lines().toList());
    assertThat(inflect(first, table).ok()).isEqualTo(first);
  }

  @Test
  void eachSpellingOfAGrammarsEntryIsALemma() {
    SmallGrammar grammar =
        new SmallGrammar(folder).entries("it := word & [ STEM < \"gray\" | \"grey\" > ].");
    for (String some : List.of("--max-rules=9", "--sample=9")) {
      assertThat(grammar.run("forms", "--to=unimorph", some).ok().lines())
          .containsExactly("gray\tgray\t", "gray\tgrays\tpl", "grey\tgrey\t", "grey\tgreys\tpl");
    }
    Path dictionary = folder.resolve("new.xml");
    grammar.run("forms", "-o", dictionary).ok();
    assertThat(dictionary).hasBinaryContent(Cli.run("inflect", dictionary, folder).bytes());
  }

  @Test
  void partMayBeAParticiple() throws IOException {
    String dictionary = "<entry n='it'>" + HEAD + "<gramGrp><pos>v</pos></gramGrp></entry>";
    assertThat(Dictionaries.added(inflect(dictionary, "walked\twalk+Part+Past").ok()).get("it"))
        .containsExactly("walked");
  }
}
