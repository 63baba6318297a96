package org.lexfactor.fs.pack;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.cases.table.Table;
import org.lexfactor.fs.pack.Plan.Group;

/**
 * Searches for a small way to write a table. It factors the table, divides the cases of each prime
 * into parts, and does the same in each part. To choose among divisions it finishes each one
 * greedily. The search is bounded by the cells that it reads, so its result is the same everywhere.
 */
final class Planner {
  private static final int MAX_DEPTH = 24;
  private static final int MAX_BREADTH = 12;

  /** What a prime costs to look at besides its cells. */
  private static final int OVERHEAD = 1_000;

  private record Key(ImmutableIntArray rows, ImmutableIntArray columns) {}

  /** Distinct rows that do not factor in these columns. */
  private record Prime(int[] rows, int[] columns, int[] optional, int disjunctions, int depth) {}

  private final Table table;
  private final SizeEstimator sizes;
  private final int[] allRows;
  private final int[] allColumns;
  private final int[] scratch;
  private final Map<Key, Group> greedy = new HashMap<>();
  private long work;
  private long budget;

  Planner(PathTable paths, Table table, SizeEstimator sizes) {
    this.table = table;
    this.sizes = sizes;
    this.allRows = Table.range(paths.rows());
    this.allColumns = Table.range(paths.columns());
    this.scratch = new int[paths.rows() + 1];
  }

  /** Returns the paper's form: each prime is one group, with a case for each of its rows. */
  Plan flat() {
    return plan(allRows, allColumns, new int[0], MAX_DEPTH, 1);
  }

  /** Returns a nested form, looking further ahead for as long as the budget lasts. */
  Plan nested(long budget) {
    this.budget = budget;
    Plan best = plan(allRows, allColumns, new int[0], 0, 1);
    long greedyWork = Math.max(work, 1);
    // Trying a division at every level costs about as much as a few greedy runs.
    int breadth = (int) Math.min(MAX_BREADTH, budget / (2 * greedyWork));
    return breadth < 2 ? best : plan(allRows, allColumns, new int[0], 0, breadth);
  }

  private Plan plan(int[] rows, int[] columns, int[] optional, int depth, int breadth) {
    long size = sizes.features(rows, optional);
    if (rows.length == 1) {
      return new Plan(rows, List.of(), size);
    }
    work += (long) rows.length * columns.length;
    List<int[]> primes = table.primes(rows, columns);
    List<Group> groups = new ArrayList<>(primes.size());
    for (int[] prime : primes) {
      Group group =
          group(primes.size() == 1 ? rows : table.confine(rows, prime), prime, depth, breadth);
      groups.add(group);
      size += group.size();
    }
    return new Plan(rows, groups, size);
  }

  private Group group(int[] rows, int[] columns, int depth, int breadth) {
    if (rows.length == 2 || columns.length == 1 || depth >= MAX_DEPTH) {
      return flat(prime(rows, columns, depth));
    }
    Key key = new Key(ImmutableIntArray.copyOf(rows), ImmutableIntArray.copyOf(columns));
    Group best = greedy.get(key);
    if (best == null) {
      best = search(prime(rows, columns, depth), 1);
      greedy.put(key, best);
    }
    return breadth > 1 && work < budget
        ? smaller(best, search(prime(rows, columns, depth), breadth))
        : best;
  }

  private Prime prime(int[] rows, int[] columns, int depth) {
    int[] optional = sizes.optional(rows, columns);
    return new Prime(rows, columns, optional, sizes.disjunctions(columns, optional), depth);
  }

  private Group search(Prime prime, int breadth) {
    Divisions divisions =
        new Divisions(table, sizes, prime.rows, prime.columns, prime.disjunctions, scratch);
    List<int[][]> candidates = divisions.best(breadth);
    work += OVERHEAD + divisions.work();
    Group best = null;
    int[][] chosen = null;
    for (int[][] parts : candidates) {
      Group divided = divide(prime, parts, 1);
      if (best == null || divided.size() < best.size()) {
        best = divided;
        chosen = parts;
      }
    }
    if (best == null || chosen == null) {
      return flat(prime);
    }
    return smaller(flat(prime), breadth > 1 ? divide(prime, chosen, breadth) : best);
  }

  private static Group smaller(Group first, Group second) {
    return second.size() < first.size() ? second : first;
  }

  private Group flat(Prime prime) {
    long size = (long) prime.rows.length * prime.disjunctions;
    for (int column : prime.optional) {
      size += (long) sizes.weight(column) * sizes.present(prime.rows, column);
    }
    List<Plan> cases =
        Lists.transform(Ints.asList(prime.rows), row -> new Plan(new int[] {row}, List.of(), 0));
    return new Group(prime.columns, prime.disjunctions, cases, size);
  }

  private Group divide(Prime prime, int[][] parts, int breadth) {
    List<Plan> cases = new ArrayList<>();
    long size = 0;
    for (int[] rows : parts) {
      Plan part = plan(rows, prime.columns, prime.optional, prime.depth + 1, breadth);
      long nested = prime.disjunctions + part.size();
      long lifted = part.groups().size() == 1 ? liftedSize(prime, part) : Long.MAX_VALUE;
      cases.addAll(lifted <= nested ? part.groups().get(0).cases() : List.of(part));
      size += Math.min(lifted, nested);
    }
    cases.sort(Comparator.comparingInt(part -> part.rows()[0]));
    return new Group(prime.columns, prime.disjunctions, cases, size);
  }

  /** Returns what a part costs if the cases of its only group become cases of the outer one. */
  private static long liftedSize(Prime outer, Plan part) {
    Group inner = part.groups().get(0);
    long cases = inner.cases().size();
    long features = part.size() - inner.size();
    return inner.size() + cases * (outer.disjunctions + features - inner.disjunctions());
  }
}
