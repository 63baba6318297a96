package org.lexfactor.tasks.paradigms;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.format.paradigm.Charted;
import org.lexfactor.morphology.census.Continuation;
import org.lexfactor.morphology.census.ContinuationGraph;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.tasks.Core;

/** Finds which of the rules that the core leaves out each inflection class can take. */
final class FurtherRules {
  private final Deriver deriver;
  private final Supplier<Core> core;

  /**
   * For each class, the rules that apply to a form in its chart, each with the first chain that
   * showed it. Thousands of families may share a class, and need not try those rules again.
   */
  private final Map<Diagram, Map<LexicalRule, EntryChain>> known = new ConcurrentHashMap<>();

  FurtherRules(Deriver deriver, Supplier<Core> core) {
    this.core = core;
    this.deriver = deriver;
  }

  /**
   * Tries the rules that a family has set aside on the forms of one entry, unless its class is
   * known to take them. Any thread may call this.
   */
  Map<LexicalRule, EntryChain> find(
      Diagram chains, List<Continuation> starts, Family family, ContinuationGraph graph) {
    // Entries without a wanted form are no class, so each must be tried by itself.
    Set<LexicalRule> taken =
        chains.isEmpty() ? Set.of() : known.getOrDefault(chains, Map.of()).keySet();
    Set<LexicalRule> open = new HashSet<>(Sets.difference(family.setAside(), taken));
    Map<LexicalRule, EntryChain> found = new HashMap<>();
    Iterator<Continuation> reached =
        Traverser.<Continuation>forGraph(
                from -> Lists.transform(from.steps(), Continuation.Step::target))
            .breadthFirst(starts)
            .iterator();
    while (!open.isEmpty() && reached.hasNext()) {
      Continuation continuation = reached.next();
      for (LexicalRule rule : family.applying(open, continuation.forms())) {
        open.remove(rule);
        found.put(rule, graph.chainTo(continuation).then(rule));
      }
    }
    return found;
  }

  /** Notes what has been found. Call this in the order of the families. */
  void add(Diagram chains, Map<LexicalRule, EntryChain> found) {
    found.forEach(known.computeIfAbsent(chains, first -> new ConcurrentHashMap<>())::putIfAbsent);
  }

  /** Returns the rules that a class can take, also those that need another of them earlier. */
  Charted.SetAside of(Diagram chains) {
    Map<LexicalRule, EntryChain> first = known.getOrDefault(chains, Map.of());
    if (first.isEmpty()) {
      return new Charted.SetAside(List.of(), List.of());
    }
    Set<LexicalRule> leftOut = core.get().leftOutOf(deriver.ruleSet());
    SortedSet<LexicalRule> found = new TreeSet<>(LexicalRule.IN_ORDER);
    found.addAll(first.keySet());
    // What follows a rule of the chart has been tried there.
    Set<LexicalRule> open = new HashSet<>(deriver.ruleSet().all());
    open.removeAll(found);
    Streams.stream(chains.parts())
        .flatMap(part -> part.edges().stream())
        .filter(edge -> !Endings.isEnding(edge))
        .forEach(edge -> open.remove(deriver.ruleSet().all().get(edge.symbol())));
    Queue<EntryChain> ahead = new ArrayDeque<>(found.stream().map(first::get).toList());
    while (!ahead.isEmpty() && !found.containsAll(leftOut)) {
      EntryChain chain = ahead.remove();
      for (LexicalRule rule : after(chain, open)) {
        open.remove(rule);
        found.add(rule);
        ahead.add(chain.then(rule));
      }
    }
    found.retainAll(leftOut);
    return new Charted.SetAside(
        found.stream().map(LexicalRule::name).toList(),
        found.stream().filter(LexicalRule::isPunctuation).map(LexicalRule::name).toList());
  }

  private List<LexicalRule> after(EntryChain chain, Set<LexicalRule> rules) {
    return Family.shared(
        deriver, chain.member(), family -> family.applying(rules, family.formsAt(chain)));
  }
}
