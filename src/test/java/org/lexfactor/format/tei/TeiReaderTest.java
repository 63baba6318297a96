package org.lexfactor.format.tei;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lexfactor.format.tei.Tei.withValue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Opaque;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.Tdl;
import org.lexfactor.testing.TeiSchemas;

class TeiReaderTest {
  private static Node tdl(String body) {
    return Tdl.entry("x := " + body + ".").root();
  }

  private static Node value(String content) {
    return ((Feature) Tei.entry(withValue(content)).root().terms().get(0)).value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          <symbol value=' a '/>                                       => a
          <symbol value='a&amp;b'/>                                   => a & b
          <binary value='1'/>                                         => +
          <binary value='false'/>                                     => -
          <string> a<!-- c --><![CDATA[<b>]]></string>                => " a<b>"
          love                                                        => "love"
          &#10;  in love&#10;                                         => "in love"
          <!-- any value -->                                          => [ ]
          <vLabel name='1'><fs type='t'/></vLabel>                    => #1 & t
          <vColl><vColl org='list'/><symbol value='a'/></vColl>       => < < >, a >
          <vAlt n='d'><symbol value='a'/><fs/></vAlt>                 => %d( a, [ ] )
          <vAlt><symbol value='a'/><symbol value='b'/></vAlt>         => a | b
          <fs type='t'><f name='_x002B_FORM'/></fs>                   => t & [ +FORM [ ] ]
          <fs><f name='_and'>s</f><f name='_x005F_and'>t</f></fs>     => "s" & [ _and "t" ]
          """)
  void readsValues(String xml, String expected) {
    assertThat(value(xml)).isEqualTo(tdl(expected));
  }

  @Test
  void readsALoneAmpersandAsOneType() {
    assertThat(value("<symbol value='&amp;'/>")).isEqualTo(Node.of(new Type("&")));
  }

  @Test
  void findsAndNamesEntries() {
    List<Entry> entries =
        Tei.entries(
            """
            <doc xmlns:t="http://www.tei-c.org/ns/1.0" xmlns:o="urn:other">
              <fsdDecl><fsDecl><fs n="no"/></fsDecl><fvLib><fs n="no"/></fvLib></fsdDecl>
              <fLib><f name="A"><fs n="no"/></f></fLib>
              <o:fs n="no"/>
              <p><t:fs n="Sie" xml:id="a"><t:f name="A"><t:fs n="no"/></t:f></t:fs></p>
              <fvLib><fs xml:id="b"/><vAlt><fs/><symbol value="c"/></vAlt></fvLib>
            </doc>
            """);
    assertThat(entries).extracting(Entry::name).containsExactly("Sie", "b", "entry3");
    assertThat(entries.get(0).position()).isEqualTo(new Position("in.xml", 5, 6));
    assertThat(entries).noneMatch(Entry::ignoresCase);
  }

  @Test
  void copiesWhatIsPointedToBeforeOrAfter() {
    List<Entry> entries =
        Tei.entries(
            """
            <div>
              <fLib><f xml:id="num" name="NUM"><vLabel name="1"/></f></fLib>
              <fs feats="#num  #k%C3%A4se">
                <f name="A" fVal="#t"><vLabel name="1"/></f>
                <f copyOf="#num"/>
              </fs>
              <fLib><f xml:id="käse" name="CASE" fVal="#t"/></fLib>
              <fvLib><symbol xml:id="t" value="t"/></fvLib>
            </div>
            """);
    assertThat(entries)
        .extracting(Entry::root)
        .containsExactly(tdl("[ NUM #1, CASE t, A t & #1, NUM #1 ]"));
  }

  @Test
  void spellsEqualOpaqueValuesAlike() {
    Node one =
        value(
            """
            <vColl org="set" xml:id="s"> <numeric value="+3.0" trunc="0"/> <!-- c -->
              <fs><f name="B">b</f><f name="A"><vLabel name="1"/></f></fs> <fs type="t"/>
            </vColl>
            """);
    Node other =
        value(
            "<t:vColl xmlns:t='http://www.tei-c.org/ns/1.0' org='set'><symbol value='t'/>"
                + "<fs><f name='A'><vLabel name='1'/></f><f name='B'><string>b</string></f></fs>"
                + "<numeric value='3'/></t:vColl>");
    assertThat(one).isEqualTo(other);
    assertThat(((Opaque) one.terms().get(0)).tags()).containsExactly("1");
    assertThat(value("<vColl org='set'/>")).isNotEqualTo(value("<vColl org='bag'/>"));
    assertThat(value("<vMerge><string>a</string><string>b</string></vMerge>"))
        .isNotEqualTo(value("<vMerge><string>b</string><string>a</string></vMerge>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF<fs><f name='A'>für</f></fs>",
        "<?xml version='1.1'?>\r\n<fs>\r\n<f name='A'>f&#252;r</f>\r</fs>",
        "<!DOCTYPE fs SYSTEM 'urn:absent'><fs><f name='A'><![CDATA[für]]></f></fs>",
        "<!DOCTYPE fs PUBLIC '-//TEI//DTD' 'C:\\My Files\\tei.dtd'><fs><f name='A'>für</f></fs>",
        "<!DOCTYPE fs SYSTEM 'absent.dtd' [<!ENTITY u 'ü'>]><fs><f name='A'>f&u;r</f></fs>",
        "<!DOCTYPE fs [<!ENTITY f \"<f name='A'>für</f>\">]><fs>&f;</fs>",
        "<!DOCTYPE fs [<!ENTITY s SYSTEM 'unused.txt'>]><fs><f name='A'>für</f></fs>",
        "<?xml-model href='tei_all.rng'?><fs><?pi?><f name='A'>für</f></fs>"
      })
  void readsFilesAsTheyAreSaved(String xml) {
    assertThat(Tei.entry(xml).root())
        .isEqualTo(Node.of(new Feature("A", Node.of(new Text("für")))));
  }

  @Test
  void readsOtherEncodings() {
    String xml = "<?xml version='1.0' encoding='%s'?><fs n='für'/>";
    assertThat(Tei.entries(xml.formatted("UTF-16").getBytes(UTF_16)).get(0).name())
        .isEqualTo("für");
    assertThat(Tei.entries(xml.formatted("ISO-8859-1").getBytes(ISO_8859_1)).get(0).name())
        .isEqualTo("für");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n", "<TEI/>"})
  void findsNoEntriesInAnEmptyFile(String xml) {
    assertThat(Tei.entries(xml)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "msd-fslib-hu.xml, 17280, 124452",
    "msd-fslib-sq.xml, 984, 6622",
    "msd-fslib-pl.xml, 1325, 9162",
    "testfsd.xml, 0, 0",
    "testjustfs.xml, 1, 2"
  })
  void readsRealFiles(String file, int count, long size) throws IOException {
    List<Entry> entries = Tei.entries(Files.readAllBytes(SharedData.path("tei/" + file)));
    assertThat(entries).hasSize(count);
    assertThat(entries.stream().mapToLong(entry -> entry.root().size()).sum()).isEqualTo(size);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lieben", "paper", "german"})
  void samplesEqualTheirTdlTwins(String sample) throws IOException {
    String xml = Files.readString(Path.of("lexicon-samples", sample + ".xml"));
    List<Entry> twins = Tdl.entries(Files.readString(Path.of("lexicon-samples", sample + ".tdl")));
    assertThat(Tei.entries(xml))
        .zipSatisfy(
            twins,
            (entry, twin) -> {
              assertThat(entry.name()).isEqualTo(twin.name());
              assertThat(entry.root().size()).isEqualTo(twin.root().size());
              assertThat(Oracle.readings(entry.withIgnoresCase(true)))
                  .isEqualTo(Oracle.readings(twin));
            });
    TeiSchemas.assertValid(xml);
    TeiSchemas.assertValidTeiAll(xml);
  }
}
