package org.lexfactor.morphology.census;

/** What a census must get right. One that asks for less needs fewer continuations. */
public enum Precision {
  /** How many forms each chain gives. Forms that may yet become one must then stay together. */
  COUNTS,
  /** Only which states each chain reaches. */
  CHAINS,
  /** Which forms each chain reaches, with no gap in any string. */
  WHOLE_STRINGS
}
