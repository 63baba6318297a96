package org.lexfactor.morphology.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.testing.SmallGrammar;

/** The expected numbers are worked out by hand. */
class CountingTest {
  @TempDir Path folder;

  private static <T> T inFamily(SmallGrammar grammar, Function<Family, T> work) {
    GrammarJob job = grammar.job();
    return Family.apart(job.deriver(), job.families().get(0), work);
  }

  private static ContinuationGraph graph(SmallGrammar grammar, long work) {
    return inFamily(grammar, family -> family.census(Precision.COUNTS, Allowance.of(work)).graph());
  }

  /** Five rules in free order give 1 + 5 + 20 + 60 + 120 + 120 chains, and 32 sets of rules. */
  @Test
  void chainsThatMeetShareAContinuationAndAreStillCountedApart() {
    ContinuationGraph graph = graph(new SmallGrammar(folder).flags(5), 1_000_000);
    assertThat(graph.continuations()).hasSize(32);
    assertThat(new Tally(graph).all()).isEqualTo(Count.of(326));
    assertThat(new Tally(graph).byLastRule().values()).hasSize(5).containsOnly(Count.of(65));
  }

  @Test
  void aWalkThatRunsOutSaysSoAndCountsTooFew() {
    ContinuationGraph graph = graph(new SmallGrammar(folder).flags(5), 200);
    Tally tally = new Tally(graph);
    assertThat(graph.isFinished()).isFalse();
    assertThat(graph.starts().keySet()).isNotEmpty().noneMatch(tally::isWhole);
    assertThat(tally.largest()).isBetween(Count.of(1), Count.of(325));
  }

  @Test
  void onlyWhatComesOnOrAfterALoopIsEndless() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .rules(
                """
        pl := %suffix (* s) plural.
        again := %suffix (* a) sign & [ STAGE done, ARGS < [ STAGE done ] > ].
        """);
    assertThat(new Tally(graph(grammar, 1_000_000)).byLastRule().entrySet())
        .map(count -> count.getKey() + " " + count.getValue().describe("form", true))
        .containsExactlyInAnyOrder("pl 1 form", "again endless forms");
  }

  @Test
  void stemsThatEndAlikeBeginInOneContinuation() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .words("carry", "hurry", "play")
            .rules("pl := %suffix (* s) (ry ries) plural.");
    List<List<Continuation>> starts = List.copyOf(graph(grammar, 1_000_000).starts().values());
    assertThat(starts.get(0)).isEqualTo(starts.get(1)).isNotEqualTo(starts.get(2));
  }

  private static Optional<String> excess(SmallGrammar grammar, long limit) {
    return inFamily(
        grammar,
        family ->
            new SizeEstimate(family, Bounds.of(family.rules()), limit)
                .excess(Measure.DERIVATIONS)
                .map(SizeEstimate.Excess::size));
  }

  @Test
  void anEntryIsTooLargeJustPastTheLimit() {
    SmallGrammar grammar = new SmallGrammar(folder).flags(5);
    assertThat(excess(grammar, 326)).isEmpty();
    assertThat(excess(grammar, 325)).contains("326 outputs");
  }

  /**
   * Twenty rules give e times 20! chains, which is 6.6 times 10^18, in too many states to count.
   */
  @Test
  void whatCannotBeCountedIsEstimated() {
    assertThat(excess(new SmallGrammar(folder).flags(20), 1_000_000_000_000L))
        .contains("an estimated 10^18 outputs");
  }
}
