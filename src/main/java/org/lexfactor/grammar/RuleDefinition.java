package org.lexfactor.grammar;

import java.util.List;
import java.util.Map;
import org.lexfactor.grammar.spelling.IrregularRow;
import org.lexfactor.grammar.spelling.LetterSet;
import org.lexfactor.model.Entry;

/** A lexical rule as the grammar has it, with its letter sets and its irregular rows. */
public record RuleDefinition(
    Entry entry, Map<String, LetterSet> letterSets, List<IrregularRow> rows) {
  public String name() {
    return entry.name();
  }
}
