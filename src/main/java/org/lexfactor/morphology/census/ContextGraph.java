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
 * The contexts of one family, as far as a walk has come. Each path from an entry's start is one
 * chain, and no two paths give the same derivation.
 */
public final class ContextGraph {
  /** A chain that has a rule this often shows a loop. */
  public static final int LOOP = 3;

  /** A context as one way reaches it, with its uses of the rule that is counted. */
  private record Arrival(Context context, int uses, Way way) {}

  private final Map<Deriver.Member, List<Context>> starts;
  private final List<Context> contexts;
  private final IdentityHashMap<Cause, Way> causes;
  private final Set<Bounds.Kind> cuts;
  private final boolean isFinished;
  private final long work;
  private final Supplier<List<Way>> shortestWays = Suppliers.memoize(this::findShortestWays);
  private final Supplier<Map<LexicalRule, Map<LexicalRule, Way>>> feeds =
      Suppliers.memoize(this::findFeeds);

  ContextGraph(
      Map<Deriver.Member, List<Context>> starts,
      List<Context> contexts,
      IdentityHashMap<Cause, Way> causes,
      Set<Bounds.Kind> cuts,
      long work) {
    this.starts = starts;
    this.contexts = contexts;
    this.causes = causes;
    this.cuts = cuts;
    this.work = work;
    isFinished = contexts.stream().allMatch(Context::isExplored);
  }

  /** Returns where each entry begins; nowhere if it does not unify with its own type. */
  public Map<Deriver.Member, List<Context>> starts() {
    return Collections.unmodifiableMap(starts);
  }

  /** Returns them by their numbers. */
  public List<Context> contexts() {
    return contexts;
  }

  /** Returns the pairs and rows that have been used, each with a way whose last rule uses it. */
  public Map<Cause, Way> causes() {
    return Collections.unmodifiableMap(causes);
  }

  /** Returns the bounds that have cut a chain short. */
  public Set<Bounds.Kind> cuts() {
    return Collections.unmodifiableSet(cuts);
  }

  /** Tells whether every context has been explored. */
  public boolean isFinished() {
    return isFinished;
  }

  public long work() {
    return work;
  }

  public Way wayTo(Context context) {
    return shortestWays.get().get(context.number);
  }

  private List<Way> findShortestWays() {
    Way[] ways = new Way[contexts.size()];
    search(
        null,
        0,
        arrival -> {
          ways[arrival.context.number] = arrival.way;
          return false;
        });
    return Arrays.asList(ways);
  }

  /**
   * Returns for each rule a way that ends in it, after as many uses of a looping rule as can be.
   */
  Collection<Way> waysAfter(LexicalRule looping, int mostUses) {
    Map<LexicalRule, Arrival> found = new LinkedHashMap<>();
    search(
        looping,
        mostUses,
        arrival -> {
          for (Context.Step step : arrival.context.steps()) {
            Arrival known = found.get(step.rule());
            if (known == null || known.uses < arrival.uses) {
              found.put(
                  step.rule(),
                  new Arrival(step.target(), arrival.uses, arrival.way.then(step.rule())));
            }
          }
          return false;
        });
    return Collections2.transform(found.values(), Arrival::way);
  }

  /** Returns the shortest way that uses a rule so often, and ends in it. */
  private Optional<Way> wayWith(LexicalRule rule, int uses) {
    return search(rule, uses, arrival -> arrival.uses == uses);
  }

