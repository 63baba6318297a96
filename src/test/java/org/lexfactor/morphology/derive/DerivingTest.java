package org.lexfactor.morphology.derive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.cli.Cli;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.Tdl;

class DerivingTest {
  private SmallGrammar grammar;

  @BeforeEach
  void create(@TempDir Path folder) {
    grammar = new SmallGrammar(folder);
  }

  @Test
  void orthoMaxRulesAllowsOneAffixLess() {
    grammar
        .settings("ortho-max-rules := 3.")
        .rules(SmallGrammar.RE + "pl := %suffix (* s) plural.");
    assertThat(grammar.derived()).containsExactly("redog", "reredog", "redogs", "dogs");
    assertThat(grammar.run("compile").err())
        .contains("ortho-max-rules := 3 cut derivations short", "the rules that repeat: re;");
  }

  @Test
  void endlessRulesAreRefusedUnlessTheirRepeatsAreBounded() {
    grammar.rules(SmallGrammar.RE + "pl := %suffix (* s) plural.");
    assertThat(grammar.run("compile").refusal())
        .containsSubsequence(
            "without end",
            "repeat: re; leave out the rules that loop with --core, try --max-repeats 1",
            "--max-rules");
    assertThat(grammar.derived("--max-repeats", 1)).containsExactly("redog", "redogs", "dogs");
    assertThat(grammar.run("compile", "--max-repeats", 2).err())
        .contains("cut derivations short for 1 entry; the rules that repeat: re;");
  }

  @Test
  void deletedDaughtersAreCutAtEveryDepth() {
    grammar
        .types("plural :+ [ SOURCE #1, ARGS < #1 > ].")
        .entries("dog := word & [ STEM < \"dog\" >, ARGS < > ].");
    String output = grammar.run("compile", "--where", "plural").ok();
    assertThat(output).contains("SOURCE word").doesNotContain("ARGS");
  }

  @Test
  void chainsThatReachOneFormGoOnAsOne() {
    Cli result = grammar.flags(12).run("compile", "--drop", "ARGS");
    assertThat(Modularizer.measure(Tdl.entry(result.ok())).combinations()).isEqualTo(4_096);
    // The arrangements of twelve things, which OEIS A000522 counts.
    assertThat(result.err()).contains("1,302,061,345 outputs");
    assertThat(grammar.run("compile", "--max-repeats", 1).err()).contains("1,302,061,345 outputs");
  }

  @Test
  void aRuleThatLeadsBackToItsInputHasFewReadingsAndEndlessChains() {
    grammar.rules("same := word & [ STEM #s, ARGS < word & [ STEM #s ] > ].");
    Cli result = grammar.run("compile");
    assertThat(Oracle.readings(Tdl.entry(result.ok()))).hasSize(2);
    assertThat(result.err()).contains("lead back to the same form", "repeat: same");
    assertThat(grammar.run("compile", "--chains", grammar.folder().resolve("c.tsv")).refusal())
        .contains("without end", "--max-repeats 1");
  }

  @Test
  void oneChainThatReachesAFormInTwoWaysIsOneDerivation() {
    grammar.rules(
        """
        pl := %suffix (* a) (* b) plural.
        same := %suffix (a x) (b x) sign & [ STAGE done, ARGS < plural > ].
        """);
    assertThat(grammar.derived()).containsExactly("doga", "dogb", "dogx");
    assertThat(grammar.run("compile").err()).contains("4 outputs");
  }
}
