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

/** Counts derivations as sums over a graph of contexts. Counting recurses along chains. */
public final class Tally {
  private final ContextGraph graph;
  private final Supplier<BitSet> leadsToRows;
  private final Supplier<BitSet> leadsToUnexplored;

  /** For each context, the rows of it and all after it. */
  private final @Nullable Count[] below;

  /**
   * A sample asks about each step of a long way, and must not follow it from the start each time.
   */
  private final Map<Chain, Set<Context>> reachedBefore = new WeakHashMap<>();

  public Tally(ContextGraph graph) {
    this.graph = graph;
    leadsToRows = Suppliers.memoize(() -> graph.leadingTo(context -> context.rows > 0));
    leadsToUnexplored = Suppliers.memoize(() -> graph.leadingTo(context -> !context.isExplored()));
    below = new Count[graph.contexts().size()];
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

  /** Tells whether a way may be, or begin, a wanted derivation. */
  public boolean mayLeadToRows(Way way) {
    return reached(way.member(), way.chain()).stream()
        .anyMatch(
            context ->
                leadsToRows.get().get(context.number)
                    || leadsToUnexplored.get().get(context.number));
  }

  /** Returns the contexts at the end of a way, or the first on it that have not been explored. */
  private Set<Context> reached(Deriver.Member member, Chain chain) {
    if (chain.isEmpty()) {
      return Set.copyOf(requireNonNull(graph.starts().get(member)));
    }
    Chain start = chain.before();
    // All entries share the empty chain, so only a longer one tells where it leads.
    Set<Context> before = start.isEmpty() ? reached(member, start) : reachedBefore.get(start);
    if (before == null) {
      before = reached(member, start);
      reachedBefore.put(start, before);
    }
    if (!before.stream().allMatch(Context::isExplored)) {
      return before;
    }
    return before.stream()
        .flatMap(context -> context.steps().stream())
        .filter(step -> step.rule().equals(chain.last()))
        .map(Context.Step::target)
        .collect(Collectors.toSet());
  }

  /** Counts those of the entry that has the most. */
  public Count largest() {
    return graph.starts().keySet().stream().map(this::of).max(Count::compareTo).orElse(Count.ZERO);
  }

  private Count below(Context context) {
    Count count = leadsToRows.get().get(context.number) ? below[context.number] : Count.ZERO;
    if (count == null) {
      // Whatever comes back to here while it is being counted is on a cycle.
      below[context.number] = Count.ENDLESS;
      count = Count.of(context.rows);
      for (Context.Step step : context.steps()) {
        count = count.plus(below(step.target()));
      }
      below[context.number] = count;
    }
    return count;
  }

  /** Counts the wanted derivations of all entries by their last rules. */
  public Map<LexicalRule, Count> byLastRule() {
    Count[] chains = waysTo();
    Map<LexicalRule, Count> found = new HashMap<>();
    for (Context context : graph.contexts()) {
      for (Context.Step step : context.steps()) {
        found.merge(step.rule(), chains[context.number].times(step.target().rows), Count::plus);
      }
    }
    return found;
  }

  /** Counts the derivations of all entries, wanted or not. */
  public Count all() {
    Count[] ways = waysTo();
    return graph.contexts().stream()
        .map(context -> ways[context.number].times(context.forms.size()))
        .reduce(Count.ZERO, Count::plus);
  }

  /** Counts the ways to each context. Those on or after a cycle are never done waiting. */
  private Count[] waysTo() {
    int[] waiting = new int[graph.contexts().size()];
    graph
        .contexts()
        .forEach(context -> context.steps().forEach(step -> waiting[step.target().number]++));
    Count[] chains = new Count[waiting.length];
    Arrays.fill(chains, Count.ZERO);
    for (Context start : Iterables.concat(graph.starts().values())) {
      chains[start.number] = chains[start.number].plus(Count.of(1));
    }

    Queue<Context> ready = new ArrayDeque<>();
    graph.contexts().stream().filter(context -> waiting[context.number] == 0).forEach(ready::add);
    while (!ready.isEmpty()) {
      Context context = ready.remove();
      for (Context.Step step : context.steps()) {
        int target = step.target().number;
        chains[target] = chains[target].plus(chains[context.number]);
        if (--waiting[target] == 0) {
          ready.add(step.target());
        }
      }
    }
    Arrays.setAll(chains, context -> waiting[context] == 0 ? chains[context] : Count.ENDLESS);
    return chains;
  }
}
