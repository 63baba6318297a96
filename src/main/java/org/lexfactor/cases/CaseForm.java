package org.lexfactor.cases;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.table.Table;

/**
 * The cases of a group of dependent disjunctions. A case names one alternative of each disjunction,
 * by a number; disjunctions are counted from 0.
 */
public final class CaseForm {
  private final Table table;
  private final int[] rows;
  private final int[] columns;

  private CaseForm(Table table, int[] rows, int[] columns) {
    this.table = table;
    this.rows = table.confine(rows, columns);
    this.columns = columns;
  }

  /** Returns the form with these cases: at least one, all of one length. Repeats count once. */
  public static CaseForm of(List<List<Integer>> cases) {
    checkArgument(!cases.isEmpty(), "a case form needs a case");
    int[][] columns = new int[cases.get(0).size()][cases.size()];
    int row = 0;
    for (List<Integer> alternatives : cases) {
      checkArgument(alternatives.size() == columns.length, "the cases differ in length");
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = alternatives.get(column);
      }
      row++;
    }
    return new CaseForm(new Table(columns), Table.range(row), Table.range(columns.length));
  }

  /** Returns the distinct cases, in their first order. */
  public List<List<Integer>> cases() {
    return Arrays.stream(rows)
        .mapToObj(
            row -> Arrays.stream(columns).mapToObj(column -> table.column(column)[row]).toList())
        .toList();
  }

  /** Returns the number of distinct cases. */
  public int size() {
    return rows.length;
  }

  /** Returns the confinement to these disjunctions, in this order. */
  public CaseForm confinement(List<Integer> disjunctions) {
    return new CaseForm(table, rows, disjunctions.stream().mapToInt(i -> columns[i]).toArray());
  }

  /** Returns the free combination: each case of this form, followed by each case of the other. */
  public CaseForm freeCombination(CaseForm other) {
    return of(
        Lists.cartesianProduct(List.of(cases(), other.cases())).stream()
            .map(pair -> pair.stream().flatMap(List::stream).toList())
            .toList());
  }

  /** Tells by Theorem 1's count test whether these disjunctions are independent of the others. */
  public boolean isIndependent(List<Integer> disjunctions) {
    List<Integer> others =
        IntStream.range(0, columns.length).filter(i -> !disjunctions.contains(i)).boxed().toList();
    return (long) confinement(disjunctions).size() * confinement(others).size() == size();
  }

  /**
   * Returns the disjunctions of each independent group that cannot be split further. A disjunction
   * with one alternative is in none.
   */
  public List<List<Integer>> primes() {
    Table own = new Table(Arrays.stream(columns).mapToObj(table::column).toArray(int[][]::new));
    return own.primes(rows, Table.range(columns.length)).stream()
        .map(prime -> Arrays.stream(prime).boxed().toList())
        .toList();
  }

  /** Compares the sets of cases. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CaseForm that && Set.copyOf(cases()).equals(Set.copyOf(that.cases()));
  }

  @Override
  public int hashCode() {
    return Set.copyOf(cases()).hashCode();
  }

  @Override
  public String toString() {
    return cases().toString();
  }
}
