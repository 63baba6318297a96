package org.lexfactor.modularize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.format.Input;
import org.lexfactor.format.tdl.TdlEditor;
import org.lexfactor.model.Entry;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomEntries;
import org.lexfactor.testing.Tdl;

class ModularizerTest {
  private static String edited(String text) {
    return Cli.pipe(text, "modularize").ok();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          [ A %d( a, a, b, b ), B %d( x, y, x, y ) ] => [ A %d1( a, b ), B %d2( x, y ) ]
          [ A %d( a, a, b, b ), B %d( x, y, x, y ), C %D1( p, q ) ] => [ A %d2( a, b ), B %d3( x, y ), C %D1( p, q ) ]
          [ A %d( a, b, a ), B %d( x, X, x ) ] => [ A %d( a, b ), B x ]
          [ A%d( a, a ) ] => [ A a ]
          [ A a | b | a, B ( c | c ) ] => [ A a | b, B c ]
          c & %d( a | b, a | b ) => c & ( a | b )
          %d( [ A a, B b ], [ B b, A a ] ) => [ A a, B b ]
          %d( [ A %d( a, b ) ], [ A %d( c, d ) ] ) => %d( [ A a ], [ A d ] )
          %d( %e( a, a, b ), %f( a, b ) ) => %e( a, b )
          [ A %d( #1 & a, a ) ] => [ A #1 & a ]
          a & %d( b, b ) => a & %d( b, b )
          %d( a, a ) & %e( b, b ) => a & %e( b, b )
          [ A a, A b ] => [ A a, A b ]
          [ A %d( #1, #2 ), B #1, C #2 ] => [ A %d( #1, #2 ), B #1, C #2 ]
          %d( [ A #1, B #1 ], [ A #2, B #2 ] ) => [ A #1, B #1 ]
          %d( [ A #1, A #2, B #1, C #2 ], [ A #3 & #4, A [ ], B #3, C #4 ] ) => %d( [ A #1, A #2, B #1, C #2 ], [ A #3 & #4, A [ ], B #3, C #4 ] )
          [ A %d( #1 & a, #2 & a, #3 & b, #4 & b ), B %d( [ X #1 ], [ Y #2 ], [ X #3 ], [ Y #4 ] ) ] => [ A %d1( #1 & a, #1 & b ), B %d2( [ X #1 ], [ Y #1 ] ) ]
          """)
  void rewrites(String before, String after) {
    assertThat(edited("x := " + before + ".")).isEqualTo("x := " + after + ".");
  }

  @Test
  void commentsAndDocstringsOfDroppedCasesStay() {
    String before = "x := [ A %d( a, ; one\r\n  a, #| two |# b ) ] \"\"\"doc\"\"\".\r\n; end";
    assertThat(edited(before))
        .isEqualTo("x := [ A %d( a ; one\r\n  , #| two |# b ) ] \"\"\"doc\"\"\".\r\n; end");
  }

  @Test
  void aDifferenceListCanTakeTheTagOfItsNamesake() {
    String open = "diff-list & [ LIST #t, LAST #t ]";
    String before =
        "x := [ A %d( <! !>, "
            + open
            + ", <! !> & [ C c ], "
            + open.replace("#t", "#u")
            + " & [ C c ] ), B %d( b, #t, b, #u ) ].";
    String after = edited(before);
    assertThat(after).contains("%d1(", "%d2(");
    assertThat(Oracle.readings(Tdl.entry(after))).isEqualTo(Oracle.readings(Tdl.entry(before)));
  }

  @Property(tries = 4000, seed = "2")
  void keepsTheReadingsAndIsThenDone(@ForAll long seed) {
    Entry entry = RandomEntries.entry(seed);
    Entry modular = Modularizer.modularize(entry);
    assertThat(Oracle.readings(modular)).isEqualTo(Oracle.readings(entry));
    assertThat(Modularizer.modularize(modular)).isEqualTo(modular);
  }

  @Property(tries = 1000, seed = "3")
  void theEditedTextIsTheModularEntry(@ForAll long seed) throws IOException {
    String text = Tdl.text(RandomEntries.entry(seed));
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    TdlEditor.edit(Input.of("x", text), edited, Modularizer::revise);
    assertThat(Tdl.entry(edited.toString(UTF_8)))
        .isEqualTo(Modularizer.modularize(Tdl.entry(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          a => 1
          [ A %d( a, b ), B %d( a, b ), C a | b | c ] => 6
          %d( %e( a, b, c ), a ) => 4
          [ A %d( %e( a, b, c ), a ), B %e( a, b, c ) ] => 6
          [ A %d( %e( a, b ), a ), B %f( %e( a, b ), a ) ] => 7
          %d( %d( a, b ), %d( a, b ) ) => 2
          """)
  void countsCombinations(String body, long count) {
    assertThat(Combinations.count(Tdl.entry("x := " + body + ".").root())).isEqualTo(count);
  }
}
