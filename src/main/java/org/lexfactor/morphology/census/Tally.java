package org.lexfactor.morphology.census;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.morphology.derive.Chain;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;

/** Counts derivations as paths in a graph of continuations. It recurses along chains. */
public final class Tally {
  private final ContinuationGraph graph;
  private final Supplier<BitSet> leadsToRows;
  private final Supplier<BitSet> leadsToUnexplored;

  /** For each continuation, the wanted derivations that end at it or after it. */
  private final @Nullable Count[] below;

  /** Remembers where chains lead, since a sample asks about a long one again after every step. */
  private final Map<Chain, Set<Continuation>> reachedBefore = new WeakHashMap<>();

  public Tally(ContinuationGraph graph) {
    this.graph = graph;
    leadsToRows = Suppliers.memoize(() -> graph.leadingTo(continuation -> continuation.rows > 0));
    leadsToUnexplored =
        Suppliers.memoize(() -> graph.leadingTo(continuation -> !continuation.isExplored()));
    below = new Count[graph.continuations().size()];
  }

  /** Counts the wanted derivations of an entry, as far as the walk has come. */
  public Count of(Deriver.Member member) {
    return requireNonNull(graph.starts().get(member)).stream()
        .map(this::below)
        .reduce(Count.ZERO, Count::plus);
  }

  /** Tells whether the walk has seen all derivations of an entry. */
  public boolean isWhole(Deriver.Member member) {
    return requireNonNull(graph.starts().get(member)).stream()
        .noneMatch(start -> leadsToUnexplored.get().get(start.number));
  }

  /** Tells whether a chain may be, or begin, a wanted derivation. */
  public boolean mayLeadToRows(EntryChain chain) {
    return reached(chain.member(), chain.rules()).stream()
        .anyMatch(
            continuation ->
                leadsToRows.get().get(continuation.number)
                    || leadsToUnexplored.get().get(continuation.number));
  }

  /**
   * Returns the continuations at the end of a chain, or the first on it that have not been
   * explored.
   */
  private Set<Continuation> reached(Deriver.Member member, Chain chain) {
    if (chain.isEmpty()) {
      return Set.copyOf(requireNonNull(graph.starts().get(member)));
    }
    Chain start = chain.before();
    // All entries share the empty chain, so only a longer one tells where it leads.
    Set<Continuation> before = start.isEmpty() ? reached(member, start) : reachedBefore.get(start);
    if (before == null) {
      before = reached(member, start);
      reachedBefore.put(start, before);
    }
    if (!before.stream().allMatch(Continuation::isExplored)) {
      return before;
    }
    return before.stream()
        .flatMap(continuation -> continuation.steps().stream())
        .filter(step -> step.rule().equals(chain.last()))
        .map(Continuation.Step::target)
        .collect(Collectors.toSet());
  }

  /** Returns the most wanted derivations that any one entry has. */
  public Count largest() {
    return graph.starts().keySet().stream().map(this::of).max(Count::compareTo).orElse(Count.ZERO);
  }

  private Count below(Continuation continuation) {
    Count count =
        leadsToRows.get().get(continuation.number) ? below[continuation.number] : Count.ZERO;
    if (count == null) {
      // Whatever comes back to here while it is being counted is on a cycle.
      below[continuation.number] = Count.ENDLESS;
      count = Count.of(continuation.rows);
      for (Continuation.Step step : continuation.steps()) {
        count = count.plus(below(step.target()));
      }
      below[continuation.number] = count;
    }
    return count;
  }

  /** Counts the wanted derivations of all entries by their last rules. */
  public Map<LexicalRule, Count> byLastRule() {
    Count[] chains = chainsTo();
    Map<LexicalRule, Count> found = new HashMap<>();
    for (Continuation continuation : graph.continuations()) {
      for (Continuation.Step step : continuation.steps()) {
        found.merge(
            step.rule(), chains[continuation.number].times(step.target().rows), Count::plus);
      }
    }
    return found;
  }

  /** Counts the derivations of all entries, wanted or not. */
  public Count all() {
    Count[] chains = chainsTo();
    return graph.continuations().stream()
        .map(continuation -> chains[continuation.number].times(continuation.forms.size()))
        .reduce(Count.ZERO, Count::plus);
  }

  /** Counts the chains that lead to each continuation. On or after a cycle, they have no end. */
  private Count[] chainsTo() {
    int[] waiting = new int[graph.continuations().size()];
    graph
        .continuations()
        .forEach(
            continuation -> continuation.steps().forEach(step -> waiting[step.target().number]++));
    Count[] chains = new Count[waiting.length];
    Arrays.fill(chains, Count.ZERO);
    for (Continuation start : Iterables.concat(graph.starts().values())) {
      chains[start.number] = chains[start.number].plus(Count.of(1));
    }

    Queue<Continuation> ready = new ArrayDeque<>();
    graph.continuations().stream()
        .filter(continuation -> waiting[continuation.number] == 0)
        .forEach(ready::add);
    while (!ready.isEmpty()) {
      Continuation continuation = ready.remove();
      for (Continuation.Step step : continuation.steps()) {
        int target = step.target().number;
        chains[target] = chains[target].plus(chains[continuation.number]);
        if (--waiting[target] == 0) {
          ready.add(step.target());
        }
      }
    }
    Arrays.setAll(
        chains, continuation -> waiting[continuation] == 0 ? chains[continuation] : Count.ENDLESS);
    return chains;
  }
}
