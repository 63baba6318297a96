package org.lexfactor.grammar.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.Tdl;

/** The expected forms are those that ACE 0.9.34 parses or generates. */
class SpellingTest {
  private SmallGrammar grammar;

  @BeforeEach
  void create(@TempDir Path folder) {
    grammar = new SmallGrammar(folder);
  }

  @Test
  void theUsualTableIsReadThoughTheConfigDoesNotNameIt() {
    assertThat(grammar.file("irregs.tab", "doggen pl dog").derived()).containsExactly("doggen");
  }

  @Test
  void aRuleWithRowsAndNoAffixLeavesOtherStemsAsTheyAre() {
    grammar.file("irregs.tab", "doggen pl dog").rules("pl := plural.").words("dog", "cat");
    assertThat(grammar.derived()).containsExactly("doggen", "cat");
  }

  @Test
  void anOpenSpellingIsTheInputsAndTakesNoAffix() {
    grammar.rules("pl := plural.\nmore := %suffix (* x) sign & [ ARGS < plural > ].");
    assertThat(grammar.derived()).containsExactly("dog");
    assertThat(Oracle.readings(Tdl.entry(grammar.run("compile", "--keep=STEM").ok())))
        .containsExactly("[STEM cons[FIRST \"dog\"[],REST null[],],]");
  }

  @Test
  void aSpellingThatTheReadingRulesOutIsWarnedOf() {
    assertThat(grammar.rules("pl := plural & [ STEM < > ].").run("compile").err())
        .contains("rules its spelling out, so dog is not in it");
  }

  @Test
  void acesParserTakesNoSuffixAfterAPrefixOnSeveralWords() {
    grammar.words("hot dog", "cat").rules(SmallGrammar.RE + "pl := %suffix (* s) plural.");
    assertThat(grammar.derived("--max-repeats=1")).contains("rehot dogs");
    assertThat(grammar.derived("--max-repeats=1", "--pairs=all"))
        .containsExactly("rehot dog", "hot dogs", "recat", "recats", "cats");
    grammar.rules(
        "pl := %suffix (* s) (* en) plural.\nun := %prefix (* un) sign & [ STAGE done, ARGS < plural > ].");
    assertThat(grammar.derived("--pairs=all", "--max-repeats=1"))
        .contains("unhot dogs", "unhot dogen");
  }

  @ParameterizedTest
  @CsvSource({"last, dogen flies", "tied, dogs dogen flies", "all, dogs dogen flys flyen flies"})
  void theChoiceOfPairsDecidesWhichGiveAForm(String pairs, String forms) {
    grammar.rules("pl := %suffix (* s) (* en) (y ies) plural.").words("dog", "fly");
    assertThat(String.join(" ", grammar.derived("--pairs", pairs))).isEqualTo(forms);
  }

  @Test
  void acesParserGoesOnWithTheFirstIrregularForm() {
    grammar
        .file("irregs.tab", "doggen pl dog\ndoggs pl dog")
        .rules("pl := plural.\nmore := %suffix (s sx) sign & [ STAGE done, ARGS < plural > ].");
    assertThat(grammar.derived()).containsExactly("doggen", "doggs", "doggsx");
    assertThat(grammar.derived("--pairs", "all")).containsExactly("doggen", "doggs");
  }

  @Test
  void tiedPairsAreTheDefault() {
    assertThat(grammar.rules("pl := %suffix (* s) (* en) (* s) plural.").derived())
        .containsExactly("dogs", "dogen");
  }

  @Test
  void rowsForTheStemAsWrittenComeBeforeThoseInLowerCase() {
    grammar.file("irregs.tab", "Oxmen pl Oxman\noxmen pl oxman\ngeese pl goose\nMice pl Mouse");
    assertThat(grammar.words("Oxman", "Goose", "mouse").derived())
        .containsExactly("Oxmen", "geese", "mouses");
  }

  @Test
  void theTableIsReadAsAceReadsIt() {
    grammar
        .settings("irregular-forms := ../a.tab ../none.tab.\nirregular-form-rule-suffix := _rule.")
        .file("a.tab", "\"\n; a comment\ndoggen PL dog pl cat\nmice pl\n\"")
        .rules("pl_rule := %suffix (* s) plural.")
        .words("dog", "cat");
    assertThat(grammar.derived()).containsExactly("doggen", "cats");
    assertThat(grammar.run("compile").err())
        .contains("a.tab:3:1: warning: only the first", "a.tab:4:1: warning", "none.tab");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BDG", "b d g", "b)g", "\\(g\\)"})
  void aLetterSetIgnoresCaseAndHoldsAnyLetter(String letters) {
    grammar.rules("%(letter-set (!c " + letters + "))\npl := %suffix (!c !c!cs) plural.");
    assertThat(grammar.derived()).containsExactly("doggs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%suffix (* s)\npl := plural.",
        "pl := plural &\n%suffix (* s) ; the plural\n[ STAGE done ].",
        "pl :=\n%suffix (* en)\n%suffix (* s)\nplural."
      })
  void anAffixMayStandOnAnyLineOfItsRule(String rule) {
    assertThat(grammar.rules(rule).derived()).containsExactly("dogs");
  }

  @Test
  void anInfixIsRefusedByName() {
    assertThat(grammar.rules("pl := %infix (* um) plural.").run("compile").refusal())
        .contains("rules.tdl:1:7: there is no %infix; only %prefix and %suffix exist");
  }

  @Test
  void aTaggersTagIsWarnedOfAndAppliesIfAffixesAreIgnored() {
    grammar.rules("pl := %suffix (ncp ncp) plural.");
    assertThat(grammar.run("compile").err())
        .contains("1 rule applied to no entry: pl", "lexfactor rules", "--ignore-affixes");
    assertThat(grammar.derived("--ignore-affixes")).containsExactly("dog");
  }
}
