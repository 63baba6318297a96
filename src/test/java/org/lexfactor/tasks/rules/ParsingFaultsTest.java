package org.lexfactor.tasks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.Lexfactor;
import org.lexfactor.Survey;
import org.lexfactor.testing.SmallGrammar;

/** Why a word parses twice, or not at all: each fault planted, and a near miss of each. */
class ParsingFaultsTest {
  private static final String PLURAL = "pl := %suffix (* s) plural.\n";

  private SmallGrammar grammar;

  @BeforeEach
  void create(@TempDir Path folder) {
    grammar =
        new SmallGrammar(folder)
            .phrases("two := sign & [ ARGS < [ STAGE done ], [ STAGE done ] > ].");
  }

  private List<Survey.Finding> found() {
    return Lexfactor.create()
        .withWarnings(warning -> {})
        .grammar(grammar.folder())
        .survey()
        .findings();
  }

  private List<String> findings() {
    return found().stream()
        .map(one -> one.fault().kind() + " " + one.fault().rules() + " " + one.entries())
        .toList();
  }

  @Test
  void rulesThatDifferOnlyInTheirTypeOrNameAreOneFinding() {
    grammar
        .types("sign :+ [ RNAME string ].\na := plural.\nb := plural.")
        .rules(
            "a := %suffix (* s) a.\nb := %suffix (* s) b.\nc := %suffix (* s) b & [ RNAME \"c\" ].");

    assertThat(findings()).containsExactly("duplicate [a, b, c] []");
    assertThat(found().get(0).fault().example()).isEqualTo("dogs (dog + a) and dogs (dog + b)");
  }

  @Test
  void syncretismIsNoFault() {
    grammar
        .types(
            "sign :+ [ CASE string ].\na := plural & [ CASE \"nom\" ].\nb := plural & [ CASE \"acc\" ].")
        .rules("a := %suffix (* s) a.\nb := %suffix (* s) b.");

    assertThat(findings()).isEmpty();
  }

  @Test
  void unfinishedFormsThatDifferInTheirTypeMayGoDifferentWays() {
    grammar
        .types(
            "half := stage.\na := sign & [ STAGE half, ARGS < word > ].\nb := sign & [ STAGE half, ARGS < word > ].")
        .rules(
            "a := %suffix (* e) a.\nb := %suffix (* e) b.\n"
                + "x := %suffix (* x) sign & [ STAGE done, ARGS < a > ].\ny := %suffix (* y) sign & [ STAGE done, ARGS < b > ].");

    assertThat(findings()).isEmpty();
  }

  @Test
  void twoEntriesWithOneSpellingAndReadingAreDuplicatesHoweverTheyAreWritten() {
    String dog = "dog := word & [ STEM < \"dog\" > ].\n";
    grammar.entries(dog + "hound := [ STAGE bare, STEM < \"dog\" > ] & word.");
    assertThat(findings()).containsExactly("duplicate-entry [] [dog, hound]");
    assertThat(found().get(0).fault().position().line()).isEqualTo(2);

    grammar
        .types("sign :+ [ PRED string ].")
        .entries(dog + "hound := word & [ STEM < \"dog\" >, PRED \"hound\" ].");
    assertThat(findings()).isEmpty();
  }

