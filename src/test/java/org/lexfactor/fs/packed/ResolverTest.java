package org.lexfactor.fs.packed;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.Tdl;

class ResolverTest {
  private static final TypeConstraints TYPES =
      RandomHierarchy.types(
          """
          bool := *top*. plus := bool. minus := bool.
          pair := *top* & [ X t, Y t ].
          t := *top* & [ F bool, G bool ].
          t1 := t & [ F plus, G plus ].
          t2 := t & [ F minus, G minus ].
          """);

  private static String resolved(String body) {
    return Tdl.line(Resolver.resolve(Tdl.entry("x := " + body + "."), TYPES, 100, Warnings.IGNORE));
  }

  @Test
  void aWellTypedEntryMayHaveNoResolvent() {
    List<String> warnings = new ArrayList<>();
    Entry entry = Tdl.entry("x := t & [ F plus, G minus ].");
    assertThat(
            Resolver.resolve(
                entry, TYPES, 100, (position, message, remedies) -> warnings.add(message)))
        .isNull();
    assertThat(warnings).containsExactly("x has no resolvent: minus and plus do not unify at G");
  }

  @Test
  void unrelatedNodesResolveApart() {
    assertThat(resolved("[ X t, Y t ]")).isEqualTo("pair & [ X %d1( t1, t2 ), Y %d2( t1, t2 ) ]");
  }

  @Test
  void aSharedValueTiesNodesTogether() {
    assertThat(resolved("[ X.F #1, Y.F #1 ]"))
        .isEqualTo(
            "pair & [ X %d1( t1, t2 ) & [ F #1 & %d1( plus, minus ) ], Y %d1( t1, t2 ) & [ F #1 ] ]");
  }

  /** A graph as the type of each node, and arcs of the form {from, feature, to}. */
  private record Sketch(List<String> types, List<List<Object>> arcs) {
    static Sketch random(Random random) {
      List<String> types = new ArrayList<>(List.of("t" + random.nextInt(3)));
      List<List<Object>> arcs = new ArrayList<>();
      for (int node = 0; node < types.size(); node++) {
        for (String feature :
            types.get(node).startsWith("t") ? List.of("F", "G", "H") : List.<String>of()) {
          if (types.size() < 5 && random.nextInt(3) > 0) {
            arcs.add(List.of(node, feature, types.size()));
            types.add(
                feature.equals("H")
                    ? "t" + random.nextInt(4)
                    : List.of("v", "v", "v12", "v3", "*top*").get(random.nextInt(5)));
          } else if (random.nextInt(3) == 0) {
            arcs.add(List.of(node, feature, random.nextInt(types.size())));
          }
        }
      }
      return new Sketch(types, arcs);
    }

    Node node(int number, List<String> labels, Set<Integer> seen) {
      List<Term> terms = new ArrayList<>(List.of(new Tag("n" + number)));
      if (seen.add(number)) {
        terms.add(new Type(labels.get(number)));
        arcs.stream()
            .filter(arc -> arc.get(0).equals(number))
            .forEach(
                arc ->
                    terms.add(
                        new Feature((String) arc.get(1), node((int) arc.get(2), labels, seen))));
      }
      return new Node(terms);
    }

    List<Entry> resolvents(RandomHierarchy hierarchy) {
      List<List<String>> options =
          types.stream()
              .map(
                  type ->
                      hierarchy.species().stream()
                          .filter(leaf -> hierarchy.isA(leaf, type))
                          .toList())
              .toList();
      return Lists.cartesianProduct(options).stream()
          .filter(
              labels ->
                  arcs.stream()
                      .allMatch(
                          arc ->
                              hierarchy.allows(
                                  labels.get((int) arc.get(0)),
                                  (String) arc.get(1),
                                  labels.get((int) arc.get(2)))))
          .map(labels -> Entry.of("x", node(0, labels, new HashSet<>())))
          .toList();
    }
  }

  @Property(tries = 1500, seed = "9")
  void equalsBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    RandomHierarchy hierarchy =
        Stream.generate(() -> new RandomHierarchy(random))
            .filter(RandomHierarchy::isConsistent)
            .findFirst()
            .orElseThrow();
    List<Sketch> sketches =
        Stream.generate(() -> Sketch.random(random)).limit(1 + random.nextInt(2)).toList();
    List<Node> cases =
        sketches.stream().map(sketch -> sketch.node(0, sketch.types, new HashSet<>())).toList();
    Entry entry =
        Entry.of("x", cases.size() == 1 ? cases.get(0) : Node.of(new Disjunction("d", cases)));
    Entry resolved =
        Resolver.resolve(
            entry, RandomHierarchy.types(hierarchy.text()), Limits.READINGS, Warnings.IGNORE);
    assertThat(resolved == null ? Set.of() : Oracle.readings(resolved))
        .isEqualTo(
            Oracle.readings(
                sketches.stream()
                    .flatMap(sketch -> sketch.resolvents(hierarchy).stream())
                    .toList()));
  }
}
