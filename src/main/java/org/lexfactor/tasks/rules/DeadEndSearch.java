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
import java.util.Queue;
import java.util.Set;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.morphology.census.Continuation;
import org.lexfactor.morphology.census.ContinuationGraph;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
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
  /** How many continuations are compared to find the one that comes nearest to a word. */
  private static final int MOST_COMPARED = 200;

  private record Visit(Continuation continuation, EntryChain chain) {}

  private final Family family;
  private final ContinuationGraph graph;
  private final Evidence evidence;
  private final BitSet live = new BitSet();
  private final BitSet dead = new BitSet();

  DeadEndSearch(Family family, ContinuationGraph graph, Evidence evidence) {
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
    for (Continuation continuation : graph.continuations()) {
      for (Continuation.Step step : continuation.steps()) {
        if (!evidence.leadToWords.get(step.rule().number()) && isLive(step.target())) {
          evidence.leadToWords.set(step.rule().number());
        }
      }
    }
    noteEntries(word);
    noteRules(word);
  }

  /**
   * Tells whether a word may come at or after a continuation. It goes deep, since words come last.
   */
  private boolean isLive(Continuation from) {
    BitSet seen = new BitSet();
    Deque<Continuation> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      Continuation continuation = open.pop();
      if (dead.get(continuation.number()) || seen.get(continuation.number())) {
        continue;
      }
      if (live.get(continuation.number())
          || !continuation.isExplored()
          || Iterables.any(continuation.forms(), this::isTaken)) {
        live.set(continuation.number());
        live.set(from.number());
        return true;
      }
      seen.set(continuation.number());
      continuation.steps().forEach(step -> open.push(step.target()));
    }
    if (!family.setAside().isEmpty() && hasWordOutside(from)) {
      live.set(from.number());
      return true;
    }
    dead.or(seen);
    return false;
  }

  private boolean isTaken(Form form) {
    return family.deriver().isWord(form) || family.rules().isAskedFor(form.state().reading());
  }

  /** Looks a short way past the rules that the walk has set aside, as a word may need one. */
  private boolean hasWordOutside(Continuation continuation) {
    Set<Form> seen = new HashSet<>(continuation.forms());
    Queue<Form> open = new ArrayDeque<>(continuation.forms());
    Family whole = family.without(Set.of());
    while (!open.isEmpty() && seen.size() < MOST_COMPARED && !isTaken(open.element())) {
      whole.expand(
          open.remove(),
          rule -> true,
          (rule, output, cause) -> {
            if (seen.add(output)) {
              open.add(output);
            }
          });
    }
    return open.stream().anyMatch(this::isTaken);
  }

  private void noteEntries(WordDescription word) {
    Map<Deriver.Member, List<Continuation>> wordless =
        Maps.filterValues(
            graph.starts(), starts -> !starts.isEmpty() && starts.stream().noneMatch(this::isLive));
    wordless.entrySet().stream()
        .findFirst()
        .flatMap(
            first ->
                nearest(new Visit(first.getValue().get(0), EntryChain.of(first.getKey())), word))
        .ifPresent(
            end ->
                evidence.deadEntries.put(
                    end, wordless.keySet().stream().map(Deriver.Member::entry).toList()));
  }

  private void noteRules(WordDescription word) {
    for (Continuation continuation : graph.continuations()) {
      for (Continuation.Step step : continuation.steps()) {
        LexicalRule rule = step.rule();
        if (!evidence.leadToWords.get(rule.number()) && !evidence.deadRules.containsKey(rule)) {
          nearest(new Visit(step.target(), graph.chainTo(continuation).then(rule)), word)
              .ifPresent(end -> evidence.deadRules.put(rule, end));
        }
      }
    }
  }

  /**
   * Finds the later form that lacks least of a word. Among equals, it prefers one to which no rule
   * applies.
   */
  private Optional<DeadEnd> nearest(Visit from, WordDescription word) {
    List<Visit> visits = new ArrayList<>(List.of(from));
    Set<Continuation> seen = new HashSet<>(Set.of(from.continuation));
    for (int next = 0; next < visits.size() && visits.size() < MOST_COMPARED; next++) {
      Visit visit = visits.get(next);
      for (Continuation.Step step : visit.continuation.steps()) {
        if (seen.add(step.target())) {
          visits.add(new Visit(step.target(), visit.chain.then(step.rule())));
        }
      }
    }
    Visit best =
        Collections.min(
            visits,
            Comparator.<Visit>comparingInt(
                    visit -> lacks(visit.continuation.forms().get(0), word).size())
                .thenComparing(visit -> !visit.continuation.steps().isEmpty()));
    List<Form> forms = family.formsAt(best.chain);
    evidence.isUnfinished |= forms.isEmpty();
    return forms.stream()
        .findFirst()
        .map(form -> new DeadEnd(Example.of(best.chain, form), lacks(form, word), takers(form)));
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
