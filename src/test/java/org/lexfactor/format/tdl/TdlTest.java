package org.lexfactor.format.tdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomEntries;
import org.lexfactor.testing.Tdl;

class TdlTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          < a, b > => cons & [ FIRST a, REST cons & [ FIRST b, REST null ] ]
          < a, ... > => cons & [ FIRST a, REST list ]
          < ... > => list
          [ A < a . #r >, B #R ] => [ A cons & [ FIRST a, REST #r ], B #r ]
          <! a !> => diff-list & [ LIST cons & [ FIRST a, REST #l ], LAST #l ]
          [ A <! !>, B #last1 ] => [ A diff-list & [ LIST #l, LAST #l ], B [ ] ]
          [ A.B c, A . C d ] => [ A [ B c, C d ] ]
          [ A 'sym ] => [ A "sym" ]
          a & [ F b ] | c => %d( a & [ F b ], c )
          [ F b ] & ( a | c ) => %d( a & [ F b ], c & [ F b ] )
          [ #| x |# A #| y |# b ] => [ a B ]
          [ A #| x #| y |# z |# b ] => [ A b ]
          [ A #| x #| y |# b ] => [ A b ]
          t & "an old docstring" [ A b ] => t & [ A b ]
          [ A b, A.B #1, C #1 ] => [ A b & [ B #1 ], C #1 ]
          """)
  void notationMeansWhatItStandsFor(String notation, String plain) {
    assertThat(Oracle.readings(Tdl.entry("x := " + notation + ".")))
        .isNotEmpty()
        .isEqualTo(Oracle.readings(Tdl.entry("x :< " + plain + ".")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          x := [ A b . => 1:12: expected ',' or ']'
          x := a => 1:7: expected '&' or the '.' that ends x, but found the end
          50%off := t. => 1:3: expected ':=' after the name 50, but found '%'
          x := [ A "b ]. => 1:10: this string is never closed
          #| x := a. => 1:1: this comment is never closed
          x := [ A %d( a, b ), B %d( c ) ]. => 1:24: group d has 1 disjuncts here but 2
          x := [ A %suffix( a, b ) ]. => 1:10: %suffix is no group name
          x := %suffix (a) b. => 1:14: expected an affix pattern
          a|b := t. => 1:2: expected ':=' after the name a
          x := [ A b, ]. => 1:13: expected a feature
          x := [ A ]. => 1:10: expected a value
          x := [ A /#d b ]. => 1:10: this / begins a default value
          :inclde "x". => 1:1: expected :begin, :end or :include
          """)
  void badInputIsRefusedAtItsPlace(String text, String message) {
    assertThatThrownBy(() -> Tdl.entries(text))
        .isInstanceOf(LexiconException.class)
        .hasMessageStartingWith("test.tdl:" + message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedWhateverEndsThem(String end) {
    assertThatThrownBy(() -> Tdl.entries("; c" + end + "x := a." + end + "y := ]"))
        .hasMessageStartingWith("test.tdl:3:6:");
  }

  @Test
  void commentsAndDocstringsMayStandBetweenAnyParts() {
    Entry rule =
        Tdl.entry(
            "x := ; a\n%suffix (* s) ; b\n (y ies) #| c |# \"\"\"d\"\"\" t & \"\"\"e\"\"\" u \"\"\"f\"\"\".");
    assertThat(rule)
        .extracting(Entry::affix, Entry::documentation, Tdl::line)
        .containsExactly("%suffix (* s) (y ies)", "d\ne\nf", "t & u");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<! !>",
        "<! a, <! b !> !> & [ LAST #1 ]",
        "< ... >",
        "t & < a, ... >",
        "< a . null >",
        "null",
        "list",
        "cons & [ FIRST a, REST < > ]"
      })
  void convertKeepsListNotationSinceAGrammarMayRedefineIt(String body) {
    assertThat(Cli.pipe("x := " + body + ".", "convert").ok()).isEqualTo("x := " + body + ".\n\n");
  }

  @Test
  void aDifferenceListWhoseEndIsSharedIsSpelledOut() {
    String body = "[ A diff-list & [ LIST #1, LAST #1 ], B #1, C <! a !> ]";
    assertThat(Cli.pipe("x := " + body + ".", "pack").ok()).isEqualTo("x := " + body + ".\n\n");
  }

  @Test
  void convertKeepsWhatIsNoFeatureStructure() {
    String text =
        """
        :begin :instance :status lex-rule.

        :include "more".

        %(letter-set (!s ab\\)))

        %(wild-card (?v aeiou))

        t :+ \"""only a docstring\""".

        Plural :=
        %suffix (!s !ss) (* ;\\))
          Rule & [ Form ^a.*\\$$ ]
          \"""say "hi\\"\""".

        :end :instance.

        """;
    assertThat(Cli.pipe(text, "convert").ok()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>",
        "\\input{x}",
        "\"q\"",
        "50%",
        "a b",
        "x\r\ny",
        "_x0041_",
        "_x0041 ",
        "prefix",
        "a\\",
        ";#|",
        "𝔞."
      })
  void textStaysText(String odd) {
    Node tagged = Node.of(new Tag(odd), new Type(odd));
    Disjunction choice = new Disjunction(odd, List.of(tagged, Node.of(new Text(odd))));
    Entry entry =
        Entry.of(odd, Node.of(new Feature(odd, Node.of(choice))))
            .withIgnoresCase(true)
            .withDocumentation(odd);
    assertThat(Tdl.entry(Tdl.text(entry))).isEqualTo(entry);
  }

  @Test
  void namesThatOnlyCaseTellsApartAreRefused() {
    Entry entry =
        Entry.of(
            "x",
            Node.of(
                new Feature("A", Node.of(new Type("Sie"))),
                new Feature("B", Node.of(new Type("sie")))));
    assertThatThrownBy(() -> Tdl.text(entry))
        .hasMessageContaining("cannot tell the types Sie and sie apart");
  }

  @Property(tries = 1000, seed = "4")
  void writingAndReadingKeepsTheReadings(@ForAll long seed) {
    Entry entry = RandomEntries.entry(seed);
    assertThat(Oracle.readings(Tdl.entry(Tdl.text(entry)))).isEqualTo(Oracle.readings(entry));
  }
}
