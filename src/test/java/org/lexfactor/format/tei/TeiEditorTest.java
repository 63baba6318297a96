package org.lexfactor.format.tei;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lexfactor.format.tei.Tei.withValue;

import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.format.LexiconEditor.Reviser;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.nodes.Revision;
import org.lexfactor.nodes.Revision.Cut;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomEntries;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.Tdl;
import org.lexfactor.testing.TeiSchemas;

class TeiEditorTest {
  private static final String A = "<symbol value=\"a\"/>";
  private static final String B = "<symbol value=\"b\"/>";
  private static final String AAB = "<vAlt n=\"d\">" + A + A + B + "</vAlt>";
  private static final String AB = "<vAlt n=\"d\">" + A + B + "</vAlt>";

  private final List<String> warnings = new ArrayList<>();

  private byte[] edit(byte[] bytes) {
    return Tei.edit(
        bytes,
        Modularizer::revise,
        (position, message, remedies) -> warnings.add(position.describe(message)));
  }

  private String edit(String xml) {
    String edited = new String(edit(xml.getBytes(UTF_8)), UTF_8);
    assertThat(Tei.entries(edited))
        .zipSatisfy(
            Tei.entries(xml),
            (after, before) ->
                assertThat(Oracle.readings(after)).isEqualTo(Oracle.readings(before)));
    return edited;
  }

  @Test
  void givesThePapersResult() throws IOException {
    String edited = edit(Files.readString(Path.of("lexicon-samples/lieben.xml")));
    Entry paper =
        Tdl.entry(
            """
            lieben := [ PHON %d1( "lieben", "liebt" ), VFORM %d1( bse, fin ), SUBJ #1,
                        COMPS %d2( < [ VFORM bse, CONT #2 ] >, < > ),
                        CONT lieben & [ ARG1 #1, ARG2 #2 ],
                        SLASH %d2( < >, < [ VFORM bse, CONT #2 ] > ) ].
            """);
    assertThat(Tei.entry(edited).root()).isEqualTo(paper.root());
    TeiSchemas.assertValid(edited);
  }

  @ParameterizedTest
  @ValueSource(strings = {"msd-fslib-hu", "msd-fslib-pl", "msd-fslib-sq", "testfsd", "testjustfs"})
  void copiesRealFilesByteForByte(String file) throws IOException {
    byte[] bytes = Files.readAllBytes(SharedData.path("tei/" + file + ".xml"));
    assertThat(edit(bytes)).isEqualTo(bytes);
    assertThat(warnings).isEmpty();
  }

