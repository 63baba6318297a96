package org.lexfactor.fs.types;

import java.util.List;
import org.lexfactor.model.Term;

/**
 * Numbers features and sorts. A sort is what a node's types amount to: a named type, or the
 * greatest lower bound of several. Safe for use by several threads.
 */
public interface Signature {
  /** The sort that says nothing. */
  int TOP = 0;

  /** What two sorts meet in if they have no common subsort. */
  int CLASH = Integer.MIN_VALUE;

  /** Returns a feature's number. Throws {@link UndefinedName} if there is no such feature. */
  int feature(String name);

  String featureName(int feature);

  /** Returns the sort of one type. Throws {@link UndefinedName} if there is no such type. */
  int sort(String type);

  /** Returns the sort of types that are written together, or {@link #CLASH}. */
  int sort(List<Term> together);

  /** Returns the terms to write for a sort; none for {@link #TOP}. */
  List<Term> terms(int sort);

  int meet(int a, int b);

  default boolean isAtOrBelow(int sort, int other) {
    return meet(sort, other) == sort;
  }

  /** Tells whether strings are of this sort. */
  boolean holdsStrings(int sort);

  /** Tells whether types unify as a hierarchy says, and not just when they are the same. */
  boolean isHierarchy();
}
