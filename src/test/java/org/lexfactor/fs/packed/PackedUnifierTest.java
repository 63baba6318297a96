package org.lexfactor.fs.packed;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lexfactor.Lexfactor;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.modularize.Combinations;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomEntries;
import org.lexfactor.testing.Tdl;

class PackedUnifierTest {
  private static final Lexfactor LEXFACTOR = Lexfactor.create().withWarnings(warning -> {});

  /** Has an unnamed greatest lower bound, of p and q, and a constraint with a tag. */
  private static final TypeConstraints TYPES =
      RandomHierarchy.types(
          """
          string := *top*.
          t := *top* & [ A *top*, B *top*, C *top*, D *top*, E *top* ].
          p := t & [ A u ].
          q := t & [ B #1, C #1 ].
          pq1 := p & q & [ D u1 ].
          pq2 := p & q.
          r := t.
          u := *top*.
          u1 := u.
          """);

  private static Entry conjunction(Entry a, Entry b) {
    // In a group of one case, so that types which are apart stay apart.
    Node other = Nodes.withSuffix(b.root(), "'");
    List<Term> terms = new ArrayList<>(a.root().terms());
    terms.add(new Disjunction("other side", List.of(other)));
    return a.withRoot(new Node(terms));
  }

  @Property(tries = 3000, seed = "6")
  void equalsUnifyingEachPairOfReadings(@ForAll long seed) {
    Entry a = RandomEntries.entry(seed);
    Entry b = seed % 3 == 0 ? RandomEntries.plain(~seed) : RandomEntries.entry(~seed);
    // The oracle tries every combination.
    Assume.that(Combinations.count(conjunction(a, b).root()).bitLength() < 10);
    Set<String> expected = Oracle.readings(conjunction(a, b));
    List<Entry> result = LEXFACTOR.unify(a, b).stream().toList();
    assertThat(Oracle.readings(result)).isEqualTo(expected);
    assertThat(result).hasSize(Math.min(expected.size(), 1));
    assertNoCaseFails(result);
  }

  private static void assertNoCaseFails(List<Entry> result) {
    Lexfactor.create().withWarnings(warning -> assertThat(warning).isNull()).expand(result);
  }

  @Property(tries = 3000, seed = "7")
  void equalsUnifyingEachPairOfReadingsInAHierarchy(@ForAll long seed) {
    List<String> types = List.of("p", "q", "t", "t", "pq1", "r", "u", "*top*");
    Entry a = RandomEntries.entry(seed, types);
    Entry b = RandomEntries.entry(~seed, types);
    Readings readings = new Readings(TYPES, Limits.READINGS, Warnings.IGNORE);
    Unifier unifier = new Unifier(TYPES);
    Set<Entry> expected = new HashSet<>();
    for (List<Graph> pair : Lists.cartesianProduct(List.of(readings.of(a), readings.of(b)))) {
      unifier.clear();
      if (unifier.unify(unifier.load(pair.get(0)), unifier.load(pair.get(1)))) {
        expected.add(a.withRoot(unifier.copy(0).toNode(TYPES.signature())));
      }
    }
    Entry result = new PackedUnifier(TYPES, Limits.READINGS, Warnings.IGNORE).unify(a, b);
    // The oracle knows no hierarchy, so this also shows that the result needs none.
    assertThat(result == null ? Set.of() : Oracle.readings(result))
        .isEqualTo(Oracle.readings(expected));
  }

  @Property(tries = 1000, seed = "8")
  void unfillingAndFillingGivesTheReadingBack(@ForAll long seed) {
    Entry entry = RandomEntries.entry(seed, List.of("p", "q", "t", "pq1", "u", "*top*"));
    Readings readings = new Readings(TYPES, Limits.READINGS, Warnings.IGNORE);
    for (Graph reading : readings.of(entry)) {
      Graph unfilled = new Restrictor(TYPES, Restriction.NONE.unfilling(true)).apply(reading);
      assertThat(unfilled.shape().arcs()).isLessThanOrEqualTo(reading.shape().arcs());
      assertThat(readings.of(entry.withRoot(unfilled.toNode(TYPES.signature()))))
          .containsExactly(reading);
    }
  }

  @Test
  void typesMeetAndBringTheirConstraints() {
    Entry result =
        new PackedUnifier(TYPES, 10, Warnings.IGNORE)
            .unify(Tdl.entry("x := p & [ B u1 ]."), Tdl.entry("y := q | r."));
    assertThat(Tdl.line(result)).isEqualTo("p & q & [ A u, B #1 & u1, C #1, D [ ], E [ ] ]");
  }

  @Test
  void fortyIndependentGroupsStayIndependent() {
    Function<String, Entry> entry =
        value ->
            Tdl.entry(
                IntStream.range(0, 40)
                    .mapToObj(i -> "F" + i + " %g" + i + value)
                    .collect(Collectors.joining(", ", "x := [ ", " ].")));
    Entry result =
        LEXFACTOR.unify(entry.apply("( a, b, c )"), entry.apply("( b, c, d )")).orElseThrow();
    assertThat(Tdl.line(result)).isEqualTo(Tdl.line(entry.apply("( b, c )")));
  }

  @Test
  void groupsAreJoinedOnlyWhereTheyInteract() {
    Entry entry = Tdl.entry("x := [ A %d( a, b, c ), B %e( b, c, d ), C %f( p, q ) ].");
    Entry result = LEXFACTOR.unify(entry, Tdl.entry("y := [ A #1, B #1 ].")).orElseThrow();
    assertThat(Tdl.line(result)).isEqualTo("[ A #1 & %d( b, c ), B #1, C %f( p, q ) ]");
  }
}
