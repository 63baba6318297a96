package org.lexfactor.fs.readings;

import com.google.common.collect.Lists;
import com.google.common.hash.HashCode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.packed.Solver;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Clash;
import org.lexfactor.fs.unify.Clashes;
import org.lexfactor.fs.unify.Context;
import org.lexfactor.fs.unify.Context.Open;
import org.lexfactor.fs.unify.Context.Pending;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.modularize.Combinations;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;

/** Lists the readings of entries. One thread at a time may use it. */
public final class Readings {
  /** How many nodes and choices an entry may cost that has more combinations than the limit. */
  private static final long TRIAL_WORK = 20_000_000;

  private static final int CHOICE_WORK = 40;

  /** An entry to list the readings of, a bound on them, and what failed in preparing it. */
  private record Plan(Entry entry, long bound, Clashes clashes) {}

  /** The groups that are still to be decided, as a stack that branches share. */
  private record Agenda(Open group, @Nullable Agenda rest) {}

  /** The readings of an instance, and the first reason why a choice gave none. */
  public record Instance(List<Graph> readings, @Nullable Clash clash) {}

  private final Typing typing;
  private final Unifier unifier;
  private final long limit;
  private final Warnings warnings;

  /** Refuses entries with more readings than the limit, and warns of readings that are lost. */
  public Readings(Typing typing, long limit, Warnings warnings) {
    this.typing = typing;
    this.unifier = new Unifier(typing);
    this.limit = limit;
    this.warnings = warnings;
  }

  public Signature signature() {
    return unifier.signature();
  }

  public static LexiconException tooMany(Entry entry, String name, String count, long limit) {
    return new LexiconException(
        entry.position(), excess(name, count, limit), Remedy.RAISE_MAX_READINGS);
  }

  private static String excess(String name, String count, long limit) {
    return name + " has " + count + " readings, but the limit is " + Quantity.of(limit);
  }

  private LexiconException tooMany(Entry entry, BigInteger combinations) {
    return combinations.bitLength() < Long.SIZE
        ? tooMany(entry, entry.name(), "up to " + Quantity.of(combinations), limit)
        : new LexiconException(
            entry.position(),
            excess(entry.name(), "up to 10^" + combinations.toString().length(), limit)
                + "; no limit reaches that far, so narrow the entry with unify first");
  }

  /**
   * Returns the number of an entry's readings, or a bound on it that is within the limit. Throws if
   * they are too many.
   */
  public long bound(Entry entry) {
    return plan(entry, false).bound;
  }

  private Plan plan(Entry entry, boolean withDaughters) {
    BigInteger combinations = Combinations.count(entry.root());
    OptionalLong bound = bound(entry, combinations);
    if (bound.isPresent()) {
      return new Plan(entry, bound.getAsLong(), new Clashes());
    }
    if (withDaughters) {
      // The solver takes every root for a word's.
      throw tooMany(entry, combinations);
    }
    // The search meets a repeat or a late clash once for each choice before it; the solver, once.
    Solver solver = new Solver(typing, null, limit);
    Entry pruned;
    try {
      pruned = solver.solve(entry, List.of());
    } catch (Undecidable undecided) {
      throw tooMany(entry, combinations);
    }
    if (pruned == null) {
      return new Plan(entry, 0, solver.clashes());
    }
    BigInteger left = Combinations.count(pruned.root());
    if (left.compareTo(combinations) >= 0) {
      throw tooMany(entry, combinations);
    }
    return new Plan(
        pruned, bound(pruned, left).orElseThrow(() -> tooMany(entry, left)), solver.clashes());
  }

  private OptionalLong bound(Entry entry, BigInteger combinations) {
    if (combinations.compareTo(BigInteger.valueOf(limit)) <= 0) {
      return OptionalLong.of(combinations.longValue());
    }
    // Clashes and repeats may leave few enough, so try for a moment.
    return count(entry, TRIAL_WORK).stream().asLongStream().findFirst();
  }

  /**
   * Returns the number of distinct readings, if it can be had within the limit and this much work.
   */
  public OptionalInt tryToCount(Entry entry, long work) {
    try {
      return count(entry, work);
    } catch (LexiconException undecidable) {
      return OptionalInt.empty();
    }
  }

  private OptionalInt count(Entry entry, long work) {
    Set<HashCode> distinct = new HashSet<>();
    Search trial =
        new Search(
            work,
            new Clashes(),
            (reading, cases) -> !distinct.add(reading.digest()) || distinct.size() <= limit);
    return trial.run(entry, false) ? OptionalInt.of(distinct.size()) : OptionalInt.empty();
  }

