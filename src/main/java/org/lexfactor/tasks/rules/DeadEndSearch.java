package org.lexfactor.tasks.rules;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.morphology.census.Context;
import org.lexfactor.morphology.census.ContextGraph;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Way;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.rules.Daughter;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.TypeClashes;
import org.lexfactor.morphology.rules.WordDescription;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.names.Names;

/** Finds the entries of a family that give no word, and the rules that lead to none in it. */
final class DeadEndSearch {
  /** How many contexts are compared to find the one that comes nearest to a word. */
  private static final int MOST_COMPARED = 200;

  private record Visit(Context context, Way way) {}

  private final Family family;
  private final ContextGraph graph;
  private final Evidence evidence;
  private final BitSet live = new BitSet();
  private final BitSet dead = new BitSet();

  DeadEndSearch(Family family, ContextGraph graph, Evidence evidence) {
    this.family = family;
    this.graph = graph;
    this.evidence = evidence;
  }

  void run() {
    if (!evidence.isCut) {
      family.rules().words().ifPresent(this::run);
    }
  }

  private void run(WordDescription word) {
    for (Context context : graph.contexts()) {
      for (Context.Step step : context.steps()) {
        if (!evidence.leadToWords.get(step.rule().number()) && isLive(step.target())) {
          evidence.leadToWords.set(step.rule().number());
        }
      }
    }
    noteEntries(word);
    noteRules(word);
  }

  /** Tells whether a word may come at or after a context. It goes deep, since words come last. */
  private boolean isLive(Context from) {
    BitSet seen = new BitSet();
    Deque<Context> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      Context context = open.pop();
      if (dead.get(context.number()) || seen.get(context.number())) {
        continue;
      }
      if (live.get(context.number())
          || !context.isExplored()
          || Iterables.any(context.forms(), this::isTaken)) {
        live.set(context.number());
        live.set(from.number());
        return true;
      }
      seen.set(context.number());
      context.steps().forEach(step -> open.push(step.target()));
    }
    dead.or(seen);
    return false;
  }

  private boolean isTaken(Form form) {
    return family.deriver().isWord(form) || family.rules().isAskedFor(form.state().reading());
  }

  private void noteEntries(WordDescription word) {
    Map<Deriver.Member, List<Context>> wordless =
        Maps.filterValues(
            graph.starts(), starts -> !starts.isEmpty() && starts.stream().noneMatch(this::isLive));
    wordless.entrySet().stream()
        .findFirst()
        .flatMap(first -> nearest(new Visit(first.getValue().get(0), Way.of(first.getKey())), word))
        .ifPresent(
            end ->
                evidence.deadEntries.put(
                    end, wordless.keySet().stream().map(Deriver.Member::entry).toList()));
  }

  private void noteRules(WordDescription word) {
    for (Context context : graph.contexts()) {
      for (Context.Step step : context.steps()) {
        LexicalRule rule = step.rule();
        if (!evidence.leadToWords.get(rule.number()) && !evidence.deadRules.containsKey(rule)) {
          nearest(new Visit(step.target(), graph.wayTo(context).then(rule)), word)
              .ifPresent(end -> evidence.deadRules.put(rule, end));
        }
      }
    }
  }

  /**
   * Of the forms that lack least, it takes the first after which no rule applies, if there is one.
   */
  private Optional<DeadEnd> nearest(Visit from, WordDescription word) {
    List<Visit> visits = new ArrayList<>(List.of(from));
    Set<Context> seen = new HashSet<>(Set.of(from.context));
    for (int next = 0; next < visits.size() && visits.size() < MOST_COMPARED; next++) {
      Visit visit = visits.get(next);
      for (Context.Step step : visit.context.steps()) {
        if (seen.add(step.target())) {
          visits.add(new Visit(step.target(), visit.way.then(step.rule())));
        }
      }
    }
    Visit best =
        Collections.min(
            visits,
            Comparator.<Visit>comparingInt(
                    visit -> lacks(visit.context.forms().get(0), word).size())
                .thenComparing(visit -> !visit.context.steps().isEmpty()));
    List<Form> forms = family.formsAt(best.way);
    evidence.isUnfinished |= forms.isEmpty();
    return forms.stream()
        .findFirst()
        .map(form -> new DeadEnd(Example.of(best.way, form), lacks(form, word), takers(form)));
  }

  private List<String> takers(Form form) {
    return family.rules().takers(form.state().reading()).stream()
        .map(Daughter::rule)
        .distinct()
        .toList();
  }

  private List<String> lacks(Form form, WordDescription word) {
    Signature signature = family.applier().signature();
    Graph reading = form.state().reading();
    List<String> lacks = new ArrayList<>();
    TypeClashes.visit(
        new LexicalRule.Variant(word.reading(), 0),
        reading.shape(),
        signature,
        (path, wanted) ->
            lacks.add(
                (path.isEmpty()
                        ? "its type"
                        : Names.path(Lists.transform(path, signature::featureName)))
                    + " is "
                    + Nodes.spell(
                        reading.label(reading.shape().follow(Ints.toArray(path)), signature))
                    + " where a word has "
                    + Nodes.spell(word.reading().label(wanted, signature))));
    return lacks.isEmpty() ? List.of("it does not unify with " + word.text()) : lacks;
  }
}
