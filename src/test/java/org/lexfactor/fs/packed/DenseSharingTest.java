package org.lexfactor.fs.packed;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.unify.Store;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.testing.DenseEntries;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.Tdl;

/** Groups that merge the same nodes. {@code -Dlexfactor.pairs=30000} makes a thorough run. */
class DenseSharingTest {
  private static final int PAIRS = Integer.getInteger("lexfactor.pairs", 3000);

  private static final TypeConstraints TYPES =
      RandomHierarchy.types(
          """
          string := *top*.
          root := *top* & [ A *top*, B *top*, C *top*, D *top* ].
          u := *top*. u1 := u. u2 := u.
          t := *top* & [ F *top*, G *top* ].
          p := t & [ F u ].
          q := t & [ F #1, G #1 ].
          pq1 := p & q & [ G u1 ].
          pq2 := p & q.
          """);

  /** Has few species, so that resolvents can be listed, and none that a string is of. */
  private static final TypeConstraints RESOLVING =
      RandomHierarchy.types(
          """
          root := *top* & [ A n, B n, C n, D u ].
          n := *top*.
          u := n.
          string := u. name := string.
          t := n & [ F n, G u ].
          t1 := t & [ F u, G "s" ].
          t2 := t.
          """);

  /** An input, and the readings that it should give and does give. */
  private record Trial(List<Entry> input, Set<String> expected, Set<String> actual) {}

  private static void check(int count, Function<Random, Trial> trials) {
    List<String> wrong = new ArrayList<>();
    int alive = 0;
    for (int seed = 0; seed < count; seed++) {
      // Neighbouring seeds begin alike.
      Trial trial = trials.apply(new Random(seed * 0x9E3779B97F4A7C15L));
      alive += trial.expected.isEmpty() ? 0 : 1;
      if (!trial.actual.equals(trial.expected)) {
        wrong.add(seed + ": " + Lists.transform(trial.input, Tdl::line));
      }
    }
    assertThat(wrong.stream().limit(3)).as("%d of %d are wrong", wrong.size(), count).isEmpty();
    assertThat(alive).as("trials that have a reading").isGreaterThan(count / 3);
  }

  private static Set<String> readings(Entry entry) {
    return entry == null ? Set.of() : Oracle.readings(entry);
  }

  private static Entry unify(TypeConstraints types, Entry a, Entry b) {
    return new PackedUnifier(types, Limits.READINGS, Warnings.IGNORE).unify(a, b);
  }

  private static Trial withoutHierarchy(Entry a, Entry b) {
    Node both =
        Node.of(
            new Disjunction(null, List.of(a.root())),
            new Disjunction(null, List.of(Nodes.withSuffix(b.root(), "'"))));
    return new Trial(List.of(a, b), readings(a.withRoot(both)), readings(unify(null, a, b)));
  }

  @Test
  void unifyingEqualsTheOracle() {
    List<String> labels = List.of("sg", "sg", "sg", "list", "list", "cons", "\"s");
    check(
        PAIRS,
        random -> {
          List<Entry> pair = DenseEntries.pair(random, labels);
          return withoutHierarchy(pair.get(0), pair.get(1));
        });
  }

  @Test
  void unifyingInAHierarchyEqualsUnifyingEachPairOfReadings() {
    List<String> labels = List.of("u", "u", "u1", "t", "p", "q", "\"s");
    Readings readings = new Readings(TYPES, Limits.READINGS, Warnings.IGNORE);
    Unifier unifier = new Unifier(TYPES);
    check(
        PAIRS,
        random -> {
          List<Entry> entries = DenseEntries.pair(random, labels);
          Entry a = entries.get(0);
          Entry b = entries.get(1);
          Set<Entry> expected = new HashSet<>();
          for (List<Graph> pair : Lists.cartesianProduct(List.of(readings.of(a), readings.of(b)))) {
            unifier.clear();
            if (unifier.unify(unifier.load(pair.get(0)), unifier.load(pair.get(1)))) {
              expected.add(a.withRoot(unifier.copy(0).toNode(TYPES.signature())));
            }
          }
          return new Trial(List.of(a, b), Oracle.readings(expected), readings(unify(TYPES, a, b)));
        });
  }

