package org.lexfactor.morphology.index;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.data.TagText;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.Holes;

/**
 * The readings of a structure that have a spelling.
 *
 * @param byFirstWord the same by the hole that begins their spelling, or under -1 if none does
 * @param comparesStrings whether a member in which two strings are equal may have other readings
 */
record Cells(List<Cell> all, ListMultimap<Integer, Cell> byFirstWord, boolean comparesStrings) {
  /**
   * One reading.
   *
   * @param number its place among the cells
   * @param words holes or strings
   * @param tag null if it depends on what is in the holes
   */
  record Cell(int number, Graph reading, List<Term> words, @Nullable TagText tag) {}

  static Cells of(List<Cell> all, boolean comparesStrings) {
    return new Cells(
        all, Multimaps.index(all, cell -> Holes.number(cell.words.get(0))), comparesStrings);
  }
}
