package org.lexfactor.model;

/** A notation in which forms are written with their lemmas and tags. */
public enum FormFormat {
  /** A lemma, a form and a tag such as {@code N;PL} on each line, with tabs between them. */
  UNIMORPH,
  /** A form, a tab, and an analysis such as {@code dog+N+Pl} on each line. */
  ANALYSES,
  /** A lexicon for foma and HFST, with a line for each stem and a continuation for each class. */
  LEXC,
  /** A TEI dictionary, in which each lemma has an entry with a paradigm as in TEI Lex-0. */
  DICTIONARY
}
