package org.lexfactor.tasks.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lexfactor.format.table.Row;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.forms.FormColumns;

/** Answers a word with a row for each of its forms. */
public record FormRows(FormColumns columns, boolean explains) implements Answers<Row> {
  @Override
  public List<Row> of(List<WordForm> forms) {
    List<Row> rows = new ArrayList<>(forms.size());
    for (WordForm form : columns.distinct(forms)) {
      rows.add(columns.row(form));
    }
    return rows;
  }

  @Override
  public List<Row> ofUnknown(String word, Supplier<String> why) {
    return List.of(columns.unknown(word, explains ? "unknown: " + why.get() : ""));
  }

  @Override
  public void warn(Warnings warnings) {
    columns.warn(warnings);
  }
}