  /**
   * Passes on each reading, in the order of the cases. One may come more than once.
   *
   * @return whether a choice has failed on two strings, so that other strings may give more
   *     readings
   */
  public boolean forEach(Entry entry, Consumer<Graph> action) {
    Search search = search(entry, false, (reading, cases) -> action.accept(reading));
    String loss = search.found ? "loses a reading" : "has no reading";
    if (!search.clashes.warnOfTypes(entry, signature(), loss, warnings) && !search.found) {
      warnings.warn(entry.position(), entry.name() + " " + loss + ": " + search.clashes.first());
    }
    return search.clashes.anyOfAtoms();
  }

  /** Returns the distinct readings. */
  public List<Graph> of(Entry entry) {
    Set<Graph> readings = new LinkedHashSet<>();
    forEach(entry, readings::add);
    return List.copyOf(readings);
  }

  /** Returns the distinct readings of a grammar's instance, whose root has all its daughters. */
  public Instance ofInstance(Entry entry) {
    Set<Graph> readings = new LinkedHashSet<>();
    Clash clash = forEachOfInstance(entry, (reading, cases) -> readings.add(reading));
    return new Instance(List.copyOf(readings), clash);
  }

  /** Returns the distinct readings of a user's description, and refuses one that has none. */
  public List<Graph> ofDescription(Entry description) {
    Instance instance = ofInstance(description);
    if (instance.readings.isEmpty()) {
      throw new LexiconException(
          description.position(), "nothing can unify with the description: " + instance.clash);
    }
    return instance.readings;
  }

  /**
   * Passes on each reading of an instance, with the cases of the named groups that gave it.
   *
   * @return the first reason why a choice gave none
   */
  public @Nullable Clash forEachOfInstance(
      Entry entry, BiConsumer<Graph, Map<String, Integer>> action) {
    return search(entry, true, action).clashes.first();
  }

  private Search search(
      Entry entry, boolean withDaughters, BiConsumer<Graph, Map<String, Integer>> action) {
    Plan plan = plan(entry, withDaughters);
    Search search =
        new Search(
            Long.MAX_VALUE,
            plan.clashes,
            (reading, cases) -> {
              action.accept(reading, cases);
              return true;
            });
    // An entry that the solver found empty may take the search for ever.
    if (plan.bound > 0 || plan.clashes.first() == null) {
      search.run(plan.entry, withDaughters);
    }
    return search;
  }

  /** A depth-first search over the cases, in which a failed choice cuts off all below it. */
  private final class Search {
    private final Context context = new Context(unifier);
    private final Clashes clashes;
    private final BiPredicate<Graph, Map<String, Integer>> visitor;
    private long budget;
    private boolean found;

    Search(long budget, Clashes clashes, BiPredicate<Graph, Map<String, Integer>> visitor) {
      this.clashes = clashes;
      this.budget = budget;
      this.visitor = visitor;
    }

    /** Returns false if the visitor or the budget stopped it. */
    boolean run(Entry entry, boolean withDaughters) {
      unifier.clear();
      int root = unifier.store.addNode(Signature.TOP);
      unifier.wordRoot = withDaughters ? -1 : root;
      List<Pending> open = new ArrayList<>();
      return Undecidable.reportFor(
          entry, () -> proceed(context.add(root, entry.root(), open), open, null));
    }

    private boolean proceed(boolean unified, List<Pending> open, @Nullable Agenda rest) {
      budget -= CHOICE_WORK;
      if (!unified) {
        clashes.note(unifier);
        return budget > 0;
      }
      Agenda agenda = rest;
      if (!open.isEmpty()) {
        for (Open group : Lists.reverse(Context.groups(open))) {
          agenda = new Agenda(group, agenda);
        }
      }
      if (agenda == null) {
        found = true;
        Graph reading = unifier.copy(0);
        budget -= reading.shape().nodes();
        return visitor.test(reading, context.cases()) && budget > 0;
      }
      int chosen = context.chosenCase(agenda.group);
      int end = chosen < 0 ? agenda.group.cases() : chosen + 1;
      Context.Mark mark = context.mark();
      for (int index = Math.max(chosen, 0); index < end; index++) {
        List<Pending> inner = new ArrayList<>();
        if (!proceed(context.choose(agenda.group, index, inner), inner, agenda.rest)) {
          return false;
        }
        context.undo(mark);
      }
      return true;
    }
  }
}
