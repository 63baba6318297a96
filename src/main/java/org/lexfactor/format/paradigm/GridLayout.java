package org.lexfactor.format.paradigm;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where some cells stand in a table, whatever their forms are. A cell is its features, and a place
 * is the numbers of a row and a column.
 *
 * @param caption the values that all its cells have
 * @param rows the headings of each row, the outermost first
 * @param columns the same for each column; a list has one column, without headings
 * @param covered the empty places for which the class has a cell with more features, or with fewer
 */
record GridLayout(
    String caption,
    List<List<String>> rows,
    List<List<String>> columns,
    Map<List<Integer>, Map<String, String>> cells,
    Set<List<Integer>> covered) {

  /** Returns what stands in an empty place. A dash would there suggest a defective paradigm. */
  String filler(int row, int column) {
    return covered.contains(List.of(row, column)) ? "…" : "—";
  }
}
