package org.lexfactor.format.tei;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

class DictionaryReaderTest {
  private static final Pattern FORM = Pattern.compile("FORM \"([^\"]*)\"");

  private static String dictionary(String body) {
    return "<TEI xmlns='http://www.tei-c.org/ns/1.0' xmlns:xi='http://www.w3.org/2001/XInclude'>"
        + "<text><body>\n"
        + body
        + "</body></text></TEI>";
  }

  private static Cli convert(String entry) {
    return Cli.pipe(dictionary("<entry>" + entry + "</entry>"), "convert");
  }

  private static String forms(Cli result) {
    return String.join(";", FORM.matcher(result.ok()).results().map(one -> one.group(1)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <orth>gr<choice><seg>a</seg> <seg>e</seg></choice>y</orth>                  | gray;grey
          <orth>gr<app><lem>a</lem><rdgGrp><rdg>e</rdg><rdg/></rdgGrp><note>x</note></app>y</orth> | gray;grey;gry
          <orth><choice><c>a</c><c>b</c></choice><hi><choice><c>x</c><c>y</c></choice></hi></orth> | ax;ay;bx;by
          <orth>gr<choice><sic>o</sic><corr>a</corr><corr>e</corr></choice>y</orth>   | gray;grey
          <orth>gr<choice><orig>a</orig><orig>e</orig></choice>y</orth>               | gray;grey
          <orth>gr<subst><del>a</del><add>e</add></subst>y</orth>                     | grey
          <orth>colo<seg opt='true'>u</seg>r</orth>                                   | colour;color
          <orth split='colour, color'>colo(u)r</orth>                                 | colour;color
          <app><lem><orth>gray</orth></lem><rdg><orth>grey</orth></rdg></app>         | gray;grey
          <choice><sic><orth>groy</orth></sic><corr><orth>grey</orth></corr></choice> | grey
          gr<choice><seg>a</seg><seg>e</seg></choice>y                                | gray;grey
          <orth>gr<choice><c>a</c><c>e</c></choice>y</orth><orth><oRef/>s</orth>      | gray;grey;grays;greys
          <orth>Kin<lb break='no'/> der</orth>                                        | Kinder
          <orth><hi>Kin </hi> <pb break='no'/><fw>12</fw> <lb break='no'/>der</orth>  | Kinder
          <orth>Kin&#173;<lb/> der</orth>                                             | Kinder
          <orth>ice<lb/>cream<lb/></orth>                                             | ice cream
          <seg>motion</seg> <seg>picture</seg><pc>,</pc>                              | motion picture
          <orth>delay</orth><orth extent='part' norm='delayed'>-ed</orth>             | delay;delayed
          <orth>-ness</orth><orth>-nesses</orth>                                      | -ness;-nesses
          """)
  void markupGivesTheWordsThatItStandsFor(String form, String expected) {
    Cli result = convert("<form>" + form + "</form>");
    assertThat(forms(result)).isEqualTo(expected);
    assertThat(result.err()).doesNotContain("warning");
  }

  @Test
  void theTextOfAFormIsItsLemmaAndLacksTheGrammarOfTheFormWithinIt() {
    assertThat(convert("<form>Kind<form>Kinder<number>pl</number></form></form>").ok())
        .contains("Kind__1 := [ FORM \"Kind\" ]", "Kind__2 := [ FORM \"Kinder\", NUMBER pl ]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<gramGrp><choice><gen>m</gen><gen>f</gen></choice></gramGrp>",
        "<gramGrp><gen><choice><seg>m</seg><seg>f</seg></choice></gen></gramGrp>",
        "<choice><gramGrp><gen>m</gen></gramGrp><gramGrp><gen>f</gen></gramGrp></choice>",
        "<gramGrp><gen>m</gen><gram type='gender'>f</gram></gramGrp>"
      })
  void grammarMayHaveAlternativesToo(String grammar) {
    String entry = dictionary("<entry><form><orth>a</orth></form>" + grammar + "</entry>");
    assertThat(Cli.pipe(entry, "expand").ok().lines().filter(line -> !line.isEmpty()))
        .containsExactly(
            "a__1 := *top* & [ FORM \"a\", GEN m ].", "a__2 := *top* & [ FORM \"a\", GEN f ].");
  }

  @Test
  void tooManyChoicesAreRefusedWithTheirPlace() {
    String choices = "<choice><c>a</c><c>b</c></choice>".repeat(10);
    assertThat(convert("<form><orth>" + choices + "</orth></form>").refusal())
        .startsWith("<stdin>:2:14: its choices combine in more ways than the limit of 1,000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <number>sg</number>           | <gram type='num'>pl</gram>    | NUMBER
          <gram type='num'>sg</gram>    | <gram type='Number'>pl</gram> | NUMBER
          <number>sg</number>           | <num>pl</num>                 | NUMBER
          <gram type='tense'>sg</gram>  | <tns>pl</tns>                 | TNS
          <gram type='num'>sg</gram>    | <gram type='num'>pl</gram>    | NUM
          """)
  void twoNamesOfOnePropertyAreOneFeature(String ofEntry, String ofPlural, String feature) {
    String entry =
        "<form><orth>a</orth></form><gramGrp>%s</gramGrp>".formatted(ofEntry)
            + "<form><orth>as</orth><gramGrp>%s</gramGrp></form>".formatted(ofPlural);
    assertThat(convert(entry).ok())
        .contains("[ FORM \"a\", " + feature + " sg ]", "[ FORM \"as\", " + feature + " pl ]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <gramGrp copyOf='#g'/>                               | a        | 1 copyOf attribute
          <form sameAs='#f'/>                                  | a        | 1 sameAs attribute
          <form ana='#pl'><orth ana='#x'>b</orth></form>       | a;b      | 2 ana attributes
          <gramGrp><gram ana='#pl'/></gramGrp>                 | a        | 1 ana attribute
          <form><orth>b<c exclude='#c'>c</c></orth></form>     | a;bc     | 1 exclude attribute
          <form><ptr target='#paradigm'/></form>               | a        | 1 <ptr> element
          <gramGrp><pos>n</pos><aspect>pf</aspect></gramGrp>   | a        | 1 <aspect> element
          <gramGrp>n. <gen>m</gen></gramGrp>                   | a        | 1 bare text
          <form><form>b</form> or <form>c</form></form>        | a;b;c    | 1 bare text
          <form>pl. <form>b</form></form>                      | a;b      | 1 bare text
          <form><form>b</form> (rare)</form>                   | a;b      | 1 bare text
          <form>also <form type='lemma'>b</form></form>        | a;b      | 1 bare text
          <form><form>b</form> pl</form>                       | a;b      | 1 bare text
          <form type='lemma'>pl. <form>b</form></form>         | a;b      | 1 bare text
          <form type='lemma'>a. <form type='inflected'>c</form></form> | a;a.;c | bare text stands beside
          <form>b <form>c</form></form>                        | a;b;c    | bare text stands beside
          <form><hi>b</hi>e, <gen>n</gen> <form><orth>c</orth></form>.</form> | a;be;c | bare text stands beside
          <form><form type='inflected'>c</form>, b</form>      | a;b;c    | bare text stands beside
          <form>also <orth>b</orth></form>                     | a;b      | 1 bare text
          <xi:include href='forms.xml'/>                       | a        | 1 xi:include element
          <form><orth>-y</orth><orth>–e</orth></form>          | a;-y;–e  | only a part of the word is written in 2 forms
          <form>ge-</form>                                     | a;ge-    | only a part
          <re><form><orth>~ b</orth></form></re>               | a;~ b    | only a part
          <form><orth>b<g ref='#x'/></orth></form>             | a;b      | only a part
          <form><orth>b, c</orth></form>                       | a;b, c   | a comma may part
          <form><orth>b-<lb break='no'/> c</orth></form>       | a;b-c    | a hyphen ends a line
          """)
  void whatIsGuessedOrPassedOverGetsAWarning(String markup, String expected, String warning) {
    Cli result = convert("<form><orth>a</orth></form>\n" + markup);
    assertThat(forms(result)).isEqualTo(expected);
    assertThat(result.err()).containsOnlyOnce("warning").contains("<stdin>:3:", warning);
  }

  @Test
  void noIncludedFileIsRead(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.xml"), "<entry><form><orth>secret</orth></form></entry>");
    Path main =
        Files.writeString(folder.resolve("main.xml"), dictionary("<xi:include href='a.xml'/>"));
    Cli result = Cli.run("convert", main);
    assertThat(result.ok()).doesNotContain("secret");
    assertThat(result.err()).contains("main.xml:2:1: warning: passed over 1 xi:include element");
  }

  @Test
  void oneWarningSaysWhatALexiconOfTheFormsLacks(@TempDir Path folder) {
    String xml =
        dictionary(
            """
            <entry xml:id='dog1'><form>dog</form><sense xml:id='s'><sense/></sense></entry>
            <entry><form>dog</form><def>to follow</def></entry>
            <entry><form>cat</form></entry>
            """);
    for (String command : List.of("pack", "convert")) {
      assertThat(Cli.pipe(xml, command).err())
          .containsOnlyOnce("warning")
          .contains("lacks 3 senses, 2 ids and the distinction between 2 homographs");
    }
    new SmallGrammar(folder).words("dog", "cat");
    assertThat(Cli.pipe(xml, "check", folder, "-").err()).doesNotContain("lacks");
  }

  @Test
  void formsThatFeatureStructuresHideAreNamed() {
    String xml = dictionary("<entry><form><orth>a</orth></form><fs type='edited'/></entry>");
    assertThat(Cli.pipe(xml, "convert").err()).contains("only the fs elements of this dictionary");
    assertThat(Cli.pipe(xml, "convert", "--from=tei").err()).doesNotContain("warning");
    assertThat(Cli.pipe(xml, "convert", "--from=dictionary").err()).contains("1 <fs> element");
  }
}
