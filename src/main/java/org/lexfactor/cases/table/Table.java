package org.lexfactor.cases.table;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A table of small non-negative numbers, stored by column. Its operations take the rows and columns
 * to look at, so that parts of a table need no copies.
 */
public final class Table {
  private final int[][] cells;

  /** Wraps columns of equal length, which nobody may change afterwards. */
  public Table(int[][] columns) {
    this.cells = columns;
  }

  public static int[] range(int length) {
    int[] range = new int[length];
    for (int i = 0; i < length; i++) {
      range[i] = i;
    }
    return range;
  }

  /** Returns the members of an ascending array that are not in another. */
  public static int[] without(int[] all, int[] some) {
    int[] rest = new int[all.length];
    int count = 0;
    int next = 0;
    for (int member : all) {
      if (next < some.length && some[next] == member) {
        next++;
      } else {
        rest[count++] = member;
      }
    }
    return Arrays.copyOf(rest, count);
  }

  /** Returns a column, which the caller must not change. */
  public int[] column(int column) {
    return cells[column];
  }

  /** The paper's confinement: the first of each set of rows that agree in these columns. */
  public int[] confine(int[] rows, int[] columns) {
    long[] hashes = new long[rows.length];
    for (int column : columns) {
      int[] values = cells[column];
      for (int i = 0; i < rows.length; i++) {
        hashes[i] = (Long.rotateLeft(hashes[i], 23) + values[rows[i]]) * 0x9E3779B97F4A7C15L;
      }
    }
    int bits = 33 - Integer.numberOfLeadingZeros(rows.length);
    int[] slots = new int[1 << bits];
    int[] distinct = new int[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      int slot = (int) (hashes[i] >>> (64 - bits));
      // A hash may tell rows apart, but only their cells prove them equal.
      while (slots[slot] != 0
          && !(hashes[slots[slot] - 1] == hashes[i]
              && agree(rows[slots[slot] - 1], rows[i], columns))) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = i + 1;
        distinct[count++] = rows[i];
      }
    }
    return Arrays.copyOf(distinct, count);
  }

  private boolean agree(int row, int other, int[] columns) {
    for (int column : columns) {
      if (cells[column][row] != cells[column][other]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the columns that are not constant in these rows. */
  public int[] varying(int[] rows, int[] columns) {
    int[] varying = new int[columns.length];
    int count = 0;
    for (int column : columns) {
      int[] values = cells[column];
      for (int i = 1; i < rows.length; i++) {
        if (values[rows[i]] != values[rows[0]]) {
          varying[count++] = column;
          break;
        }
      }
    }
    return Arrays.copyOf(varying, count);
  }

  /** Theorem 1: are these ascending columns independent of the others, in distinct rows? */
  public boolean isIndependent(int[] rows, int[] columns, int[] part) {
    int cases = confine(rows, part).length;
    return rows.length % cases == 0
        && confine(rows, without(columns, part)).length == rows.length / cases;
  }

  /**
   * Factors distinct rows by halving, and returns the columns of each prime, in the order of their
   * first columns. Constant columns belong to no prime.
   *
   * <p>Fixing one column's value leaves every other prime whole. So each prime but that column's
   * own is also a prime of the rows with its rarest value, which are at most half of all.
   */
  public List<int[]> primes(int[] rows, int[] ascendingColumns) {
    int[] columns = varying(rows, ascendingColumns);
    List<int[]> primes = new ArrayList<>();
    if (columns.length == 0) {
      return primes;
    }
    int[] rest = columns;
    if (columns.length > 1 && !IntMath.isPrime(rows.length)) {
      for (int[] candidate : primes(withRarestValue(rows, columns[0]), columns)) {
        if (isIndependent(rows, columns, candidate)) {
          primes.add(candidate);
          rest = without(rest, candidate);
        }
      }
    }
    primes.add(0, rest);
    return primes;
  }

  private int[] withRarestValue(int[] rows, int column) {
    int[] values = cells[column];
    int[] sorted = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      sorted[i] = values[rows[i]];
    }
    Arrays.sort(sorted);
    int rarest = 0;
    int fewest = Integer.MAX_VALUE;
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || sorted[end] != sorted[start]) {
        if (end - start < fewest) {
          fewest = end - start;
          rarest = sorted[start];
        }
        start = end;
      }
    }
    int[] selected = new int[fewest];
    int count = 0;
    for (int row : rows) {
      if (values[row] == rarest) {
        selected[count++] = row;
      }
    }
    return selected;
  }
}
