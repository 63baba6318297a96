package org.lexfactor.survey;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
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
import org.lexfactor.grammar.Config;
import org.lexfactor.graph.Graph;
import org.lexfactor.graph.Shape;
import org.lexfactor.model.Term;
import org.lexfactor.names.Names;
import org.lexfactor.nodes.Holes;
import org.lexfactor.rules.Daughter;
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

  /** Where grammars keep the name of the rule that has made a sign. */
  private static final List<String> RULE_NAMES = List.of("RNAME", "RULE-NAME");

  /** What it costs to try a word in all phrase rules. */
  private static final int TAKERS_WORK = 200;

  private final Family family;
  private final Bounds bounds;
  private final long budget;
  private final Evidence evidence;
  private final Work work = new Work();
  private final Set<State> states = new HashSet<>();

  private final Set<Integer> ruleNames;
  private final Map<State, Graph> anonymous = new HashMap<>();
  private final Map<State, List<Daughter>> takers = new HashMap<>();

  private Map<Form, Way> firstWays = new HashMap<>();

  /**
   * The first form with each spelling; empty once a second has come, and both have been compared.
   */
  private Map<String, Optional<Visit>> loneForms = new HashMap<>();

  private Map<List<Object>, Visit> firstWords = new HashMap<>();
  private final Queue<Visit> inNewStates = new ArrayDeque<>();
  private final Queue<Visit> others = new ArrayDeque<>();

  DuplicateSearch(Family family, long budget, Evidence evidence) {
    this.family = family;
    this.budget = budget;
    this.evidence = evidence;
    bounds = Bounds.of(family.rules());
    ruleNames = family.rules().grammar().types().hierarchy().definedFeatures(RULE_NAMES);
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
    loneForms = new HashMap<>();
    firstWords = new HashMap<>();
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
      Visit visit = new Visit(form, usage, way);
      (states.add(form.state()) ? inNewStates : others).add(visit);
      noteSpelling(visit);
    } else if (!goesOn(way, first)) {
      noteTwins(first, way, form, /* isExact= */ true);
    }
  }

  /** Most spellings have one form, whose reading then need not be looked at. */
  private void noteSpelling(Visit visit) {
    Optional<Visit> earlier = loneForms.putIfAbsent(visit.form.spelling(), Optional.of(visit));
    if (earlier != null) {
      earlier.ifPresent(this::compareWord);
      loneForms.put(visit.form.spelling(), Optional.empty());
      compareWord(visit);
    }
  }

  private void compareWord(Visit word) {
    if (!family.deriver().isWord(word.form)) {
      return;
    }
    Graph reading =
        anonymous.computeIfAbsent(
            word.form.state(),
            state -> family.applier().without(state.reading(), ruleNames).withoutRootType());
    List<Term> atoms =
        Lists.transform(reading.atoms(), atom -> Holes.fill(atom, word.form.strings()));
    Visit first =
        firstWords.putIfAbsent(
            List.of(word.form.spelling(), reading.shape(), List.copyOf(atoms)), word);
    // Without a syntax to ask, a rule that only changes the type may be what makes a word.
    if (first != null
        && (!goesOn(word.way, first.way) || family.rules().words().isPresent())
        && isNews(first.way, word.way)
        && takers(first).equals(takers(word))) {
      noteTwins(first.way, word.way, word.form, /* isExact= */ false);
    }
  }

  private boolean isNews(Way first, Way second) {
    Twins known = evidence.duplicates.get(Twins.differingRules(first.chain(), second.chain()));
    return known == null || known.length() > first.length() + second.length();
  }

  /** A phrase rule may tell two words apart by their types alone. */
  private List<Daughter> takers(Visit word) {
    return takers.computeIfAbsent(
        word.form.state(),
        state -> {
          work.add(TAKERS_WORK);
          return family.rules().takers(state.reading());
        });
  }

  /** Tells whether one chain just goes on from the other. To the same form, that is a loop. */
  private static boolean goesOn(Way a, Way b) {
    int shorter = Math.min(a.length(), b.length());
    return a.chain().subList(0, shorter).equals(b.chain().subList(0, shorter));
  }

  private void noteTwins(Way first, Way second, Form form, boolean isExact) {
    work.add(second.length());
    List<LexicalRule> differing = Twins.differingRules(first.chain(), second.chain());
    if (!differing.isEmpty()) {
      evidence.duplicates.merge(
          differing,
          new Twins(Example.of(first, form), Example.of(second, form), isExact),
          Twins::shorter);
    }
  }

  /** An output that holds its whole input holds its chain, so it is like no other chain's. */
  static void warnOfKeptDaughters(RuleSet rules, Warnings warnings) {
    TypeConstraints types = rules.grammar().types();
    Config config = rules.grammar().config();
    SortedSet<String> features = new TreeSet<>();
    for (LexicalRule rule : rules.all()) {
      for (LexicalRule.Variant variant : rule.variants()) {
        Shape shape = variant.graph().shape();
        for (int arc = shape.firstArc(0); arc < shape.endArc(0); arc++) {
          int feature = shape.feature(arc);
          int value = shape.target(arc);
          String name = types.signature().featureName(feature);
          if (!types.isDeletedDaughter(feature)
              && (value == variant.input() || Names.same(name, config.daughters(), true))) {
            features.add(name);
          }
        }
      }
    }
    if (!features.isEmpty()) {
      warnings.warn(
          config.deletedDaughters().position(),
          config.deletedDaughters().setting()
              + " does not name "
              + String.join(" or ", features)
              + ", so outputs keep their inputs there, and duplicates may go unseen");
    }
  }
}
