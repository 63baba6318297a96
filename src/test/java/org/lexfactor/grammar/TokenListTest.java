package org.lexfactor.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.testing.SmallGrammar;

/** Under token mapping, ACE's parser gives an entry one token for each of its words. */
class TokenListTest {
  private static final String PATHS =
      "lexicon-tokens-path := TOKENS +LIST.\nlexicon-last-token-path := TOKENS +LAST.\n";

  @TempDir Path folder;
  private SmallGrammar grammar;

  @BeforeEach
  void write() {
    grammar =
        new SmallGrammar(folder)
            .settings("token-mapping := enabled.\n" + PATHS)
            .types(
                """
                late := stage.
                token := *top* & [ +CLASS stage ].
                tokens := *top* & [ +LIST list, +LAST token ].
                item := sign & [ TOKENS tokens ].
                stem := item & [ STAGE bare ].
                """)
            .entries(
                """
                dog := stem & [ STEM < "dog" > ].
                hot_dog := stem & [ STEM < "hot", "dog" > ].
                """)
            .rules(
                """
                pl := %suffix (* s) item & [ STAGE done, TOKENS #t, ARGS < stem & [ TOKENS #t ] > ].
                anew := %suffix (* y) item & [ STAGE done, ARGS < stem > ].
                two := %suffix (* 2) item & [ STAGE late, ARGS < [ STAGE done, TOKENS.+LIST < token, token > ] > ].
                """);
  }

  @Test
  void theListIsClosedForAsLongAsRulesPassItOn() {
    assertThat(grammar.derived())
        .containsExactlyInAnyOrder(
            "dogs", "dogy", "dogy2", "hot dogs", "hot dogs2", "hot dogy", "hot dogy2");
    assertThat(grammar.run("forms", "--count").ok()).contains("dog\t4\n", "hot_dog\t5\n");
    assertThat(grammar.run("lookup", "dogs2", "--to=text").out())
        .contains("two fails on dog + pl", "at TOKENS.+LIST.REST");
  }

  @Test
  void withoutTokenMappingItStaysOpen() {
    assertThat(grammar.settings(PATHS).derived()).contains("dogs2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TOKENS +LSIT", "STEM +LIST", "TOKENS", "TOKENS +LAST"})
  void aPathThatLeadsToNoListGetsAWarning(String path) {
    grammar.settings("token-mapping := enabled.\nlexicon-tokens-path := " + path + ".");
    assertThat(grammar.run("forms").err()).containsOnlyOnce("lexicon-tokens-path names no list");
  }

  @Test
  void noReadingShowsTheTokens() {
    String closed = grammar.run("compile", "--entry=hot_dog").ok();
    assertThat(closed).isEqualTo(grammar.settings("").run("compile", "--entry=hot_dog").ok());
  }

  @Test
  void theOnlyTokenIsAlsoTheLast() {
    grammar
        .entries(
            """
            dog := stem & [ STEM < "dog" >, TOKENS.+LAST.+CLASS bare ].
            hot_dog := stem & [ STEM < "hot", "dog" >, TOKENS.+LAST.+CLASS bare ].
            """)
        .rules("pl := %suffix (* s) plural & [ ARGS < [ TOKENS.+LIST.FIRST.+CLASS done ] > ].");
    assertThat(grammar.derived()).containsExactly("hot dogs");
  }

  @Test
  void anEntryThatAsksForOtherTokensKeepsTheRulesThatFitItsWords() {
    grammar.entries("dog := stem & [ STEM < \"dog\" >, TOKENS.+LIST < token, token > ].");
    assertThat(grammar.derived()).containsExactlyInAnyOrder("dogs", "dogy", "dogy2");
  }
}
