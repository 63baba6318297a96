package org.lexfactor.tasks.inflect;

/** The shape in which forms are added to an entry of a TEI dictionary. */
public enum InflectAs {
  /**
   * A paradigm as in TEI Lex-0, with a form for each spelling and a group of grammar for each tag.
   */
  FORMS,
  /** One packed feature structure, whose groups split no further. */
  FS
}
