package org.lexfactor.fs.pack;

import java.util.List;

/**
 * How some rows of the table are written: the columns that are constant in them once, and the
 * others in independent groups.
 *
 * @param size what it adds to the entry's size
 */
record Plan(int[] rows, List<Group> groups, long size) {
  /**
   * A prime set of columns, and a plan for each of its cases.
   *
   * @param disjunctions at how many nodes it has one
   */
  record Group(int[] columns, int disjunctions, List<Plan> cases, long size) {}
}
