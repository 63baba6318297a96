package org.lexfactor.format.tei;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomEntries;
import org.lexfactor.testing.Tdl;
import org.lexfactor.testing.TeiSchemas;

class TeiWriterTest {
  /** Where tei_all is missing, the test is skipped there, so all else is checked first. */
  private static void assertThroughValidTei(Entry entry, Consumer<Entry> onceReadBack) {
    String xml = Tei.document(entry);
    onceReadBack.accept(Tei.entry(xml).withIgnoresCase(entry.ignoresCase()));
    TeiSchemas.assertValid(xml);
    TeiSchemas.assertValidTeiAll(xml);
  }

  @Test
  void writesEachKindOfValue() {
    Entry entry = Tdl.entry("x := t & [ A #1 & +, B < \"s\", a & b >, +C [ D #1 ] & %d( a, b ) ].");
    Tei.assertSameXml(
        new TeiWriter(ListTypes.DEFAULT).entry(entry),
        """
        <fs n="x" type="t">
          <f name="A"><vLabel name="1"><binary value="true"/></vLabel></f>
          <f name="B"><vColl org="list"><string>s</string><symbol value="a&amp;b"/></vColl></f>
          <f name="_x002B_C">
            <fs>
              <f name="D"><vLabel name="1"/></f>
              <f name="_and"><vAlt n="d"><symbol value="a"/><symbol value="b"/></vAlt></f>
            </fs>
          </f>
        </fs>
        """);
    assertThat(new TeiWriter(null).entry(entry)).doesNotContain("vColl").contains("FIRST");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#1 & #2 & [ A #1, B #2 & #3, C #3 ]",
        "\"s\"",
        "%d( a, [ A b ] ) & [ B %d( c, d ) ]",
        "[ A \"s\" & [ B c ], C \"s\" & t, D \"s\" & \"s\" ]",
        "[ A \"1\" & \"2\" ]",
        "[ A a, A b ]",
        "[ A a & b, A b & a ]",
        "[ _and a, --SIND b ]",
        "[ A + & -, B - ]",
        "[ A a & %d( b ) ]",
        "[ A %d( a & [ B %e( %d( #1 & b ) ) ] ), C %e( #1 ) ]",
        "[ A %d( a & %e( b ) ) ]",
        "[ A < a, ... >, B < a, b . #1 >, C #1 & < >, D <! a !>, E #2 & < #2 > ]",
        "< a >",
        "[ Num Sg, NUM sg, L CONS & [ first *TOP*, Rest NULL ], L < a > ]"
      })
  void keepsTheReadings(String body) {
    Entry entry = Tdl.entry("x := " + body + ".");
    assertThroughValidTei(
        entry, read -> assertThat(Oracle.readings(read)).isEqualTo(Oracle.readings(entry)));
  }

  @Test
  void spellsAlikeWhatTdlTakesForOneName() {
    assertThat(Tei.entry(Tei.document(Tdl.entry("x := [ Num Sg, NUM sg, A *TOP* ]."))).root())
        .isEqualTo(Tdl.entry("x := [ Num Sg, Num Sg, A *top* ].").root());
  }

  @Property(tries = 200, seed = "1")
  void keepsTheReadingsOfRandomEntries(@ForAll long seed) {
    Entry entry = RandomEntries.entry(seed);
    assertThat(Oracle.readings(Tei.entry(Tei.document(entry)).withIgnoresCase(entry.ignoresCase())))
        .isEqualTo(Oracle.readings(entry));
  }

  @Test
  void writesRandomEntriesValidly() {
    Entry[] entries = new Entry[300];
    for (int seed = 0; seed < entries.length; seed++) {
      entries[seed] = RandomEntries.entry(seed);
    }
    TeiSchemas.assertValid(Tei.document(entries));
    TeiSchemas.assertValidTeiAll(Tei.document(entries));
  }

  @Test
  void writesAValidDocumentOfNoEntries() {
    TeiSchemas.assertValid(Tei.document());
    TeiSchemas.assertValidTeiAll(Tei.document());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>alert('\"')</script>",
        "50%off",
        "\\input",
        "]]>",
        "-->",
        "a&b",
        "&",
        " a b ",
        "a\r\n\tb\r",
        "_x0041_",
        "_and",
        "1:2",
        "\u0085\u2028\u00A0",
        "ሰላም",
        "😀"
      })
  void keepsTextAsText(String text) {
    Node choice =
        Node.of(new Disjunction(text, List.of(Node.of(new Text(text)), Node.of(new Type(text)))));
    Node root = Node.of(new Type(text), new Feature(text, choice), new Tag(text));
    Entry entry = Entry.of(text, root).withDocumentation(text);
    assertThroughValidTei(entry, read -> assertThat(read).isEqualTo(entry));
  }

  @Test
  void spellsEveryCharacterInNames() {
    List<Term> features = new ArrayList<>();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c += c < 0x10000 ? 1 : 61) {
      String name = Character.toString(c);
      features.add(new Feature(name + name, Node.of(new Type(name))));
    }
    Entry entry = Entry.of("\0", new Node(features));
    assertThroughValidTei(entry, read -> assertThat(read.equals(entry)).isTrue());
  }

  @Test
  void writesOpaqueValuesBack() {
    Entry entry =
        Tei.entry(
            """
            <fs n="x">
              <f name="A"><numeric value="1/3" max="1e30" trunc="true"/></f>
              <f name="B"><vColl><default/><vNot><vAlt n="d"><fs/><string/></vAlt></vNot></vColl></f>
              <f name="C"><vColl org="bag"><vMerge org="set"><vLabel name="1"/></vMerge></vColl></f>
            </fs>
            """);
    assertThroughValidTei(entry, read -> assertThat(read).isEqualTo(entry));
  }

  @Test
  void writesTheLongestListsInLinearSpace() {
    List<Node> items = Collections.nCopies(Limits.NESTING - 1, Node.of(new Type("a")));
    for (Node tail : List.of(ListTypes.DEFAULT.end(), ListTypes.DEFAULT.openEnd())) {
      Node root = Node.of(new Feature("A", ListTypes.DEFAULT.build(items, tail)));
      String xml = Tei.document(Entry.of("x", root));
      assertThat(xml.length()).isLessThan(1_000 * items.size());
      assertThat(Tei.entry(xml).root().size()).isEqualTo(root.size());
    }
  }

  @Test
  void refusesWhatXmlCannotHold() {
    assertRefused(Entry.of("x", Node.of(new Text("a\u0001"))), "U+0001");
    assertRefused(Entry.of("x", Node.of(new Text("\uD800"))), "U+D800");
    assertRefused(Tdl.entry("x := [ A ^a+$ ]."), "only TDL can hold the pattern ^a+$");
    assertRefused(Tdl.entry("x := %suffix (* s) t."), "only TDL can hold the affix of x");
  }

  private static void assertRefused(Entry entry, String problem) {
    assertThatThrownBy(() -> Tei.document(entry))
        .isInstanceOf(LexiconException.class)
        .hasMessageContaining(problem);
  }
}
