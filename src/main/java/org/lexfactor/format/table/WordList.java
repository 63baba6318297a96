package org.lexfactor.format.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.lexfactor.format.Input;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/** Reads words, one to a line, or the {@code form} column of a table. */
public final class WordList {
  private static final CharMatcher EMPTY_CELLS =
      CharMatcher.anyOf(",;").or(CharMatcher.whitespace());

  /**
   * A word to look up.
   *
   * @param cleaned the same without what a spreadsheet may have added, which may also be
   *     punctuation that the grammar knows; empty for a blank row
   */
  public record Word(String written, String cleaned, Position position) {
    public static Word of(String text, Position position) {
      return new Word(Cells.trimmed(text), Cells.trimmed(text), position);
    }
  }

  private WordList() {}

  /** Passes on each line as it is read, a blank one too. Only a table is read whole. */
  public static void read(Input input, Warnings warnings, Consumer<Word> action) {
    if (TableReader.hasColumns(input)) {
      readForms(TableReader.read(input, warnings), warnings, action);
      return;
    }
    Iterator<String> lines = input.tolerant(warnings).lines();
    for (int number = 1; lines.hasNext(); number++) {
      String word = Cells.trimmed(lines.next());
      boolean isBare = word.isEmpty() || ",;\"".indexOf(word.charAt(word.length() - 1)) < 0;
      String cleaned =
          isBare ? word : Cells.trimmed(Cells.unquoted(EMPTY_CELLS.trimTrailingFrom(word)));
      action.accept(new Word(word, cleaned, new Position(input.name(), number, 1)));
    }
  }

  private static void readForms(FormTable table, Warnings warnings, Consumer<Word> action) {
    int column = table.column(FormTable.FORM);
    List<String> forms = Lists.transform(table.rows(), row -> row.get(column));
    int empty = Collections.frequency(forms, "");
    if (empty > 0) {
      warnings.warn(
          table.position(), "passed over " + Quantity.of(empty, "row") + " without a form");
    }
    forms.stream()
        .filter(form -> !form.isEmpty())
        .distinct()
        .forEach(
            form ->
                action.accept(
                    new Word(
                        form, table.ambiguousCells().getOrDefault(form, form), table.position())));
  }
}
