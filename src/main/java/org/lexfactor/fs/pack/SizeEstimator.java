package org.lexfactor.fs.pack;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lexfactor.cases.table.Table;

/** Tells what parts of the table cost when their disjunctions are pushed down as far as they go. */
final class SizeEstimator {
  private final Table table;

  /** For each column, the number of its paths. */
  private final int[] weights;

  /** For each column, the parents of its paths that are in other columns. */
  private final int[][] parents;

  private final int[] columnOfPath;

  SizeEstimator(PathTable paths, Table table) {
    this.table = table;
    weights = new int[paths.columns()];
    columnOfPath = paths.paths().stream().mapToInt(PathTable.Path::column).toArray();
    List<Set<Integer>> outside =
        Stream.<Set<Integer>>generate(HashSet::new).limit(weights.length).toList();
    for (PathTable.Path path : paths.paths()) {
      weights[path.column()]++;
      if (path.parent() >= 0 && columnOfPath[path.parent()] != path.column()) {
        outside.get(path.column()).add(path.parent());
      }
    }
    parents = outside.stream().map(Ints::toArray).toArray(int[][]::new);
  }

  int weight(int column) {
    return weights[column];
  }

  /** Returns how many of the rows have a column's paths. */
  int present(int[] rows, int column) {
    int[] values = table.column(column);
    int count = 0;
    for (int row : rows) {
      count += values[row] == PathTable.ABSENT ? 0 : 1;
    }
    return count;
  }

  /** Returns the ascending columns whose paths some of the rows lack. */
  int[] optional(int[] rows, int[] columns) {
    int[] optional = new int[columns.length];
    int count = 0;
    for (int column : columns) {
      if (!isEverywhere(rows, column)) {
        optional[count++] = column;
      }
    }
    return Arrays.copyOf(optional, count);
  }

  private boolean isEverywhere(int[] rows, int column) {
    int[] values = table.column(column);
    for (int row : rows) {
      if (values[row] == PathTable.ABSENT) {
        return false;
      }
    }
    return true;
  }

  /** Returns the features that a case writes: those that were optional, and are in all its rows. */
  long features(int[] rows, int[] optional) {
    long features = 0;
    for (int column : optional) {
      features += isEverywhere(rows, column) ? weights[column] : 0;
    }
    return features;
  }

  /**
   * Returns the disjunctions of a prime: one at each node whose label varies, and one at each other
   * node that has an optional feature.
   */
  int disjunctions(int[] prime, int[] optional) {
    int disjunctions = 0;
    for (int column : Table.without(prime, optional)) {
      disjunctions += weights[column];
    }
    BitSet carriers = new BitSet();
    for (int column : optional) {
      for (int parent : parents[column]) {
        if (!carriers.get(parent) && Arrays.binarySearch(prime, columnOfPath[parent]) < 0) {
          carriers.set(parent);
        }
      }
    }
    return disjunctions + carriers.cardinality();
  }
}
