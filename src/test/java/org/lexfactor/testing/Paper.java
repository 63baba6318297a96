package org.lexfactor.testing;

/** Results from Griffith (1996). */
public final class Paper {
  /** The second AVM of section 2, on one line. */
  public static final String MODULAR_LIEBEN =
      "[ PHON %d1( \"lieben\", \"liebt\" ), VFORM %d1( bse, fin ), SUBJ #1,"
          + " COMPS %d2( < [ VFORM bse, CONT #2 ] >, < > ), CONT lieben & [ ARG1 #1, ARG2 #2 ],"
          + " SLASH %d2( < >, < [ VFORM bse, CONT #2 ] > ) ]";

  private Paper() {}
}
