package org.lexfactor.survey;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lexfactor.census.Context;
import org.lexfactor.census.ContextGraph;
import org.lexfactor.census.Family;
import org.lexfactor.census.Way;
import org.lexfactor.census.Work;
import org.lexfactor.derive.Bounds;
import org.lexfactor.derive.Deriver;
import org.lexfactor.derive.Form;
import org.lexfactor.derive.State;
import org.lexfactor.derive.Usage;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.graph.Shape;
import org.lexfactor.names.Names;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.rules.RuleSet;
import org.lexfactor.unify.TypeConstraints;

/**
 * Looks for chains with the same result among the real forms of a family, within some amount of
 * work. Of the entries that share a context it takes one. It goes breadth first, but forms in a new
 * state go before the others, so each step of the automaton is tried early.
 */
final class DuplicateSearch {
  private record Visit(Form form, Usage usage, Way way) {}

  private final Family family;
  private final Bounds bounds;
  private final long budget;
  private final Evidence evidence;
  private final Work work = new Work();
  private final Set<State> states = new HashSet<>();

  private Map<Form, Way> firstWays = new HashMap<>();
  private final Queue<Visit> inNewStates = new ArrayDeque<>();
  private final Queue<Visit> others = new ArrayDeque<>();

  DuplicateSearch(Family family, long budget, Evidence evidence) {
    this.family = family;
    this.budget = budget;
    this.evidence = evidence;
    bounds = Bounds.of(family.rules());
  }

  void run(ContextGraph graph) {
    Set<List<Context>> searched = new HashSet<>();
    graph
        .starts()
        .forEach(
            (member, starts) -> {
              if (searched.add(starts)) {
                search(member);
              }
            });
  }

  private void search(Deriver.Member member) {
    if (work.spent() >= budget) {
      evidence.hasUncomparedForms = true;
      return;
    }
    firstWays = new HashMap<>();
    family.automaton().start(member).forEach(start -> reach(start, Usage.NONE, Way.from(member)));
    while (!(inNewStates.isEmpty() && others.isEmpty()) && work.spent() < budget) {
      Visit visit = inNewStates.isEmpty() ? others.remove() : inNewStates.remove();
      int cost = work.enter(visit.form.state());
      family
          .automaton()
          .expand(
              visit.form,
              rule -> true,
              family.applier(),
              (rule, output, cause) -> {
                work.add(cost);
                step(visit, rule, output);
              });
    }
    evidence.hasUncomparedForms |= !(inNewStates.isEmpty() && others.isEmpty());
  }

  private void step(Visit from, LexicalRule rule, Form output) {
    if (bounds.forbids(from.usage, rule, from.form, output) != null) {
      return;
    }
    if (from.way.uses(rule) + 1 < ContextGraph.LOOP) {
      reach(output, bounds.after(from.usage, rule, from.form, output), from.way.then(rule));
    } else {
      evidence.hasUncomparedForms = true;
    }
  }

  private void reach(Form form, Usage usage, Way way) {
    work.keep(1, way);
    Way first = firstWays.putIfAbsent(form.plain(), way);
    if (first == null) {
      (states.add(form.state()) ? inNewStates : others).add(new Visit(form, usage, way));
      return;
    }
    work.add(way.length());
    List<LexicalRule> differing = differingRules(first.chain(), way.chain());
    if (!differing.isEmpty()) {
      evidence.duplicates.merge(
          differing,
          new Evidence.Twins(Example.of(first, form), Example.of(way, form)),
          Evidence::shorter);
    }
  }

  /**
   * Returns the rules that one chain has more often than the other or, if there is none, those that
   * stand in another order. It is empty if one chain just goes on from the other, which is a loop.
   */
  private static List<LexicalRule> differingRules(List<LexicalRule> a, List<LexicalRule> b) {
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
