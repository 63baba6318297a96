package org.lexfactor.format.tei;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lexfactor.format.tei.Tei.withValue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.Limits;

class TeiBadInputTest {
  private static void assertRefused(String xml, String problem) {
    assertThatThrownBy(() -> Tei.entries(xml))
        .isInstanceOf(LexiconException.class)
        .hasMessageMatching("in\\.xml:\\d+:\\d+: .*")
        .hasMessageContaining(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          <symbol value='a'/><symbol value='b'/>       => vColl for a list, or in a vAlt
          text<symbol value='b'/>                      => f A has several values
          <symbol/>                                    => needs a value attribute
          <symbol value='a'>b</symbol>                 => must be empty
          <binary value='yes'/>                        => must be true, false, 1 or 0
          <numeric value='many'/>                      => must be a number
          <string>a<g ref='#x'/></string>              => a string holds <g>
          <vAlt/>                                      => needs values
          <vAlt>a</vAlt>                               => cannot hold text
          <vNot/>                                      => needs exactly one value
          <vMerge/>                                    => needs values
          <vColl org='heap'/>                          => org must be list, set or bag
          <vLabel/>                                    => needs a name attribute
          <fs><f/></fs>                                => needs a name attribute
          <fs><symbol value='a'/></fs>                 => expected <f>
          <sym value='a'/>                             => expected a feature value
          <fs feats='#gone'/>                          => #gone points to nothing
          <fs feats='library.xml#a'/>                  => only #id in the same document
          <fs><f name='B' fVal='common noun'/></fs>    => only #id in the same document
          <fs xml:id='a'><f name='B' fVal='#a'/></fs>  => pointers form a loop through #a
          <fs><f xml:id='b' name='B'/><f name='C' fVal='#b'/></fs> => cannot point to #b
          <fs feats='#b'><f xml:id='b' name='B'/><f xml:id='b' name='C'/></fs> => #b is ambiguous
          <fs>                                         => bad XML
          &nbsp;                                       => entity nbsp is not declared
          <t:fs/>                                      => bad XML
          """)
  void refusesValues(String content, String problem) {
    assertRefused(withValue(content), problem);
  }

  @ParameterizedTest
  @CsvSource({"<fs><f name='A'>", "<?xml version='9'?><fs/>", "<fs/><fs/>", "x := y.", "<!-- -->"})
  void refusesWhatIsNoXml(String text) {
    assertRefused(text, "bad XML");
  }

  @Test
  void tellsWhereAGroupDiffersInLength() {
    assertRefused(
        """
        <fs>\r
          <f name="A"><vAlt n="d"><fs/><fs/></vAlt></f>\r
          <f name="B"><vAlt n="d"><fs/><fs/><fs/></vAlt></f>\r
        </fs>""",
        "in.xml:3:15: group d has 3 disjuncts here but 2 at line 2");
  }

  @Test
  void explainsABadAddressInTheDoctype() {
    assertRefused("<!DOCTYPE fs SYSTEM 'file:///my files/a.dtd'><fs/>", "%20");
  }

  @Test
  void advisesNamingTheEncoding() {
    assertThatThrownBy(() -> Tei.entries("<fs n='für'/>".getBytes(ISO_8859_1)))
        .isInstanceOfSatisfying(
            LexiconException.class,
            e -> assertThat(e.remedies()).containsExactly(Remedy.NAME_ENCODING));
  }

  @Test
  void readsNothingOutsideTheDocument(@TempDir Path folder) throws IOException {
    String text = Files.writeString(folder.resolve("word.txt"), "word").toUri().toString();
    String dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY e 'w'>").toUri().toString();
    String use = withValue("&e;");
    assertRefused("<!DOCTYPE fs [<!ENTITY e SYSTEM '" + text + "'>]>" + use, "external entity e");
    assertRefused("<!DOCTYPE fs SYSTEM '" + dtd + "'>" + use, "entity e is not declared");
    assertRefused(
        "<!DOCTYPE fs [<!ENTITY % p SYSTEM '" + dtd + "'>%p;]>" + use, "external entity p");
  }

  @ParameterizedTest
  @CsvSource({"'', &e30;", "ha, &e30;", "<fs/>, <vAlt>&e30;</vAlt>", "ha, <fs type='&e30;'/>"})
  void limitsEntities(String seed, String use) {
    StringBuilder xml = new StringBuilder("<!DOCTYPE fs [<!ENTITY e0 '" + seed.repeat(500) + "'>");
    for (int i = 1; i <= 30; i++) {
      xml.append("<!ENTITY e%d '&e%d;&e%2$d;'>".formatted(i, i - 1));
    }
    assertRefused(xml + "]>" + withValue(use), "past the limit of");
  }

  @Test
  void allowsManyUsesOfAnEntity() {
    String xml = "<!DOCTYPE fs [<!ENTITY u 'ü'>]>" + withValue("&u;".repeat(200_000));
    assertThat(Tei.entry(xml).root()).isEqualTo(Tei.entry(withValue("ü".repeat(200_000))).root());
  }

  @Test
  void limitsGrowthThroughPointers() {
    StringBuilder xml = new StringBuilder("<div>");
    for (int i = 100; i > 0; i--) {
      xml.append(
          "<fs xml:id='e%d'><f name='A' fVal='#e%d'/><f name='B' fVal='#e%2$d'/></fs>"
              .formatted(i, i - 1));
    }
    assertRefused(xml + "<fs xml:id='e0'/></div>", "limit of 10,000,000 characters");
  }

  @Test
  void limitsNesting() {
    assertThat(Tei.entry(nested("<fs><f name='A'>", Limits.NESTING, "</f></fs>")).root().size())
        .isEqualTo(Limits.NESTING);
    String tooDeep = "limit of 100,000 levels";
    assertRefused(nested("<fs><f name='A'>", Limits.NESTING + 1, "</f></fs>"), tooDeep);
    assertRefused(nested("<div>", 500_000, "</div>"), tooDeep);
    assertRefused(withValue("<vColl>" + "<fs/>".repeat(Limits.NESTING) + "</vColl>"), tooDeep);
    assertRefused(withValue(nested("<vAlt><fs/>", 1_001, "</vAlt>")), "limit of 1,000 levels");
    assertRefused(withValue(nested("<vNot>", 101, "</vNot>")), "limit of 100 levels");
  }

  private static String nested(String open, int depth, String close) {
    return open.repeat(depth) + "<fs/>" + close.repeat(depth);
  }
}
