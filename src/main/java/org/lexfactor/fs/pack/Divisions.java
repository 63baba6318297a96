package org.lexfactor.fs.pack;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexfactor.cases.table.Table;

/** Proposes ways to divide the cases of a prime into parts, the most promising first. */
final class Divisions {
  /**
   * The cells that may be read to rank a prime's columns; the lightest ones then go unranked.
   * Rating one column reads the whole prime, so ranking all would be quadratic in its width.
   */
  private static final long RANKING_CELLS = 8_000_000;

  /** However large the prime, there must be a choice: the heaviest column need not divide well. */
  private static final int MIN_RANKED = 6;

  /** Halves to rate for each division asked for: each reads the whole prime, and few are kept. */
  private static final int HALVES_PER_DIVISION = 4;

  /** 2^64 over the golden ratio. It is odd and spreads bits well, so residues seldom collide. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** Most parts are small, and looking their estimates up is quicker than taking two roots. */
  private static final int FEW_ROWS = 32;

  private static final double[] DISJUNCTS =
      IntStream.range(0, FEW_ROWS * FEW_ROWS)
          .mapToDouble(i -> disjuncts(i / FEW_ROWS, i % FEW_ROWS))
          .toArray();

  /** For each row its part, numbered from 0 in order of appearance. */
  private record Division(int[] parts, int count, double estimate) {}

  /** Columns that vary in step in these rows, with values from 1; 0 is still absence. */
  private static final class Bundle {
    final int[] values;
    final int maxValue;
    final boolean optional;
    int weight;

    /** What its values are multiplied by in a digest. */
    long factor;

    Bundle(int[] values) {
      this.values = values;
      this.maxValue = Ints.max(values);
      this.optional = Ints.contains(values, PathTable.ABSENT);
    }

    void addTo(long[] digests, long times) {
      for (int i = 0; i < digests.length; i++) {
        digests[i] += values[i] * times;
      }
    }
  }

  private final int[] rows;
  private final int disjunctions;
  private final List<Bundle> bundles;
  private final int[] stamps;
  private long[] digests = {};
  private int stamp;
  private long work;

  /** The scratch array must be zeroed and longer than any value in the table; it stays so. */
  Divisions(
      Table table, SizeEstimator sizes, int[] rows, int[] prime, int disjunctions, int[] scratch) {
    this.rows = rows;
    this.disjunctions = disjunctions;
    this.stamps = new int[rows.length + 1];
    Map<ImmutableIntArray, Bundle> distinct = new LinkedHashMap<>();
    for (int column : prime) {
      int[] values = renumbered(table.column(column), scratch);
      distinct.computeIfAbsent(ImmutableIntArray.copyOf(values), unseen -> new Bundle(values))
              .weight +=
          sizes.weight(column);
    }
    bundles = new ArrayList<>(distinct.values());
    bundles.sort((a, b) -> b.weight - a.weight);
  }

  private int[] renumbered(int[] column, int[] numbers) {
    int[] values = new int[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      int value = column[rows[i]];
      if (value != PathTable.ABSENT && numbers[value] == 0) {
        numbers[value] = ++count;
      }
      values[i] = numbers[value];
    }
    for (int row : rows) {
      numbers[column[row]] = 0;
    }
    return values;
  }

  /** Returns the number of cells read so far. */
  long work() {
    return work;
  }

