package org.lexfactor.grammar.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.model.Position;

class PerlPatternTest {
  private static final String TEXT = "aF5_=$-«éāΩ中あ𐌀";

  private static String matches(String pattern, String text) {
    return PerlPattern.compile(pattern, new Position("x.rpp", 3, 1))
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining());
  }

  /** The expected characters are those that Perl 5.36 matches. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [[:punct:]]                      ; _=$-«
          [[:^punct:]]                     ; aF5éāΩ中あ𐌀
          [^[:punct:]a]                    ; F5éāΩ中あ𐌀
          [[:^alpha:]]                     ; 5_=$-«
          [^[:^alpha:]Ω]                   ; aFéā中あ𐌀
          [[:digit:][:upper:]-]            ; F5-Ω
          [[:lower:]]                      ; aéā
          [[:alnum:]]                      ; aF5éāΩ中あ𐌀
          [[:word:]]                       ; aF5_éāΩ中あ𐌀
          [[:xdigit:]]                     ; aF5
          [[:ascii:]]                      ; aF5_=$-
          \\p{Han}                         ; 中
          [\\p{Hiragana}\\p{IsGreek}]      ; Ωあ
          \\p{Script=Latin}                ; aFéā
          \\p{sc: Old_Italic}              ; 𐌀
          \\P{L}                           ; 5_=$-«
          \\p{^Letter}                     ; 5_=$-«
          [^\\PL]                          ; aFéāΩ中あ𐌀
          \\p{Uppercase_Letter}            ; FΩ
          \\p{gc=lu}                       ; FΩ
          \\p{L&}                          ; aFéāΩ
          \\p{Currency Symbol}             ; $
          \\p{Punct}                       ; _-«
          \\p{PosixPunct}                  ; _=$-
          \\p{Ideographic}                 ; 中
          \\p{ASCII}                       ; aF5_=$-
          \\p{InCJKUnifiedIdeographs}      ; 中
          \\p{Block: Latin_Extended_A}     ; ā
          \\N{U+3A9}(?#omega)\\x{4E2D}     ; Ω中
          """)
  void aNamedClassHasPerlsMembers(String pattern, String expected) {
    assertThat(matches(pattern, TEXT)).isEqualTo(expected);
  }

  /** So are these, which are given by their numbers. */
  @ParameterizedTest
  @CsvSource({
    "blank, 20 9 A0",
    "cntrl, 9 1",
    "graph, 61 35 E9",
    "print, 61 35 20 E9 A0",
    "space, 20 9 A0"
  })
  void anInvisibleCharacterIsInPerlsClasses(String name, String expected) {
    assertThat(
            matches("[[:" + name + ":]]", "a5 \t\1é\u00A0")
                .chars()
                .mapToObj("%X"::formatted)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  /** The expected characters are those that Boost 1.74 matches in a UTF-8 locale. */
  @ParameterizedTest
  @CsvSource({"[[:unicode:]], €ā中٣", "[[:^unicode:]], 5ÿ©", "[[:punct:]], €©", "[[:d:]], 5"})
  void wherePerlLacksAClassOrStandsAloneBoostDecides(String pattern, String expected) {
    assertThat(matches(pattern, "5ÿ€©ā中٣")).isEqualTo(expected);
  }

  @Test
  void onlyALineFeedEndsALine() {
    assertThat(matches("a.b", "a\u2028b a\u0085b")).isEqualTo("a\u2028ba\u0085b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[:alfa:]]", "\\p{Klingon}", "\\p{}", "\\p{scx=Han}"})
  void anUnknownClassIsRefusedWithItsPlace(String pattern) {
    assertThatThrownBy(() -> matches(pattern, TEXT))
        .hasMessageStartingWith("x.rpp:3:1: ")
        .hasMessageContaining("knows no class");
  }

  @Test
  void aSymbolIsPunctuation(@TempDir Path folder) {
    assertThat(new Sentences(folder).split("![[:punct:]]\t ", "dogs=bark"))
        .containsExactly("dogs", "bark");
  }
}
