package org.lexfactor.model;

/** A notation for lexicons. */
public enum Format {
  /** DELPH-IN TDL, with disjunctions. */
  TDL,
  /** TEI feature structures (ISO 24610-1). */
  TEI,
  /** ALE: its {@code lex} listing is read, and lexical entries are written. */
  ALE,
  /** AVMs for the terminal; written only. */
  TEXT,
  /** AVMs for LaTeX's {@code langsci-avm}; written only. */
  LATEX,
  /** One interactive page; written only. */
  HTML
}
