package org.lexfactor.grammar.spelling;

/** Which of the affix pairs that match a word give a form. */
public enum PairChoice {
  /** Only the last, as in ACE's generator. */
  LAST,
  /** The last, and every other with the same left side. */
  TIED,
  /** All, as in ACE's parser. */
  ALL
}
