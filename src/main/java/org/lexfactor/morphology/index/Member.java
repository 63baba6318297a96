package org.lexfactor.morphology.index;

import com.google.common.collect.Lists;
import java.util.List;
import org.lexfactor.model.Entry;

/**
 * An entry of a lexicon: its class, and the stems that it gives to that.
 *
 * @param number its place in the file
 * @param entry its name and position
 * @param lexeme the entry that stands for all with its lemma
 * @param hasOwnRows whether some of its rows are spelled otherwise than their features say
 */
record Member(
    int number,
    Entry entry,
    Entry lexeme,
    EntryClass type,
    List<String> stems,
    boolean hasOwnRows) {
  String string(int hole) {
    return type.strings().get(hole).value(stems);
  }

  /** Returns a view of what goes in each hole of the class. */
  List<String> strings() {
    return Lists.transform(type.strings(), string -> string.value(stems));
  }
}
