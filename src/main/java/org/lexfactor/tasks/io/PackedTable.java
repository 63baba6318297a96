package org.lexfactor.tasks.io;

import com.google.common.collect.Maps;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.lexfactor.format.Statement;
import org.lexfactor.format.data.Namesakes;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * A table that has been packed, among other tables. Its names were chosen for its own lemmas, so it
 * goes by those lemmas again, and all are named together: a new <i>Essen</i> then joins {@code
 * Essen~2}, and not {@code essen}.
 */
final class PackedTable {
  private final TableNotes notes = new TableNotes();
  private final Namesakes namesakes;

  /** Reads the packing once, and adds its lemmas to those of the run. */
  PackedTable(Lexicon packing, Namesakes namesakes, Warnings warnings) {
    this.namesakes = namesakes;
    Set<String> names = new LinkedHashSet<>();
    packing.forEach(
        statement -> {
          if (statement instanceof Statement.Note note) {
            notes.add(note, warnings);
          } else if (statement instanceof Statement.Definition definition) {
            names.add(definition.entry().lexeme());
          }
        });
    names.forEach(name -> namesakes.addLemma(notes.lemma(name), name));
  }

  Entry underLemma(Entry entry) {
    return notes.underLemma(entry);
  }

  /** Passes on a statement of the packing with its entry under its lemma, unless it is a note. */
  void byLemma(Statement statement, Consumer<Statement> action) {
    if (statement instanceof Statement.Definition definition) {
      Entry entry = definition.entry();
      String lemma = namesakes.addLemma(notes.lemma(entry.lexeme()));
      action.accept(new Statement.Definition(entry.withName(lemma + "__1")));
    } else if (!(statement instanceof Statement.Note)) {
      action.accept(statement);
    }
  }

  /** Returns its notes, for the names under which its lexemes are written now. */
  TableNotes notes(Set<String> written) {
    notes.rename(Maps.toMap(written, namesakes::lemmaNamed));
    return notes;
  }
}
