package org.lexfactor.format.ale;

import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.names.Names;

/** The names that have a fixed meaning in ALE, or in what is read from it. */
final class Ale {
  static final String TOP = "bot";

  /** The root feature that holds a listed entry's word. */
  static final String WORD = "_WORD";

  /** The type that stands for {@code a_ _}, an atom that is still open. */
  static final String ANY_ATOM = Names.ANY_ATOM;

  static final ListTypes LISTS =
      new ListTypes("list", "ne_list", "e_list", "diff-list", "hd", "tl");

  private Ale() {}

  /** Returns the column, from 0, at which the text begins. A tab counts to a multiple of 8. */
  static int indentation(String line) {
    int column = 0;
    for (int i = 0; i < line.length() && Character.isWhitespace(line.charAt(i)); i++) {
      column += line.charAt(i) == '\t' ? 8 - column % 8 : 1;
    }
    return column;
  }
}
