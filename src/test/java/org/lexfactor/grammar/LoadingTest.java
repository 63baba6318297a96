package org.lexfactor.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.Tdl;

/** What ACE loads must load, and mean the same. */
class LoadingTest {
  private SmallGrammar grammar;

  @BeforeEach
  void create(@TempDir Path folder) {
    grammar = new SmallGrammar(folder);
  }

  @Test
  void settingsInAnIncludedBlockCount() {
    grammar
        .file("ace/config.tdl", ":begin :config.\n :include \"common\".\n:end :config.")
        .file("ace/common.tdl", "grammar-top := \"../top.tdl\". #| x. |#\nORTH-PATH:=STEM.");
    assertThat(grammar.derived()).containsExactly("dogs");
  }

  @ParameterizedTest
  @CsvSource({"'''Foo', '''foo', 1", "'\"FOO\"', '''foo', 1", "'\"foo\"', '''foo', 0"})
  void aSymbolIsItsStringInUpperCase(String inEntry, String inRule, int outputs) {
    grammar
        .types("word :+ [ X string ].")
        .entries("dog := word & [ STEM < \"dog\" >, X " + inEntry + " ].")
        .rules("pl := %suffix (* s) plural & [ ARGS < [ X " + inRule + " ] > ].");
    assertThat(grammar.derived()).hasSize(outputs);
  }

  @Test
  void noStringIsTakenForASymbol() {
    grammar.types("word :+ [ X 'Foo ].").words("𐐀𐐨", "𐌰");
    assertThat(grammar.derived()).containsExactly("𐐀𐐨s", "𐌰s");
  }

  @Test
  void outsideAGrammarASymbolKeepsItsCase() {
    grammar.types("word :+ [ X 'Foo ].");
    assertThat(Cli.pipe("x := word & [ X 'Foo ].", "expand", "--types", grammar.folder()).ok())
        .contains("\"Foo\"");
  }

  @Test
  void aFeatureThatTwoTypesIntroduceIsAWarning() {
    grammar
        .types("a := sign & [ X stage ].\nb := sign & [ X stage ].")
        .entries("x := a & [ STEM < \"x\" >, X bare ].\ny := b & [ STEM < \"y\" >, X done ].")
        .rules("pl := %suffix (* s) plural & [ ARGS < [ X stage ] > ].");
    assertThat(grammar.derived()).containsExactly("xs");
    assertThat(grammar.run("compile").err())
        .contains("types.tdl:12:1: warning: the feature X is introduced by both a and b")
        .contains("compiled 2 entries");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ka:n", "a\u00A0b", "'s", "-ta:", "<x>", "\"q"})
  void aNameIsAllThatStandsBeforeTheSign(String name) {
    grammar.entries(name + " := word & [ STEM < \"dog\" > ].");
    assertThat(Tdl.entry(grammar.run("compile").ok()).name()).isEqualTo(name);
  }

  @Test
  void aLoneDotIsSkipped() {
    grammar.entries("a := word & [ STEM < \"a\" > ].\n.\nb := word & [ STEM < \"b\" > ].");
    assertThat(grammar.derived()).containsExactly("as", "bs");
  }

  @Test
  void aRuleWithTwoDaughtersIsNotApplied() {
    grammar.rules("pl := %suffix (* s) sign & [ STAGE done, ARGS < word, word > ].");
    assertThat(grammar.derived()).isEmpty();
    assertThat(grammar.run("compile").err()).contains("pl has more than one item in ARGS");
  }

  @Test
  void settingsThatChangeTheFormsAreNamed() {
    grammar.settings("generation-ignore-rules := \"no.set\".\northo-max-rules := many.");
    assertThat(grammar.run("compile").err())
        .contains("does not apply generation-ignore-rules", "ortho-max-rules is no whole number");
  }

  @Test
  void anotherKindOfFileIsNamedWithTheConfigNearby() {
    grammar.file("lkb/notes", "");
    Path config = grammar.folder().resolve("ace/config.tdl");
    assertThat(Cli.run("compile", grammar.folder().resolve("top.tdl")).refusal())
        .contains("top file, as PET loads it", "name " + config);
    assertThat(Cli.run("compile", grammar.folder().resolve("lkb")).refusal())
        .contains("this folder has no ace/config.tdl and no lkb/script");
  }

  @Test
  void aConfigIsNoLexicon() {
    grammar.settings("parsing-roots := root frag.");
    for (Path path : List.of(grammar.folder().resolve("ace/config.tdl"), grammar.folder())) {
      assertThat(Cli.run("stats", path).refusal()).contains("grammar, not a lexicon");
    }
  }

  @Test
  void aStatementInTheConfigurationThatSetsNothingIsWarnedOf() {
    assertThat(grammar.settings("ortho-max-rules = 2.").run("forms").err())
        .contains("config.tdl:4:1: warning: this statement sets nothing");
  }
}
