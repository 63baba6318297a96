package org.lexfactor.format.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lexfactor.format.table.Dashes;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;

/** Gathers the rows of a full-form lexicon, and counts those that have no form. */
final class Rows {
  private final List<Data.FullForm> forms = new ArrayList<>();
  private final PassedOver formless = new PassedOver("row", "without a form");
  private final Dashes dashes = new Dashes();

  void add(String form, String lemma, Data.Tag tag, Position position) {
    if (form.isEmpty()) {
      formless.add(position);
    } else if (!dashes.passesOver(form, lemma, position)) {
      forms.add(new Data.FullForm(Data.Sentence.of(form, position), lemma, tag, Map.of()));
    }
  }

  /** Returns the rows that have a form, and warns of the others. */
  List<Data.FullForm> finish(Warnings warnings) {
    formless.warn(warnings);
    dashes.warn(warnings);
    return forms;
  }
}
