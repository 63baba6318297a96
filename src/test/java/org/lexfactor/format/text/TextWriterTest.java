package org.lexfactor.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.format.Statement;
import org.lexfactor.format.avm.ViewSamples;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.testing.Tdl;

class TextWriterTest {
  private final TextWriter writer = new TextWriter(ListTypes.DEFAULT);

  private String draw(Entry entry) {
    return DeepStack.call(() -> writer.entry(entry));
  }

  private static long count(String text, String part) {
    return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
  }

  @Test
  void drawsLieben() {
    assertThat(draw(ViewSamples.LIEBEN))
        .isEqualTo(
            """
            lieben
            ⎡ PHON  %d1 { "lieben" | "liebt" }   ⎤
            ⎢ VFORM %d1 { bse | fin }            ⎥
            ⎢ SUBJ  #1                           ⎥
            ⎢ COMPS %d2 ⎧ 1: ╱ ⎡ VFORM bse ⎤ ╲ ⎫ ⎥
            ⎢           ⎨    ╲ ⎣ CONT  #2  ⎦ ╱ ⎬ ⎥
            ⎢           ⎩ 2: ⟨ ⟩               ⎭ ⎥
            ⎢ CONT  ⎡ lieben  ⎤                  ⎥
            ⎢       ⎢ ARG1 #1 ⎥                  ⎥
            ⎢       ⎣ ARG2 #2 ⎦                  ⎥
            ⎢ SLASH %d2 ⎧ 1: ⟨ ⟩               ⎫ ⎥
            ⎢           ⎨ 2: ╱ ⎡ VFORM bse ⎤ ╲ ⎬ ⎥
            ⎣           ⎩    ╲ ⎣ CONT  #2  ⎦ ╱ ⎭ ⎦

            """);
  }

  @Test
  void drawsEveryKindOfListAndConjunction() {
    Entry entry =
        Tdl.entry(
            """
            x := [ A < a, ... >, B < a . #r & < b > >, C cons & [ FIRST a ],
                   D a & "s" & b & ( c | [ ] ), E < a > & %d( x, y ) ].
            """);
    assertThat(draw(entry))
        .contains("A ⟨ a, ... ⟩", "B ⟨ a . #r ⟨ b ⟩ ⟩", "C ⎡ cons    ⎤", "⎣ FIRST a ⎦")
        .contains("D a & b & \"s\" & { c | [ ] }", "E ⟨ a ⟩ & %d { x | y }");
  }

  @Test
  void drawsListsOfTheGivenTypesOnly() {
    TextWriter ale = new TextWriter(new ListTypes("list", "ne_list", "e_list", "dl", "HD", "TL"));
    assertThat(ale.entry(Tdl.entry("x := [ A ne_list & [ HD a, TL e_list ], B null ].")))
        .contains("A ⟨ a ⟩", "B null");
  }

  @Test
  void alignsWideAndCombiningCharactersLikeLettersOfTheirWidth() {
    String tdl = "x := [ 語 \"語語\", LONG [ A \"a\u0301\u1ab0\", B \"😀\" ], C\u0301 c ].";
    assertThat(inLetters(draw(Tdl.entry(tdl)))).isEqualTo(draw(Tdl.entry(inLetters(tdl))));
  }

  private static String inLetters(String text) {
    return text.replaceAll("語|😀", "WW").replaceAll("\\p{Mn}", "");
  }

  @Test
  void showsControlCharacters() {
    String drawn = draw(ViewSamples.everywhere("a\033[2J\u202e\0b"));
    assertThat(count(drawn, "a\\u001B[2J\\u202E\\u0000b")).isEqualTo(ViewSamples.PLACES);
    assertThat(draw(Tdl.entry("x := \"a\n\tb\\\\n\"."))).contains("\"a\\n\\tb\\\\n\"");
  }

  @ParameterizedTest
  @MethodSource("org.lexfactor.format.avm.ViewSamples#markup")
  void keepsMarkupAsText(String text) {
    String drawn = draw(ViewSamples.everywhere(text));
    String string = '"' + text.replaceAll("[\\\\\"]", "\\\\$0") + '"';
    assertThat(drawn).contains(string);
    assertThat(count(drawn.replace(string, ""), text)).isEqualTo(ViewSamples.PLACES - 1);
  }

  @Test
  void showsDirectivesAsWritten() {
    Statement include =
        new Statement.Directive(
            Statement.Directive.Kind.INCLUDE, ":include \"verbs\".", "verbs", Position.NONE);
    assertThat(writer.statement(include)).isEqualTo(":include \"verbs\".\n\n");
  }

  @Test
  void drawsTheDeepestEntryInNarrowPieces() {
    String drawn = draw(ViewSamples.deep(Limits.NESTING));
    assertThat(count(drawn, "F ")).isEqualTo(Limits.NESTING);
    assertThat(drawn).contains("F @1 ", "\n@1 = ", "#1 \"bottom\"");
    assertThat(drawn.lines()).allMatch(line -> line.length() < 200);
  }

  @Test
  void drawsALongList() {
    assertThat(count(draw(ViewSamples.longList(10_000)), "item,")).isEqualTo(9_999);
  }
}