  @Test
  void keepsCommentsAttributesAndKinds() {
    assertThat(
            edit(
                """
                <fs n="x" xml:lang="de">
                  <f name="T">bare</f>
                  <f name="A">
                    <vAlt n="d" cert="low">
                      <fs>
                        <f name="B"><binary value="1"/></f>
                      </fs>
                      <fs><!-- again --><f name="B"><binary value="1"/></f></fs>
                    </vAlt>
                  </f>
                  <f name="C">
                    <vAlt n="e">
                      <fs type="a"/>
                      <!-- twice -->
                      <symbol value="a"><?check?></symbol>
                      <symbol value="b"/>
                    </vAlt>
                  </f>
                </fs>
                """))
        .isEqualTo(
            """
            <fs n="x" xml:lang="de">
              <f name="T">bare</f>
              <f name="A">
                <!-- again -->
                <fs cert="low">
                  <f name="B"><binary value="1"/></f>
                </fs>
              </f>
              <f name="C">
                <vAlt n="e">
                  <fs type="a"/>
                  <!-- twice -->
                  <?check?>
                  <symbol value="b"/>
                </vAlt>
              </f>
            </fs>
            """);
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOfAttributesThatGoWithARepeatedValue() {
    edit(withValue("<vAlt n='d'>" + A + "<symbol value='a' resp='me'/>" + B + "</vAlt>"));
    assertThat(warnings).singleElement().asString().contains("resp=\"me\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void keepsEveryOtherCharacter(String lineEnd) {
    StringBuilder xml =
        new StringBuilder("<?xml version='1.0'?>\n<!DOCTYPE d [\n<!ENTITY e 'é'>]>\n<d  a='>'>");
    for (int i = 0; i < 1_000; i++) {
      xml.append("\n<p>&e;<![CDATA[<]]>😀" + "x".repeat(i % 17) + "</p ><fs\n/>");
      xml.append(withValue("\n" + AAB));
    }
    String text = xml.append("</d>\n<!-- end -->").toString().replace("\n", lineEnd);
    assertThat(edit(text)).isEqualTo(text.replace(AAB, AB));
  }

  @Test
  void keepsTheEncoding() {
    String xml = "<?xml version='1.0' encoding='%s'?><fs n=\"ü%s\"><f name=\"A\">%s</f></fs>";
    assertThat(edit(xml.formatted("latin1", "&#269;", AAB).getBytes(ISO_8859_1)))
        .isEqualTo(xml.formatted("latin1", "&#269;", AB).getBytes(ISO_8859_1));
    assertThat(edit(xml.formatted("UTF-16", "č", AAB).getBytes(UTF_16)))
        .isEqualTo(xml.formatted("UTF-16", "č", AB).getBytes(UTF_16));
  }

  @Test
  void copiesInWhatARewrittenEntryPointsTo() {
    String library =
        """
        <t:fLib xmlns:t="http://www.tei-c.org/ns/1.0">
          <t:f xml:id="a" name="A"><t:vAlt xml:id="v" n="d">%s</t:vAlt></t:f>
          <t:f xml:id="c" name="C">c</t:f>
        </t:fLib>
        """
            .formatted(A + A + B);
    String entry = "<fs feats='#a'><f name='B' fVal='#v'>%s</f><f copyOf='#c'/></fs>";
    String copy = "<t:vAlt xmlns:t='http://www.tei-c.org/ns/1.0' n='d'>" + A + B + "</t:vAlt>";
    Tei.assertSameXml(
        edit("<div>" + entry.formatted("<fs/>") + library + "</div>"),
        """
        <div><fs>
          <t:f xmlns:t="http://www.tei-c.org/ns/1.0" name="A">%s</t:f>
          <f name="B"><fs><f name="_and">%1$s</f><f name="_and"><fs/></f></fs></f>
          <f copyOf="#c"/>
        </fs>%s</div>
        """
            .formatted(copy, library));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<fs><f name='A'><vAlt n='d'>%s<symbol xml:id='p' value='a'/></vAlt></f></fs><ptr target='#p'/>",
        "<fs><f name='A'><vAlt xml:id='p' n='d'>%s%1$s</vAlt></f></fs><fs><f name='B' fVal='#q'/></fs>"
            + "<fLib><f name='C'><vNot xml:id='q'><fs><f name='D' fVal='#p'/></fs></vNot></f></fLib>",
        "<fs xml:id='p'><f name='A'><vAlt n='d'>%s%1$s</vAlt></f></fs><fLib><f name='B' fVal='#p'/></fLib>",
        "<vNot xml:id='p'><fs><f name='A'><vAlt n='d'>%s%1$s</vAlt></f></fs></vNot>"
            + "<fs><f name='B' fVal='#p'/></fs>"
      })
  void leavesAloneAGroupThatIsPointedInto(String entries) {
    String xml = "<div>" + entries.formatted(A) + "</div>";
    assertThat(edit(xml.getBytes(UTF_8))).asString(UTF_8).isEqualTo(xml);
    assertThat(warnings).singleElement().asString().startsWith("in.xml:1:").contains("#p");
  }

  @Test
  void warnsOnlyIfAPointerHoldsSomethingBack() {
    String xml =
        "<div><w ana='#x'/><ptr target='#p'/><fs xml:id=\"x\"><f xml:id=\"p\" name=\"A\">%s</f>"
            + "<f name=\"B\">%s</f></fs></div>";
    String other = AB.replace("\"d\"", "\"e\"");
    assertThat(edit(xml.formatted(other, AAB))).isEqualTo(xml.formatted(other, AB));
    assertThat(warnings).isEmpty();
  }

  @Test
  void resolvesPointersIntoTheEntryItself() {
    String disjuncts = A + "<symbol xml:id='p' value='a'/>" + B;
    assertThat(
            edit(
                "<fs><f name='A'><vAlt n='d'>"
                    + disjuncts
                    + "</vAlt></f><f name='B' fVal='#p'/></fs>"))
        .isEqualTo("<fs><f name=\"A\">" + AB + "</f><f name=\"B\">" + A + "</f></fs>");
  }

  @Test
  void leavesAloneAnEntryWithSeveralValuesOrInAnEntity() {
    String xml =
        "<!DOCTYPE d [<!ENTITY e '%s'>]><d>&e;%s%s</d>"
            .formatted(withValue(AAB), withValue(AAB + B), "%s");
    assertThat(edit(xml.formatted(withValue(AAB)).getBytes(UTF_8)))
        .asString(UTF_8)
        .isEqualTo(xml.formatted(withValue(AB)));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("entry1", "entity");
    assertThat(warnings.get(1)).contains("entry2", "several values");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<vColl><vAlt n='d'><vNot><fs/></vNot><vNot><fs/></vNot></vAlt></vColl>",
        "<vLabel name='1'><vAlt n='d'><vLabel name='1'/><vLabel name='1'/></vAlt></vLabel>",
        "<vAlt n='d' cert='low'><symbol value='a' cert='high'/><symbol value='a'/></vAlt>",
        "<fs type='a'><f name='_and'><vAlt n='d'><fs type='b'/><fs type='b'/></vAlt></f></fs>",
        "<fs type='a'><f name='_and'><vAlt n='d'><vColl/><vColl/><vColl/></vAlt></f></fs>"
      })
  void dissolvesIntoValidTei(String value) {
    TeiWriter frame = new TeiWriter(null);
    String edited = edit(frame.opening() + withValue(value) + frame.closing());
    assertThat(edit(edited)).isEqualTo(edited);
    TeiSchemas.assertValidTeiAll(edited);
  }

