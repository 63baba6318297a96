package org.lexfactor.model;

/** A kind of file with sentences or word forms. All but the first two can be read as lexicons. */
public enum DataFormat {
  /** Words or sentences, a line each. */
  TEXT,
  /** The {@code item} file of an [incr tsdb()] profile. */
  ITEM,
  /** A table with a header, in TSV, CSV or JSON Lines. */
  TABLE,
  /** UniMorph: a lemma, a form and a tag, between tabs. */
  UNIMORPH,
  /** An analyser's output: a form, a tab, and {@code lemma+V+PRS}. */
  ANALYSES,
  /** CoNLL-U, the format of Universal Dependencies. */
  CONLLU,
  /** A TEI dictionary. */
  DICTIONARY
}
