package org.lexfactor.model;

/**
 * How far readings that differ only in their types become one, for a parser that has no
 * disjunction. A folded entry unifies with just what its readings unify with.
 */
public enum Folding {
  /** Each reading is an entry. */
  NONE,
  /** A type of the hierarchy stands for others, as {@code nom+acc} may for {@code nom | acc}. */
  KNOWN_TYPES,
  /** Such a type is also made, where the hierarchy lacks it. */
  NEW_TYPES
}