  /** Returns up to this many divisions, each as the rows of its parts. */
  List<int[][]> best(int count) {
    long ranked = Math.max(MIN_RANKED, RANKING_CELLS / ((long) rows.length * bundles.size()));
    Map<ImmutableIntArray, Division> distinct = new LinkedHashMap<>();
    List<Division> byColumn = new ArrayList<>();
    for (Bundle bundle : bundles.subList(0, (int) Math.min(ranked, bundles.size()))) {
      if (bundle.maxValue + (bundle.optional ? 1 : 0) < rows.length) {
        byColumn.add(propose(bundle.values, true, distinct));
      }
    }
    if (count > 1) {
      byColumn.sort(Comparator.comparingDouble(Division::estimate));
      List<Division> whole = ranking(distinct);
      List<Division> halves = ranking(oneAgainstRest(byColumn, count, distinct.keySet()));
      // The estimates of the two kinds do not compare, since a rest is yet to be divided.
      List<Division> mixed = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        mixed.addAll(whole.subList(Math.min(i, whole.size()), Math.min(i + 1, whole.size())));
        mixed.addAll(halves.subList(Math.min(i, halves.size()), Math.min(i + 1, halves.size())));
      }
      return rowsOf(mixed, count);
    }
    return rowsOf(ranking(distinct), count);
  }

  private Map<ImmutableIntArray, Division> oneAgainstRest(
      List<Division> byColumn, int count, Set<ImmutableIntArray> known) {
    Map<ImmutableIntArray, Division> halves = new LinkedHashMap<>();
    for (Division division : byColumn) {
      for (int part = 0;
          part < Math.min(division.count, count)
              && division.count > 2
              && halves.size() < HALVES_PER_DIVISION * count;
          part++) {
        int one = part;
        propose(
            Arrays.stream(division.parts).map(other -> other == one ? 0 : 1).toArray(),
            false,
            halves);
      }
    }
    halves.keySet().removeAll(known);
    return halves;
  }

  private static List<Division> ranking(Map<ImmutableIntArray, Division> divisions) {
    List<Division> ranking = new ArrayList<>(divisions.values());
    ranking.sort(Comparator.comparingDouble(Division::estimate));
    return ranking;
  }

  private List<int[][]> rowsOf(List<Division> divisions, int count) {
    List<int[][]> all = new ArrayList<>();
    for (Division division : divisions.subList(0, Math.min(count, divisions.size()))) {
      int[][] members = members(division.parts, division.count);
      for (int[] part : members) {
        Arrays.setAll(part, i -> rows[part[i]]);
      }
      all.add(members);
    }
    return all;
  }

  /** Rates the division by these values and, if asked, the one that merges parts that are alike. */
  private Division propose(
      int[] values, boolean merging, Map<ImmutableIntArray, Division> proposals) {
    int[] parts = new int[values.length];
    int count = number(values, parts);
    int[][] members = members(parts, count);
    double[] estimates = new double[count];
    List<Bundle> constant = new ArrayList<>();
    int determined = 0;
    boolean residual = false;
    for (Bundle bundle : bundles) {
      if (estimate(bundle, members, estimates)) {
        determined += bundle.weight;
        constant.add(bundle);
      } else {
        residual |= bundle.maxValue == rows.length;
      }
    }
    work += (long) rows.length * bundles.size();
    Division division =
        new Division(parts, count, (double) count * disjunctions + Arrays.stream(estimates).sum());
    proposals.putIfAbsent(ImmutableIntArray.copyOf(parts), division);
    if (merging && !residual && count > 2) {
      proposeMerged(division, members, residues(constant), estimates, determined, proposals);
    }
    return division;
  }

  /** Returns for each row a digest of its values in all bundles but a few. */
  private long[] residues(List<Bundle> leftOut) {
    if (digests.length == 0) {
      digests = new long[rows.length];
      long factor = 1;
      for (Bundle bundle : bundles) {
        factor = mixed(factor) | 1;
        bundle.factor = factor;
        bundle.addTo(digests, factor);
      }
    }
    long[] residues = digests.clone();
    leftOut.forEach(bundle -> bundle.addTo(residues, -bundle.factor));
    // Residues are summed, which must not be linear in the values.
    Arrays.setAll(residues, i -> mixed(mixed(residues[i] + 1)));
    return residues;
  }

  /** A product carries bits only upwards, so the shift brings the high ones back down. */
  private static long mixed(long bits) {
    long product = bits * MIXER;
    return product ^ product >>> 29;
  }

  /**
   * Parts that hold the same combinations of the other columns are together a product. That is how
   * a product less a few cases falls into a large product and a small rest.
   */
  private void proposeMerged(
      Division division,
      int[][] members,
      long[] residues,
      double[] estimates,
      int determined,
      Map<ImmutableIntArray, Division> proposals) {
    Map<Long, Integer> alike = new HashMap<>();
    int[] merged = new int[members.length];
    double estimate = 0;
    for (int part = 0; part < members.length; part++) {
      long contents = 0;
      // A sum ignores the rows' order.
      for (int member : members[part]) {
        contents += residues[member];
      }
      int known = alike.size();
      merged[part] = alike.computeIfAbsent(contents, unseen -> known);
      estimate +=
          merged[part] == known
              ? disjunctions + estimates[part]
              : Math.min(determined, disjunctions);
    }
    if (alike.size() > 1 && alike.size() < members.length) {
      int[] parts = Arrays.stream(division.parts).map(part -> merged[part]).toArray();
      proposals.put(ImmutableIntArray.copyOf(parts), new Division(parts, alike.size(), estimate));
    }
  }

  /** Adds what a bundle may cost in each part, and tells whether it is constant in all. */
  private boolean estimate(Bundle bundle, int[][] members, double[] estimates) {
    int[] values = bundle.values;
    boolean constant = true;
    for (int part = 0; part < members.length; part++) {
      int[] own = members[part];
      int distinct = 1;
      boolean lacking = values[own[0]] == PathTable.ABSENT;
      if (own.length > 1) {
        distinct = distinct(bundle, own);
        lacking = stamps[PathTable.ABSENT] == stamp;
      }
      double disjuncts =
          own.length < FEW_ROWS
              ? DISJUNCTS[own.length * FEW_ROWS + distinct]
              : disjuncts(own.length, distinct);
      // A path that some rows lack costs nothing in those; take them to be half.
      double cost = lacking ? disjuncts / 2 : disjuncts + (bundle.optional ? 1 : 0);
      estimates[part] += bundle.weight * cost;
      constant &= distinct == 1;
    }
    return constant;
  }

  /**
   * There is at least a disjunct for each value and at most one for each row; usually near the
   * least, so the fourth root goes a quarter of the way between them on a logarithmic scale.
   */
  private static double disjuncts(int rows, int values) {
    return values <= 1 ? 0 : values * Math.sqrt(Math.sqrt((double) rows / values));
  }

  /** Counts the values in some rows, and leaves them stamped. */
  private int distinct(Bundle bundle, int[] members) {
    int[] values = bundle.values;
    int most = bundle.maxValue + (bundle.optional ? 1 : 0);
    int[] seen = stamps;
    int now = ++stamp;
    int distinct = 0;
    for (int member : members) {
      int value = values[member];
      if (seen[value] != now) {
        seen[value] = now;
        if (++distinct == most) {
          break;
        }
      }
    }
    return distinct;
  }

  private int number(int[] values, int[] parts) {
    int[] numbers = new int[rows.length + 1];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (numbers[values[i]] == 0) {
        numbers[values[i]] = ++count;
      }
      parts[i] = numbers[values[i]] - 1;
    }
    return count;
  }

  private static int[][] members(int[] parts, int count) {
    int[] sizes = new int[count];
    for (int part : parts) {
      sizes[part]++;
    }
    int[][] members = new int[count][];
    Arrays.setAll(members, part -> new int[sizes[part]]);
    for (int i = parts.length - 1; i >= 0; i--) {
      members[parts[i]][--sizes[parts[i]]] = i;
    }
    return members;
  }
}
