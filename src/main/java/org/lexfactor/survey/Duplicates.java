package org.lexfactor.survey;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.graph.Shape;
import org.lexfactor.names.Names;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.rules.RuleSet;
import org.lexfactor.unify.TypeConstraints;

/** What the search for chains with the same result needs to know. */
final class Duplicates {
  private Duplicates() {}

  /**
   * Returns the rules that one chain has more often than the other or, if there is none, those that
   * stand in another order. It is empty if one chain just goes on from the other, which is a loop.
   */
  static List<LexicalRule> differingRules(List<LexicalRule> a, List<LexicalRule> b) {
    int shorter = Math.min(a.size(), b.size());
    if (a.subList(0, shorter).equals(b.subList(0, shorter))) {
      return List.of();
    }
    SortedSet<LexicalRule> differing = new TreeSet<>(LexicalRule.IN_ORDER);
    for (LexicalRule rule : Iterables.concat(a, b)) {
      if (Collections.frequency(a, rule) != Collections.frequency(b, rule)) {
        differing.add(rule);
      }
    }
    if (differing.isEmpty()) {
      IntStream.range(0, shorter)
          .filter(i -> !a.get(i).equals(b.get(i)))
          .forEach(i -> differing.add(a.get(i)));
    }
    return List.copyOf(differing);
  }

  /** An output that holds its whole input holds its chain, so it is like no other chain's. */
  static void warnOfKeptDaughters(RuleSet rules, Warnings warnings) {
    TypeConstraints types = rules.grammar().types();
    boolean[] deleted = types.deletedDaughters();
    SortedSet<String> features = new TreeSet<>();
    for (LexicalRule rule : rules.all()) {
      for (LexicalRule.Variant variant : rule.variants()) {
        Shape shape = variant.graph().shape();
        for (int arc = shape.firstArc(0); arc < shape.endArc(0); arc++) {
          int feature = shape.feature(arc);
          int value = shape.target(arc);
          String name = types.signature().featureName(feature);
          if (!(feature < deleted.length && deleted[feature])
              && (value == variant.input() || Names.same(name, "ARGS", true))) {
            features.add(name);
          }
        }
      }
    }
    if (!features.isEmpty()) {
      warnings.warn(
          rules.grammar().config().position("deleted-daughters"),
          "deleted-daughters does not name "
              + String.join(" or ", features)
              + ", so outputs keep their inputs there, and duplicates may go unseen");
    }
  }
}
