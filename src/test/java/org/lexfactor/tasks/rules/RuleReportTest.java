package org.lexfactor.tasks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.testing.RandomGrammar;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;

/** Each kind of finding, with a planted fault and with a near miss. */
class RuleReportTest {
  private static final String PLURAL = "pl := %suffix (* s) plural.\n";

  private SmallGrammar grammar;

  @BeforeEach
  void create(@TempDir Path folder) {
    grammar = new SmallGrammar(folder);
  }

  private Grammar.Report report() {
    return Lexfactor.create().withWarnings(warning -> {}).grammar(grammar.folder()).rules();
  }

  private List<String> findings() {
    return report().findings().stream()
        .map(found -> found.kind() + " " + String.join(" ", found.rules()))
        .toList();
  }

  @Test
  void anUnusedRuleIsShownWithHowNearItCame() {
    grammar.rules(
        PLURAL
            + "odd := sign & [ ARGS < [ STAGE done, STEM < > ] > ].\ntag := %suffix (x y) plural.");
    assertThat(findings()).containsExactly("unused odd", "unused tag");
    assertThat(grammar.run("rules").ok())
        .contains(
            "rules.tdl:2:1: unused: odd applies to nothing",
            "dogs (dog + pl) comes nearest, but null and cons do not unify at STEM",
            "no affix pair matches dog",
            "try: ");
  }