  @Test
  void renamesTagsWhoseCasesMeet() {
    String xml =
        Tei.document(
            Tdl.entry(
                """
                x := [ A %d( [ P #1 ], [ P #2 ], [ P #3 ], [ P #4 ] ), B %d( #1, #2, #3, #4 ),
                       C %d( a, b, a, b ), D %d( [ Q #1 ], [ Q #2 ], [ R #3 ], [ R #4 ] ) ].
                """));
    assertThat(edit(xml)).contains("<vAlt n=\"d2\">").doesNotContain("<vLabel name=\"3\"/>");
  }

  @Test
  void givesALastDisjunctTwice() {
    Reviser toLastCase =
        (entry, pinned) -> {
          IdentityHashMap<Disjunction, Cut> cuts = new IdentityHashMap<>();
          cuts.put(Pins.inOrder(entry.root()).next(), new Cut("d", ImmutableIntArray.of(2), false));
          return new Revision(cuts, Map.of());
        };
    assertThat(Tei.edit(withValue(AAB).getBytes(UTF_8), toLastCase, Warnings.IGNORE))
        .asString(UTF_8)
        .isEqualTo(withValue(AB.replace(A, B)));
  }

  @Property(tries = 150, seed = "2")
  void editsAsTheModelDoesAndOnlyOnce(@ForAll long seed) {
    String xml = Tei.document(RandomEntries.entry(seed));
    String edited = edit(xml);
    assertThat(Tei.document(Tei.entry(edited)))
        .isEqualTo(Tei.document(Modularizer.modularize(Tei.entry(xml))));
    assertThat(edit(edited)).isEqualTo(edited);
    TeiSchemas.assertValid(edited);
  }
}
