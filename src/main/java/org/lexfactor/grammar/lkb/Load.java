package org.lexfactor.grammar.lkb;

import java.nio.file.Path;
import org.lexfactor.model.Position;

/**
 * A file that a script loads, and the place of the form that does so.
 *
 * @param name what a preprocessor calls it by, in lower case
 */
public record Load(Kind kind, Path file, String name, Position position) {
  /** What is in a file. The files are read in this order. */
  public enum Kind {
    TYPES,
    LEAF_TYPES,
    LEXICON,
    SUBLEXICON,
    LEXICAL_RULES,
    PHRASE_RULES,
    OTHER_INSTANCES,
    IRREGULAR_FORMS,
    PREPROCESSOR;

    public boolean isTypes() {
      return this == TYPES || this == LEAF_TYPES;
    }
  }
}
