package org.lexfactor.format.tei;

import org.lexfactor.support.diagnostics.Limits;

/** The limits that only XML needs. Each is reached well within a heap of 256 MB. */
final class TeiLimits {
  /** Levels of elements. One level of an entry takes up to four: vLabel, fs, f and vColl. */
  static final int ELEMENT_NESTING = 4 * Limits.NESTING + 1_000;

  /** Levels of sets, bags, negations and merges, each of which spells out all those inside it. */
  static final int OPAQUE_NESTING = 100;

  /** Characters that pointers may add to one entry. */
  static final int COPIED = 10_000_000;

  /** Characters that a set, bag or merge may come to, counted once for each choice in it. */
  static final int MULTIPLIED = 10_000_000;

  /** Characters that a {@code matchPattern} may look at to match one pointer. */
  static final int MATCH_STEPS = 1_000_000;

  /** Characters that entities may expand a document to, beyond {@link #GROWTH} times its size. */
  static final int EXPANDED = 10_000_000;

  static final int GROWTH = 10;

  /** References to entities in a document, apart from XML's own five. */
  static final int ENTITY_REFERENCES = 2_000_000;

  /** Levels of entities inside entities. */
  static final int ENTITY_NESTING = 100;

  /** Characters in an attribute. */
  static final int ATTRIBUTE = 10_000_000;

  private TeiLimits() {}
}
