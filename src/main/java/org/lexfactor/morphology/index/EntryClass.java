package org.lexfactor.morphology.index;

import java.util.List;
import org.lexfactor.format.tdl.classes.StringExpression;

/**
 * The entries of a lexicon that build their strings alike, in one structure. It is a class of the
 * file, or else the plain entries that differ only in their strings.
 */
final class EntryClass {
  private final Structure structure;
  private final List<StringExpression> strings;

  EntryClass(Structure structure, List<StringExpression> strings) {
    this.structure = structure;
    this.strings = strings;
  }

  Structure structure() {
    return structure;
  }

  /** Returns how the string in each hole is built of a member's stems. */
  List<StringExpression> strings() {
    return strings;
  }
}