  @Test
  void entriesOfOneTypeThatGiveNoWordAreOneDeadEnd() {
    grammar.words("fly", "dog", "cat").rules("pl := %suffix (y ies) plural.");
    assertThat(findings()).containsExactly("dead-end [] [dog, cat]");
    assertThat(grammar.run("rules").ok())
        .contains(
            "lexicon.tdl:2:1: dead-end: dog, cat give no word",
            "STAGE is bare where a word has done");
    assertThat(grammar.run("rules", "--max-rules=0").ok()).doesNotContain("dead-end");

    grammar.rules("pl := %suffix (* s) (y ies) plural.");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aRuleIsADeadEndIfNoWordCanFollow() {
    String half = PLURAL + "link := %suffix (* o) sign & [ STAGE half, ARGS < word > ].\n";
    grammar.types("half := stage.").rules(half);
    assertThat(findings()).containsExactly("dead-end [link] []");
    assertThat(found().get(0).fault().example()).startsWith("dogo (dog + link)");

    grammar.rules(half + "end := %suffix (* n) sign & [ STAGE done, ARGS < [ STAGE half ] > ].");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aFormThatAPhraseRuleAsksForIsNoDeadEnd() {
    grammar
        .types("half := stage.")
        .rules(PLURAL + "link := %suffix (* o) sign & [ STAGE half, ARGS < word > ].")
        .phrases(
            "two := sign & [ ARGS < [ STAGE done ], [ STAGE done ] > ].\ncompound := sign & [ ARGS < [ STAGE half ], [ STAGE done ] > ].");

    assertThat(findings()).isEmpty();
  }

  @Test
  void aPhraseRuleWithAnAffixOrALexicalRulesDescriptionIsMisplaced() {
    grammar.phrases("gen := %suffix (* z) sign & [ ARGS < [ STAGE done ] > ].\ncopy := plural.");
    assertThat(findings()).containsExactly("misplaced [gen] []", "misplaced [copy] []");

    grammar.phrases("gen := sign & [ ARGS < [ STAGE done ] > ].\ncopy := plural & [ STEM < > ].");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aNameThatIsDefinedAgainIsOneFindingThatStrictnessPassesOver() {
    grammar.types("t := sign.\nT := word.\nt := sign.").words("dog", "dog").rules(PLURAL + PLURAL);
    assertThat(findings())
        .containsExactly("redefined [] []", "redefined [] [dog]", "redefined [pl] []");
    assertThat(grammar.run("rules", "--strict").ok()).contains("the type t is defined 3 times");

    grammar.types("dog := sign.\ndog :+ [ STAGE bare ].").words("dog").rules(PLURAL);
    assertThat(findings()).isEmpty();
  }

  @Test
  void rulesOfOneTypeWithOneFaultAreOneFindingAtTheTopOfTheReport() {
    grammar
        .types("odd := sign & [ STAGE done, ARGS < [ STEM < > ] > ].")
        .rules(
            PLURAL
                + "a := %suffix (* a) odd.\nb := %suffix (* b) odd.\ntag := %suffix (x y) plural.");

    assertThat(findings()).containsExactly("unused [a, b] []", "unused [tag] []");
    assertThat(grammar.run("rules").ok().lines().findFirst().orElseThrow())
        .endsWith("unused: a and b apply to nothing");
    assertThat(grammar.run("rules", "--json").ok())
        .contains("\"rules\":[\"a\",\"b\"],\"entries\":[]");
  }

  @Test
  void aRuleForATypeThatNothingHasBlamesNoWord() {
    grammar
        .types("verb := sign.")
        .rules(PLURAL + "past := %suffix (* ed) sign & [ STAGE done, ARGS < verb > ].");

    assertThat(found())
        .singleElement()
        .extracting(one -> one.fault().message(), one -> one.fault().example())
        .containsExactly(
            "past applies to nothing, since no entry and no output is of the type verb", "");
  }

  @Test
  void otherCommandsShowThreeWarningsOnATopicAndCountTheRest() {
    grammar
        .words("a", "a", "b", "b", "c", "c", "d", "d", "e", "e")
        .file("irregs.tab", "w no a\nx nix b\ny nil c\nz none d");

    String warnings = grammar.run("forms").err();
    assertThat(warnings.lines().filter(line -> line.contains("replaces its definition")))
        .hasSize(3);
    assertThat(warnings)
        .contains("2 more warnings about names", "1 more warning about irregular forms")
        .doesNotContain("none");
    assertThat(grammar.run("rules").err()).contains("names none");

    List<String> heard = new ArrayList<>();
    Lexfactor.create()
        .withWarnings(warning -> heard.add(warning.toString()))
        .grammar(grammar.folder());
    assertThat(heard).hasSize(9);
  }

  @Test
  void wordsThatAPhraseRuleTellsApartByTheirTypeAreNoDuplicates() {
    grammar
        .types("a := plural.\nb := plural.")
        .rules("a := %suffix (* s) a.\nb := %suffix (* s) b.")
        .phrases("two := sign & [ ARGS < a, [ STAGE done ] > ].");

    assertThat(findings()).isEmpty();
  }

  @Test
  void aLaterRuleThatErasesADifferenceIsBlamedForIt() {
    grammar
        .types("half := stage.\nsign :+ [ CASE string ].")
        .rules(
            "a := %suffix (* e) sign & [ STAGE half, CASE \"a\", ARGS < word > ].\n"
                + "b := %suffix (* e) sign & [ STAGE half, CASE \"b\", ARGS < word > ].\n"
                + "end := %suffix (* n) sign & [ STAGE done, ARGS < [ STAGE half ] > ].");

    assertThat(found())
        .singleElement()
        .extracting(one -> one.fault().message())
        .asString()
        .startsWith("a and b make forms from which a later rule");
  }

  @Test
  void aDeadEndNamesThePhraseRulesThatDoNotMind() {
    grammar
        .rules("")
        .phrases(
            "two := sign & [ ARGS < [ STAGE done ], [ STAGE done ] > ].\ndot := sign & [ ARGS < sign > ].");

    assertThat(found())
        .singleElement()
        .extracting(one -> one.fault().example())
        .asString()
        .endsWith("it fits only in dot");
  }

  @Test
  void aFileThatIsIncludedTwiceIsOneFinding() {
    grammar
        .file("more.tdl", "a := word & [ STEM < \"a\" > ].\nb := word & [ STEM < \"b\" > ].")
        .entries(":include \"more\".\n:include \"more\".");

    assertThat(found())
        .singleElement()
        .extracting(one -> one.fault().message())
        .asString()
        .contains("included more than once");
  }
}
