package org.lexfactor.tasks.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.Tdl;

/** What counts as one lexeme when entries are packed or compared, and what unfilling leaves. */
class LexemesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      t :+ [ A a ].;    T :+ [ A   a ].;  0
      t :+ [ A a ].;    t :+ [ A b ].;    1
      :include "a".;    :include "a".;    0
      :include "a".;    :include "b".;    1
      """)
  void whatIsNotFollowedMustBeTheSameAsWritten(String one, String other, int exitCode)
      throws IOException {
    Path file = Files.writeString(folder.resolve("one.tdl"), "x := a.\n" + one);
    Cli result = Cli.pipe("x := a.\n" + other, "verify", file, "-");
    assertThat(result.exitCode()).isEqualTo(exitCode);
    assertThat(result.out().contains(one) && result.out().contains(other)).isEqualTo(exitCode == 1);
  }

  @Test
  void entriesWithDifferentAffixesAreNotPackedIntoOne() {
    assertThat(Cli.pipe("r__1 := %suffix (* s) a.\nr__2 := %suffix (* z) b.", "pack").refusal())
        .contains("<stdin>:2:1", "differ in their affixes");
  }

  @Test
  void theLimitHoldsForAllEntriesOfALexemeTogether() {
    String entries = "x__1 := a. x__2 := b. x__3 := c.";
    assertThat(Cli.pipe(entries, "pack", "--max-readings=3").ok()).contains("a, b, c");
    assertThat(Cli.pipe(entries, "pack", "--max-readings=2").refusal()).contains("at least 3");
  }

  @Test
  void unfillingLeavesOutInEachReadingWhatItsOwnTypeImplies() throws IOException {
    String types =
        "num := *top*. sg := num. pl := num. noun := *top* & [ NUM num ]. mass := noun & [ NUM sg ]. count := noun.";
    Path file = Files.writeString(folder.resolve("types.tdl"), types);
    String result =
        Cli.pipe("x := mass | count.", "unify", "[ NUM sg ]", "--types", file, "--unfill").ok();
    assertThat(Oracle.readings(Tdl.entry(result))).containsExactly("count[NUM sg[],]", "mass[]");
  }
}