  /** Goes breadth first to each context, once for each number of uses of a rule. */
  private Optional<Way> search(
      @Nullable LexicalRule counted, int mostUses, Predicate<Arrival> isGoal) {
    BitSet seen = new BitSet();
    Queue<Arrival> open = new ArrayDeque<>();
    starts.forEach(
        (member, own) -> {
          for (Context start : own) {
            if (!seen.get(start.number * (mostUses + 1))) {
              seen.set(start.number * (mostUses + 1));
              open.add(new Arrival(start, 0, Way.of(member)));
            }
          }
        });
    while (!open.isEmpty()) {
      Arrival arrival = open.remove();
      if (isGoal.test(arrival)) {
        return Optional.of(arrival.way);
      }
      for (Context.Step step : arrival.context.steps()) {
        int uses = arrival.uses + (step.rule().equals(counted) ? 1 : 0);
        int place = step.target().number * (mostUses + 1) + uses;
        if (uses <= mostUses && !seen.get(place)) {
          seen.set(place);
          open.add(new Arrival(step.target(), uses, arrival.way.then(step.rule())));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns for each rule those that come right after it, each with a way that ends in the two. */
  public Map<LexicalRule, Map<LexicalRule, Way>> feeds() {
    return feeds.get();
  }

  private Map<LexicalRule, Map<LexicalRule, Way>> findFeeds() {
    Map<LexicalRule, Map<LexicalRule, Way>> found = new TreeMap<>(LexicalRule.IN_ORDER);
    // Most contexts are entered by one rule alone.
    LexicalRule[] enteredBy = new LexicalRule[contexts.size()];
    for (Context context : contexts) {
      for (Context.Step first : context.steps()) {
        if (!first.rule().equals(enteredBy[first.target().number])) {
          enteredBy[first.target().number] = first.rule();
          Map<LexicalRule, Way> fed =
              found.computeIfAbsent(first.rule(), unseen -> new LinkedHashMap<>());
          for (Context.Step second : first.target().steps()) {
            if (!fed.containsKey(second.rule())) {
              fed.put(second.rule(), wayTo(context).then(first.rule()).then(second.rule()));
            }
          }
        }
      }
    }
    return found;
  }

  /**
   * Returns the rules with a step that passes a test, each with the shortest way that takes one.
   */
  public Map<LexicalRule, Way> waysOfSteps(BiPredicate<Context, Context> fromAndTo) {
    Map<LexicalRule, Way> found = new LinkedHashMap<>();
    for (Context context : contexts) {
      for (Context.Step step : context.steps()) {
        if (fromAndTo.test(context, step.target())) {
          found.merge(
              step.rule(),
              wayTo(context).then(step.rule()),
              (old, other) -> other.chain().length() < old.chain().length() ? other : old);
        }
      }
    }
    return found;
  }

  /** Returns the rules that some chain uses so often, each with the shortest such way. */
  public Map<LexicalRule, Way> repeated(int uses) {
    MutableGraph<LexicalRule> feeding = GraphBuilder.directed().allowsSelfLoops(true).build();
    feeds().forEach((first, fed) -> fed.keySet().forEach(second -> feeding.putEdge(first, second)));
    Map<LexicalRule, Way> found = new LinkedHashMap<>();
    if (Graphs.hasCycle(feeding)) {
      for (LexicalRule rule : feeding.nodes()) {
        if (Iterables.contains(
            Traverser.forGraph(feeding).breadthFirst(feeding.successors(rule)), rule)) {
          wayWith(rule, uses).ifPresent(way -> found.put(rule, way));
        }
      }
    }
    return found;
  }

  /** Returns the numbers of the contexts from which some path leads to one that passes a test. */
  public BitSet leadingTo(Predicate<Context> goal) {
    BitSet leading = new BitSet();
    contexts.stream().filter(goal).forEach(context -> leading.set(context.number));
    // Most steps lead to a higher number, so a few rounds from the end will do.
    for (int before = -1; before < leading.cardinality(); ) {
      before = leading.cardinality();
      for (Context context : Lists.reverse(contexts)) {
        for (int i = 0; i < context.steps().size() && !leading.get(context.number); i++) {
          leading.set(context.number, leading.get(context.steps().get(i).target().number));
        }
      }
    }
    return leading;
  }

  /** Tells whether some chain has more affixes than this. */
  boolean hasMoreAffixesThan(int most) {
    int[] affixes = new int[contexts.size()];
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Context context : contexts) {
        for (Context.Step step : context.steps()) {
          int after = affixes[context.number] + (step.rule().spells() ? 1 : 0);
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
