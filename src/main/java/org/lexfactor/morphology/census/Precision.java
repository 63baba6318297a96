package org.lexfactor.morphology.census;

/** What a census must get right. The less that is, the fewer continuations it needs. */
public enum Precision {
  /** How many forms each chain gives. Forms that may yet become one must then stay together. */
  COUNTS,
  /** Only which states each chain reaches. */
  CHAINS,
  /** Which forms each chain reaches, with no gap in any string. */
  WHOLE_STRINGS
}
