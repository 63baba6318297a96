package org.lexfactor.tasks.paradigms;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.format.paradigm.Charted;
import org.lexfactor.morphology.census.Continuation;
import org.lexfactor.morphology.census.ContinuationGraph;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.rules.LexicalRule;

/** Finds which of the rules that the core leaves out each inflection class can take. */
final class FurtherRules {
  private final Deriver deriver;

  /**
   * For each class, the rules that apply to a form in its chart, each with the first chain that
   * showed it. Thousands of families may share a class, and need not try those rules again.
   */
  private final Map<Diagram, Map<LexicalRule, EntryChain>> known = new ConcurrentHashMap<>();

  FurtherRules(Deriver deriver) {
    this.deriver = deriver;
  }

  /**
   * Tries the rules that a family has set aside on the forms of one entry, unless its class is
   * known to take them. Any thread may call this.
   */
  Map<LexicalRule, EntryChain> find(
      Diagram chains, List<Continuation> starts, Family family, ContinuationGraph graph) {
    Set<LexicalRule> taken = known.getOrDefault(chains, Map.of()).keySet();
    Set<LexicalRule> open = new HashSet<>(Sets.difference(family.setAside(), taken));
    Map<LexicalRule, EntryChain> found = new HashMap<>();
    Iterator<Continuation> reached =
        Traverser.<Continuation>forGraph(
                from -> Lists.transform(from.steps(), Continuation.Step::target))
            .breadthFirst(starts)
            .iterator();
    while (!open.isEmpty() && reached.hasNext()) {
      Continuation continuation = reached.next();
      for (Form form : continuation.forms()) {
        for (LexicalRule rule : family.applying(open, form)) {
          open.remove(rule);
          found.put(rule, graph.chainTo(continuation).then(rule));
        }
      }
    }
    return found;
  }

  /** Notes what has been found. Call this in the order of the families. */
  void add(Diagram chains, Map<LexicalRule, EntryChain> found) {
    found.forEach(known.computeIfAbsent(chains, first -> new ConcurrentHashMap<>())::putIfAbsent);
  }

  /** Returns the rules that a class can take, also those that need another of them first. */
  Charted.SetAside of(Diagram chains, Set<LexicalRule> leftOut) {
    SortedMap<LexicalRule, EntryChain> found = new TreeMap<>(LexicalRule.IN_ORDER);
    found.putAll(known.getOrDefault(chains, Map.of()));
    for (Queue<EntryChain> open = new ArrayDeque<>(found.values()); !open.isEmpty(); ) {
      EntryChain chain = open.remove();
      for (LexicalRule rule : leftOut) {
        if (!found.containsKey(rule) && canFollow(chain, rule)) {
          found.put(rule, chain.then(rule));
          open.add(chain.then(rule));
        }
      }
    }
    return new Charted.SetAside(
        found.keySet().stream().map(LexicalRule::name).toList(),
        found.keySet().stream()
            .filter(deriver.ruleSet()::isPunctuation)
            .map(LexicalRule::name)
            .toList());
  }

  private boolean canFollow(EntryChain chain, LexicalRule rule) {
    return deriver.ruleSet().feeding().mayFeed(requireNonNull(chain.rules().last()), rule)
        && !Family.shared(deriver, chain.member(), family -> family.formsAt(chain.then(rule)))
            .isEmpty();
  }
}
