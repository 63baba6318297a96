package org.lexfactor.format.tdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.Tdl;

class ClassWritingTest {
  private static final String GERMAN = "lexicon-samples/german";

  private static String packed(String lexicon) {
    return Cli.pipe(lexicon, "pack", "--classes").ok();
  }

  @Test
  void tellsConstantsConcatenationsAndParametersApart() {
    assertThat(
            packed(
                """
                lieben := verb & [ A "lieben", B "geliebt", C "haben", D "love" ].
                verb-1 := noun & [ A "x" ].
                sagen := verb & [ A "sagen", B "gesagt", C "haben", D "tale" ].
                """))
        .isEqualTo(
            """
            verb-2( $stem, $s ) := verb & [ A $stem + "en", B "ge" + $stem + "t", C "haben", D $s ].

            lieben := @verb-2( "lieb", "love" ).

            verb-1 := noun & [ A "x" ].

            sagen := @verb-2( "sag", "tale" ).
            """);
  }

  private static String nouns(String ending, String... stems) {
    return Stream.of(stems)
        .map(stem -> stem + " := noun & [ A \"" + stem + "\", B \"" + stem + ending + "\" ].\n")
        .collect(Collectors.joining());
  }

  @Test
  void givesASpellingItsOwnClassOnlyWhereThatPays() {
    String lexicon =
        nouns("s", "window", "table", "garden", "mountain", "river", "elephant", "tulip", "bicycle")
            + nouns("es", "box", "bus");
    assertThat(packed(lexicon))
        .contains("noun-2( $stem ) := @noun-1( $stem, $stem + \"s\" ).")
        .contains("river := @noun-2( \"river\" ).", "box := @noun-1( \"box\", \"boxes\" ).");
  }

  @Test
  void keepsDocstringsAffixesAndOtherStatements() {
    String lexicon =
        """
        %(letter-set (!v aeiou))
        :begin :instance.
        a := %suffix (* s) t & [ A "a" ] \"""first\""".
        b := %prefix (* un) t & [ A "b" ].
        c := t & [ A "c" ] \"""third\""".
        t :+ [ B b ].
        d := t & [ A "d" ].
        e := %suffix (* e) t | u \"""alone\""".
        :end :instance.
        """;
    String classes = packed(lexicon);
    assertThat(classes).contains("@t-1( \"b\" )", "d := @t-2( \"d\" ).");
    assertThat(Cli.pipe(classes, "convert").ok())
        .contains("first", "third", "alone", "%prefix (* un)", "t :+", ":end", "letter-set")
        .isEqualTo(Cli.pipe(lexicon, "pack").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--flat", "--unfill", "--drop=ARGS"})
  void compilesToTheSameEntriesOnAnyNumberOfThreads(String option) {
    String classes = Cli.run("compile", GERMAN, option, "--classes", "--threads=1").ok();
    List<Entry> plain = Tdl.entries(Cli.run("compile", GERMAN, option).ok());
    assertThat(classes).contains("klug := @word-");
    assertThat(Tdl.entries(classes)).hasSize(13).isEqualTo(plain);
    assertThat(Cli.run("compile", GERMAN, option, "--classes", "--threads=4").ok())
        .isEqualTo(classes);
  }

  @Test
  void holdsHundredsOfUnrelatedStrings() {
    StringBuilder lexicon = new StringBuilder();
    for (int entry = 0; entry < 3; entry++) {
      lexicon.append("x").append(entry).append(" := t");
      for (int i = 0; i < 300; i++) {
        lexicon.append(" & [ F").append(i).append(" \"");
        lexicon
            .appendCodePoint(0x4E00 + 1000 * entry + i / 2)
            .append(i % 2 == 0 ? "\" ]" : "s\" ]");
      }
      lexicon.append(".\n");
    }
    String classes = packed(lexicon.toString());
    assertThat(classes).contains("$stem150 + \"s\"").doesNotContain("$stem151");
    assertThat(Oracle.readings(Tdl.entries(classes)))
        .isEqualTo(Oracle.readings(Tdl.entries(lexicon.toString())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tei", "ale", "text", "latex", "html"})
  void isOnlyForTdl(String format) {
    assertThat(Cli.pipe("x := a.", "pack", "--classes", "--to", format).refusal())
        .contains("--classes is for TDL");
    assertThat(Cli.run("compile", GERMAN, "--classes", "--to", format).refusal())
        .contains("--classes is for TDL");
  }
}
