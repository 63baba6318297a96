package org.lexfactor.morphology.census;

import com.google.common.base.Suppliers;
import com.google.common.collect.Collections2;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.spelling.Cause;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * The continuations of one family, as far as a walk has come. Each path from an entry's start is
 * one chain, and no two paths give the same derivation.
 */
public final class ContinuationGraph {
  /** A continuation, a chain that leads to it, and how often that chain uses the counted rule. */
  private record Arrival(Continuation continuation, int uses, EntryChain chain) {}

  private final Map<Deriver.Member, List<Continuation>> starts;
  private final List<Continuation> continuations;
  private final IdentityHashMap<Cause, EntryChain> causes;
  private final Set<Bounds.Kind> cuts;
  private final boolean isFinished;
  private final long work;
  private final Supplier<List<EntryChain>> shortestChains =
      Suppliers.memoize(this::findShortestChains);
  private final Supplier<Map<LexicalRule, Map<LexicalRule, EntryChain>>> feeds =
      Suppliers.memoize(this::findFeeds);

  ContinuationGraph(
      Map<Deriver.Member, List<Continuation>> starts,
      List<Continuation> continuations,
      IdentityHashMap<Cause, EntryChain> causes,
      Set<Bounds.Kind> cuts,
      long work) {
    this.starts = starts;
    this.continuations = continuations;
    this.causes = causes;
    this.cuts = cuts;
    this.work = work;
    isFinished = continuations.stream().allMatch(Continuation::isExplored);
  }

  /** Returns where each entry begins; nowhere if it does not unify with its own type. */
  public Map<Deriver.Member, List<Continuation>> starts() {
    return Collections.unmodifiableMap(starts);
  }

  /**
   * Groups the entries that begin alike, and so take the same steps. A failed one is in no group.
   */
  public Map<List<Continuation>, List<Deriver.Member>> membersByStarts() {
    Map<List<Continuation>, List<Deriver.Member>> groups = new LinkedHashMap<>();
    starts.forEach(
        (member, own) -> groups.computeIfAbsent(own, first -> new ArrayList<>()).add(member));
    groups.remove(List.<Continuation>of());
    return groups;
  }

  /** Returns the continuations in the order of their numbers. */
  public List<Continuation> continuations() {
    return continuations;
  }

  /** Returns the pairs and rows that have been used, each with a chain whose last rule uses it. */
  public Map<Cause, EntryChain> causes() {
    return Collections.unmodifiableMap(causes);
  }

  /** Returns the bounds that have cut a chain short. */
  public Set<Bounds.Kind> cuts() {
    return Collections.unmodifiableSet(cuts);
  }

  /** Tells whether every continuation has been explored. */
  public boolean isFinished() {
    return isFinished;
  }

  public long work() {
    return work;
  }

  public EntryChain chainTo(Continuation continuation) {
    return shortestChains.get().get(continuation.number);
  }

  private List<EntryChain> findShortestChains() {
    EntryChain[] chains = new EntryChain[continuations.size()];
    search(
        null,
        0,
        arrival -> {
          chains[arrival.continuation.number] = arrival.chain;
          return false;
        });
    return Arrays.asList(chains);
  }

  /**
   * For each rule, returns a chain that goes round a loop as often as it can, and then takes that
   * rule.
   */
  Collection<EntryChain> chainsAfter(LexicalRule looping, int mostUses) {
    Map<LexicalRule, Arrival> found = new LinkedHashMap<>();
    search(
        looping,
        mostUses,
        arrival -> {
          for (Continuation.Step step : arrival.continuation.steps()) {
            Arrival known = found.get(step.rule());
            if (known == null || known.uses < arrival.uses) {
              found.put(
                  step.rule(),
                  new Arrival(step.target(), arrival.uses, arrival.chain.then(step.rule())));
            }
          }
          return false;
        });
    return Collections2.transform(found.values(), Arrival::chain);
  }

  /** Returns the shortest chain that uses a rule so often, and ends in it. */
  private Optional<EntryChain> chainWith(LexicalRule rule, int uses) {
    return search(rule, uses, arrival -> arrival.uses == uses);
  }

