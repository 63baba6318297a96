package org.lexfactor.tasks.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

/** What the phrase rules make a word. */
class WordsTest {
  private SmallGrammar grammar;

  @BeforeEach
  void create(@TempDir Path folder) {
    grammar = new SmallGrammar(folder).words("dog", "cat");
  }

  @Test
  void aWordHasWhatMostDaughtersHave() {
    grammar.phrases(
        "two := sign & [ ARGS < [ STAGE done ], [ STAGE done ] > ].\ndot := sign & [ ARGS < sign > ].");

    Cli words = grammar.run("forms", "--words");
    assertThat(words.ok()).isEqualTo("form\tentry\trules\ndogs\tdog\tpl\ncats\tcat\tpl\n");
    assertThat(words.err()).contains("words must unify with [ STAGE done ]");
    assertThat(grammar.run("forms").err()).contains("listed 4 forms of 2 entries; 2 are words");
    assertThat(grammar.run("forms", "--words", "--where", "[ STEM < \"cats\" > ]").ok().lines())
        .hasSize(2);
    assertThat(grammar.run("compile", "--words").ok())
        .contains("\"dogs\"")
        .doesNotContain("\"dog\"");
  }

  @Test
  void halfOfTheDaughtersAreNotMost() {
    grammar.phrases("two := sign & [ ARGS < [ STAGE done ], sign > ].");

    Cli words = grammar.run("forms", "--words");
    assertThat(words.ok()).isEqualTo(grammar.run("forms").ok());
    assertThat(words.err()).contains("every form counts as a word");
  }

  @Test
  void theTypeOfTheDaughtersCountsUnlessOnlyPhrasesHaveIt() {
    grammar.types("phrase := sign.").phrases("two := phrase & [ ARGS < plural, plural > ].");
    assertThat(grammar.run("forms", "--words").err())
        .contains("listed 2 forms", "words must unify with plural & [ STAGE done ]");

    grammar.phrases("two := phrase & [ ARGS < phrase, phrase > ].");
    assertThat(grammar.run("forms", "--words").err()).contains("listed 4 forms");
  }

  @Test
  void whatOnlyPhrasesAreAskedForIsNotAskedOfAWord() {
    grammar
        .types("phrase := sign & [ STEM null ].")
        .phrases(
            """
            head := phrase & [ ARGS < plural, sign > ].
            subject := phrase & [ ARGS < phrase, phrase > ].
            adjunct := phrase & [ ARGS < phrase, phrase > ].
            """);
    Cli words = grammar.run("forms", "--words");
    assertThat(words.ok()).isEqualTo("form\tentry\trules\ndogs\tdog\tpl\ncats\tcat\tpl\n");
    assertThat(words.err()).endsWith("words must unify with plural\n");
  }

  @Test
  void anUnfinishedFormIsToldFromAnUnknownOne() {
    grammar.phrases("one := sign & [ ARGS < [ STAGE done ] > ].");
    String why = "dog is unfinished, and could go on with pl";

    assertThat(grammar.run("lookup", "--words", "--to=text", "dog").out()).contains(why);
    assertThat(grammar.run("lookup", "--words", "dog", "cow").err())
        .contains(why)
        .doesNotContain("cow");
    assertThat(Lexfactor.create().grammar(grammar.folder()).words().whyUnknown("dog"))
        .contains(why);
  }

  @Test
  void anExportOfWordsKeepsAStemThatAPhraseRuleAsksFor(@TempDir Path export) {
    String two = "two := sign & [ ARGS < [ STAGE done ], [ STAGE done ] > ].\n";
    grammar.phrases(two);
    assertThat(grammar.run("export", "--words", "-o", export).err()).contains("exported 2 entries");

    grammar.phrases(two + "compound := sign & [ ARGS < [ STAGE bare ], [ STAGE done ] > ].");
    assertThat(grammar.run("export", "--words", "-o", export).err())
        .contains("exported 4 entries", "do not fit the description");
  }
}
