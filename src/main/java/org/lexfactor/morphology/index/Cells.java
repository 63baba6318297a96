package org.lexfactor.morphology.index;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.data.TagText;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.model.Term;

/** The readings of a structure that have a spelling. */
final class Cells {
  /**
   * One reading.
   *
   * @param number its place among the cells
   * @param words holes or strings
   * @param firstHole the hole that the first word is, or -1
   * @param tag null if it depends on what is in the holes
   */
  record Cell(int number, Graph reading, List<Term> words, int firstHole, @Nullable TagText tag) {}

  private final List<Cell> all;
  private final boolean comparesStrings;

  /** For each hole the cells that begin with it; before those, the cells that begin with none. */
  private final Cell[][] byFirstHole;

  Cells(List<Cell> all, boolean comparesStrings) {
    this.all = all;
    this.comparesStrings = comparesStrings;
    ListMultimap<Integer, Cell> cells = Multimaps.index(all, cell -> cell.firstHole + 1);
    byFirstHole = new Cell[cells.isEmpty() ? 1 : Collections.max(cells.keySet()) + 1][];
    Arrays.setAll(byFirstHole, place -> cells.get(place).toArray(new Cell[0]));
  }

  List<Cell> all() {
    return all;
  }

  /** Tells whether a member in which two strings are equal may have other readings. */
  boolean comparesStrings() {
    return comparesStrings;
  }

  /**
   * Returns the cells that begin with a hole. If there are none, it returns those that begin with a
   * string, since a member that is listed by itself has strings in the place of all holes.
   */
  Cell[] beginningWith(int hole) {
    boolean hasSome = hole + 1 < byFirstHole.length && byFirstHole[hole + 1].length > 0;
    return byFirstHole[hasSome ? hole + 1 : 0];
  }
}