  /** Goes breadth first to each continuation, once for each number of uses of a rule. */
  private Optional<EntryChain> search(
      @Nullable LexicalRule counted, int mostUses, Predicate<Arrival> isGoal) {
    BitSet seen = new BitSet();
    Queue<Arrival> open = new ArrayDeque<>();
    starts.forEach(
        (member, own) -> {
          for (Continuation start : own) {
            if (!seen.get(start.number * (mostUses + 1))) {
              seen.set(start.number * (mostUses + 1));
              open.add(new Arrival(start, 0, EntryChain.of(member)));
            }
          }
        });
    while (!open.isEmpty()) {
      Arrival arrival = open.remove();
      if (isGoal.test(arrival)) {
        return Optional.of(arrival.chain);
      }
      for (Continuation.Step step : arrival.continuation.steps()) {
        int uses = arrival.uses + (step.rule().equals(counted) ? 1 : 0);
        int place = step.target().number * (mostUses + 1) + uses;
        if (uses <= mostUses && !seen.get(place)) {
          seen.set(place);
          open.add(new Arrival(step.target(), uses, arrival.chain.then(step.rule())));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns for each rule those that come right after it, each with a chain that ends in the two.
   */
  public Map<LexicalRule, Map<LexicalRule, EntryChain>> feeds() {
    return feeds.get();
  }

  private Map<LexicalRule, Map<LexicalRule, EntryChain>> findFeeds() {
    Map<LexicalRule, Map<LexicalRule, EntryChain>> found = new TreeMap<>(LexicalRule.IN_ORDER);
    // Most continuations are entered by one rule alone.
    LexicalRule[] enteredBy = new LexicalRule[continuations.size()];
    for (Continuation continuation : continuations) {
      for (Continuation.Step first : continuation.steps()) {
        if (!first.rule().equals(enteredBy[first.target().number])) {
          enteredBy[first.target().number] = first.rule();
          Map<LexicalRule, EntryChain> fed =
              found.computeIfAbsent(first.rule(), unseen -> new LinkedHashMap<>());
          for (Continuation.Step second : first.target().steps()) {
            if (!fed.containsKey(second.rule())) {
              fed.put(second.rule(), chainTo(continuation).then(first.rule()).then(second.rule()));
            }
          }
        }
      }
    }
    return found;
  }

  /**
   * Finds the steps whose source and target pass a test, and returns the shortest chain that ends
   * in one, for each rule.
   */
  public Map<LexicalRule, EntryChain> chainsOfSteps(
      BiPredicate<Continuation, Continuation> fromAndTo) {
    Map<LexicalRule, EntryChain> found = new LinkedHashMap<>();
    for (Continuation continuation : continuations) {
      for (Continuation.Step step : continuation.steps()) {
        if (fromAndTo.test(continuation, step.target())) {
          found.merge(
              step.rule(),
              chainTo(continuation).then(step.rule()),
              (old, other) -> other.rules().length() < old.rules().length() ? other : old);
        }
      }
    }
    return found;
  }

  /** Returns the rules that some chain uses so often, each with the shortest such chain. */
  public Map<LexicalRule, EntryChain> repeated(int uses) {
    MutableGraph<LexicalRule> feeding = GraphBuilder.directed().allowsSelfLoops(true).build();
    feeds().forEach((first, fed) -> fed.keySet().forEach(second -> feeding.putEdge(first, second)));
    Map<LexicalRule, EntryChain> found = new LinkedHashMap<>();
    if (Graphs.hasCycle(feeding)) {
      for (LexicalRule rule : feeding.nodes()) {
        if (Iterables.contains(
            Traverser.forGraph(feeding).breadthFirst(feeding.successors(rule)), rule)) {
          chainWith(rule, uses).ifPresent(chain -> found.put(rule, chain));
        }
      }
    }
    return found;
  }

  /**
   * Returns the numbers of the continuations from which some path leads to one that passes a test.
   */
  public BitSet leadingTo(Predicate<Continuation> goal) {
    BitSet leading = new BitSet();
    continuations.stream().filter(goal).forEach(continuation -> leading.set(continuation.number));
    // Most steps lead to a higher number, so a few rounds from the end will do.
    for (int before = -1; before < leading.cardinality(); ) {
      before = leading.cardinality();
      for (Continuation continuation : Lists.reverse(continuations)) {
        for (int i = 0; i < continuation.steps().size() && !leading.get(continuation.number); i++) {
          leading.set(
              continuation.number, leading.get(continuation.steps().get(i).target().number));
        }
      }
    }
    return leading;
  }

  /** Tells whether some chain has more affixes than this. */
  boolean hasMoreAffixesThan(int most) {
    int[] affixes = new int[continuations.size()];
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Continuation continuation : continuations) {
        for (Continuation.Step step : continuation.steps()) {
          int after = affixes[continuation.number] + (step.rule().spells() ? 1 : 0);
          if (after > most) {
            return true;
          }
          if (after > affixes[step.target().number]) {
            affixes[step.target().number] = after;
            grown = true;
          }
        }
      }
    }
    return false;
  }
}