  @Test
  void aRuleThatOnlyAnOutputOrAGenericEntryFeedsIsUsed() throws IOException {
    grammar
        .types("later := stage.\nguessed := stage.")
        .rules(
            PLURAL
                + "more := %suffix (* x) sign & [ STAGE later, ARGS < plural > ].\n"
                + "guess := %suffix (y z) sign & [ STAGE later, ARGS < [ STAGE guessed ] > ].");
    assertThat(findings()).containsExactly("unused guess");
    grammar.file(
        "top.tdl",
        Files.readString(grammar.folder().resolve("top.tdl"))
            + ":begin :instance :status generic-lex-entry.\nany := sign & [ STAGE guessed ].\n:end :instance.");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aLoopIsFoundWhateverTheConfigurationAllows() {
    grammar.rules(SmallGrammar.RE + "tag := %suffix (x y) plural.");
    assertThat(findings()).containsExactly("loop re", "unused tag");
    assertThat(report().complete()).isFalse();
    assertThat(grammar.run("rules").ok()).contains("rereredog (dog + re re re)", "not complete");
    grammar.settings("ortho-max-rules := 2.");
    assertThat(findings()).containsExactly("loop re", "unused tag");
    assertThat(report().outputs()).containsEntry("re", 1L);
  }

  @Test
  void rulesThatTakeTurnsLoop() {
    grammar.rules(PLURAL + "back := %suffix (* o) word & [ ARGS < [ STAGE done ] > ].");
    assertThat(findings()).containsExactly("loop pl back");
  }

  @Test
  void aRuleThatCouldFeedItselfButAppliesOnlyTwiceIsNoLoop() {
    grammar.words("baa").rules("cut := %suffix (a *) word & [ ARGS < word > ].");
    assertThat(findings()).isEmpty();
    assertThat(report().complete()).isTrue();
    assertThat(report().feeds()).containsEntry("cut", List.of("cut"));
  }

  @Test
  void aDuplicateNamesOnlyTheRulesThatDiffer() {
    String after = "types := %suffix (* x) sign & [ STAGE later, ARGS < plural > ].\n";
    grammar.types("later := stage.").rules(PLURAL + after + "twin := %suffix (* s) plural.");
    assertThat(findings()).containsExactly("duplicate pl twin");
    grammar.rules(PLURAL + "twin := %suffix (* s) sign & [ STAGE later, ARGS < word > ].");
    assertThat(findings()).isEmpty();
    grammar.rules(PLURAL + "twin := %suffix (* z) plural.");
    assertThat(findings()).isEmpty();
  }

  @Test
  void rulesInFreeOrderAreDuplicatesAndAreCountedWithoutListing() {
    grammar.flags(12);
    assertThat(report().complete()).isTrue();
    assertThat(report().outputs().values()).containsOnly((1_302_061_345L - 1) / 12);
    assertThat(report().findings())
        .singleElement()
        .satisfies(found -> assertThat(found.rules()).hasSize(12));
  }

  @Test
  void aLostSpellingIsBlamedOnTheRuleThatLosesIt() {
    String copy = "copy := sign & [ STAGE later, STEM #s, ARGS < plural & [ STEM #s ] > ].";
    grammar.types("later := stage.").rules("pl := plural.\n" + copy);
    assertThat(findings()).containsExactly("lost-spelling pl");
    grammar.rules("pl := plural & [ STEM #s, ARGS < [ STEM #s ] > ].\n" + copy);
    assertThat(findings()).isEmpty();
  }

  @Test
  void aPairIsUnusedIfNothingMatchesItOrAnotherAlwaysWins() {
    grammar.words("fly").rules("pl := %suffix (* s) (x xes) (y ies) plural.");
    assertThat(report().findings())
        .map(Grammar.Fault::message)
        .containsExactly(
            "no derivation uses the pair (* s) of pl", "no derivation uses the pair (x xes) of pl");
    grammar.words("fly", "dog", "box");
    assertThat(findings()).isEmpty();
  }

  @Test
  void anIrregularRowIsUnusedIfNoInputHasItsStem() {
    grammar.file("irregs.tab", "mice pl mouse\ngeese pl goose").words("dog", "Mouse");
    assertThat(findings()).containsExactly("unused-irregular pl");
    assertThat(grammar.run("rules").ok()).contains("irregs.tab:2:1: unused-irregular");
    grammar.words("dog", "Mouse", "goose");
    assertThat(findings()).isEmpty();
  }

  @Test
  void partOfALexiconOrABoundProvesNothingUnused() {
    grammar.words("dog", "fly").rules("pl := %suffix (y ies) plural.");
    for (String option : List.of("--entry=dog", "--max-rules=0")) {
      assertThat(grammar.run("rules", "--json", "--strict", option).ok())
          .contains("\"findings\":[]", "\"complete\":false");
    }
  }

  @Test
  void onlyStrictnessFailsOnAFinding() {
    grammar.rules("pl := plural.");
    assertThat(grammar.run("rules").exitCode()).isZero();
    assertThat(grammar.run("rules", "--strict").exitCode()).isEqualTo(1);
  }

  @Property(tries = 60, seed = "31")
  void theCountsAndLoopsAreThoseOfTheListedForms(@ForAll long seed) throws IOException {
    try (Scratch folder = Scratch.create()) {
      RandomGrammar.looping(seed).writeTo(folder.path());
      Grammar random =
          Lexfactor.create().withWarnings(warning -> {}).grammar(folder.path()).withMaxRules(6);
      List<List<String>> chains =
          random.forms().map(Grammar.WordForm::rules).filter(chain -> !chain.isEmpty()).toList();
      Grammar.Report report = random.rules();
      assertThat(
              report.findings().stream()
                  .filter(found -> found.kind().equals("loop"))
                  .flatMap(found -> found.rules().stream()))
          .containsExactlyInAnyOrderElementsOf(
              chains.stream()
                  .flatMap(
                      chain ->
                          chain.stream().filter(rule -> Collections.frequency(chain, rule) > 2))
                  .distinct()
                  .toList());
      if (chains.size() < 1_000) {
        assertThat(Maps.filterValues(report.outputs(), count -> count > 0))
            .isEqualTo(
                chains.stream()
                    .collect(Collectors.groupingBy(Iterables::getLast, Collectors.counting())));
      }
    }
  }

  @Test
  void aRuleFeedsWhatComesAfterItInAnyOrderOfTheRulesBefore() {
    grammar.flags(3, (rule, flag) -> rule == 2, rule -> "");
    assertThat(report().feeds())
        .containsEntry("set-F0", List.of("set-F1", "set-F2"))
        .containsEntry("set-F1", List.of("set-F0", "set-F2"));
  }

  @Test
  void whatOnlyTheBoundOnAffixesKeepsOutIsUnusedForThatReason() {
    grammar
        .types("later := stage.")
        .settings("ortho-max-rules := 2.")
        .rules(PLURAL + "more := %suffix (* x) sign & [ STAGE later, ARGS < plural > ].");
    assertThat(findings()).containsExactly("unused more");
    assertThat(report().feeds()).containsEntry("pl", List.of());
    assertThat(grammar.run("rules").ok())
        .contains(
            "since ortho-max-rules := 2 allows a chain only 1 spelling rule",
            "dogsx (dog + pl more)");
    grammar
        .entries("dog := word & [ STEM < \"dog\" > ].\nfish := plural & [ STEM < \"fish\" > ].")
        .file("irregs.tab", "doggz more dogs");
    assertThat(report().findings())
        .singleElement()
        .extracting(Grammar.Fault::message)
        .asString()
        .contains("doggz, since ortho-max-rules");
    grammar.settings("ortho-max-rules := 3.");
    assertThat(findings()).isEmpty();
  }

  @Test
  void daughtersThatAreNotDeletedAreWarnedOf() {
    assertThat(grammar.run("rules").err()).doesNotContain("warning");
    grammar.types("plural :+ [ DTR #1, ARGS < #1 > ].");
    assertThat(grammar.run("rules").err())
        .contains("does not name DTR, so", "duplicates may go unseen");
    grammar.types("").file("ace/config.tdl", "grammar-top := \"../top.tdl\".\north-path := STEM.");
    assertThat(grammar.run("rules").err()).contains("deleted-daughters does not name ARGS");
  }

  @Test
  void aBoundThatCutsNoMoreThanTheConfigurationLeavesTheReportComplete() {
    grammar.rules(SmallGrammar.RE).settings("ortho-max-rules := 3.");

    assertThat(grammar.run("rules", "--json", "--max-repeats=2").ok())
        .contains("\"complete\":true");
    assertThat(grammar.run("rules", "--json", "--max-repeats=1").ok())
        .contains("\"complete\":false");
  }
}
