package org.lexfactor.grammar;

import java.util.List;
import java.util.Map;
import org.lexfactor.model.Entry;
import org.lexfactor.spelling.IrregularRow;
import org.lexfactor.spelling.LetterSet;

/** A lexical rule as the grammar has it, with its letter sets and its irregular rows. */
public record RuleDefinition(
    Entry entry, Map<String, LetterSet> letterSets, List<IrregularRow> rows) {
  public String name() {
    return entry.name();
  }
}