  @Test
  void resolvingEqualsTryingEverySpeciesInEachReading() {
    List<String> labels = List.of("u", "name", "t", "t1", "t2", "t2", "\"s");
    Readings readings = new Readings(RESOLVING.appropriateness(), Limits.READINGS, Warnings.IGNORE);
    Unifier unifier = new Unifier(RESOLVING.appropriateness());
    check(
        PAIRS,
        random -> {
          Entry entry = DenseEntries.entry(random, labels);
          Set<Entry> expected = new HashSet<>();
          for (Graph reading : readings.of(entry)) {
            unifier.clear();
            unifier.load(reading);
            addResolvents(unifier, 0, reading.shape().nodes(), expected);
          }
          return new Trial(
              List.of(entry),
              Oracle.readings(expected),
              readings(Resolver.resolve(entry, RESOLVING, Limits.READINGS, Warnings.IGNORE)));
        });
  }

  /** Takes leaves last, since the species above one may make it a string. */
  private static void addResolvents(Unifier unifier, int done, int nodes, Set<Entry> resolvents) {
    int open =
        IntStream.range(0, nodes)
            .filter(node -> (done & 1 << node) == 0)
            .boxed()
            .min((a, b) -> Boolean.compare(isLeaf(unifier, a), isLeaf(unifier, b)))
            .orElse(-1);
    if (open < 0) {
      resolvents.add(Entry.of("x", unifier.copy(0).toNode(RESOLVING.signature())));
      return;
    }
    int label = unifier.store.labels[open];
    for (int species : label < 0 ? new int[] {label} : RESOLVING.hierarchy().species(label)) {
      Store.Mark mark = unifier.store.mark();
      if (unifier.restrict(open, species)) {
        addResolvents(unifier, done | 1 << open, nodes, resolvents);
      }
      unifier.undo(mark);
    }
  }

  private static boolean isLeaf(Unifier unifier, int node) {
    return unifier.store.firstArcs[node] == unifier.store.endArcs[node];
  }

  @Test
  void twoGroupsDoNotLeaveATypeToEachOther() {
    Entry entry = Tdl.entry("x := [ A %g( #0, [ ] ), B sg & %g( #0, [ ] ), C sg & #0 ].");
    assertThat(readings(unify(null, entry, Tdl.entry("y := [ B %h( #1, [ ] ), C #1 ]."))))
        .isEqualTo(
            Oracle.readings(
                Tdl.entries(
                    """
                    x := [ A #1 & sg, B #1, C #1 ].
                    x := [ A [ ], B #1 & sg, C #1 ].
                    x := [ A [ ], B sg, C sg ].
                    """)));
  }

  @Test
  void norDoesAGroupInsideACaseThatHasMergedItsNode() {
    Trial trial =
        withoutHierarchy(
            Tdl.entry("x := [ A %g( #c, [ ] ), B sg & %g( %h( #c, [ ] ), [ ] ), C sg & #c ]."),
            Tdl.entry("y := [ B %i( #c, [ ] ), C #c ]."));
    assertThat(trial.actual).isEqualTo(trial.expected);
  }

  @Test
  void equalStringsAreEqualLabels() {
    Trial trial =
        withoutHierarchy(
            Tdl.entry("x := [ A #a, B #b & \"s\" & %g( #c, [ ] ), C #c & \"s\" ]."),
            Tdl.entry(
                """
                y := [ A #a & %g( %h( #c, [ ] ), [ ] ) & %g( %i( #c, [ ] ), [ ] ), B #b,
                       C #c & %h( #a, [ ] ) & %h( %h( #b, [ ] ), [ ] ) ].
                """));
    assertThat(trial.actual).isEqualTo(trial.expected);
  }

  @Test
  void groupsThatMergeNeighboursStayIndependent() {
    Entry chain =
        Tdl.entry(
            IntStream.range(1, 200)
                .mapToObj(i -> "F" + i + " sg & #" + i + " & ( #" + (i - 1) + " | [ ] )")
                .collect(Collectors.joining(", ", "x := [ F0 sg & #0, ", " ].")));
    // A feature and two disjuncts for each link.
    assertThat(unify(null, chain, Tdl.entry("y := [ ].")).root().size()).isEqualTo(1 + 3 * 199);
  }
}
