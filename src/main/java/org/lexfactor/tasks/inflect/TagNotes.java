package org.lexfactor.tasks.inflect;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lexfactor.format.Statement;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.data.TagText;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.index.LexiconForm;
import org.lexfactor.morphology.index.LexiconIndex;

/**
 * Gives each added structure the notes on how its table spells its tags, since a user or a later
 * run may take any other structure out. They are worked out for the whole table, so they agree.
 */
final class TagNotes {
  private final LexiconIndex table;
  private final TableNotes notes = new TableNotes();

  TagNotes(LexiconIndex table) {
    this.table = table;
    Set<Map<String, Term>> seen = new HashSet<>();
    for (Entry lexeme : table.whole().lexemes()) {
      for (WordForm form : table.whole().forms(lexeme)) {
        Map<String, Term> features = features(form);
        if (seen.add(features)) {
          notes.addTag(features, table.usualTag(features));
        }
      }
    }
  }

  List<Statement.Note> of(String lemma, List<WordForm> forms) {
    TableNotes needed =
        notes.neededFor(Lists.transform(forms, this::features), table.otherColumns());
    // Beside a row that is spelled unusually, a usual one with its form needs a note too.
    Set<String> unusual =
        forms.stream()
            .filter(form -> !tag(form).equals(table.usualTag(features(form))))
            .map(WordForm::spelling)
            .collect(Collectors.toSet());
    for (WordForm form : forms) {
      if (unusual.contains(form.spelling()) && !form.label().isEmpty()) {
        needed.addRow(lemma, form.spelling(), features(form), tag(form));
      }
    }
    return needed.notes(Position.NONE);
  }

  private static TagText tag(WordForm form) {
    return ((LexiconForm) form).tag();
  }

  private Map<String, Term> features(WordForm form) {
    Map<String, Term> features = table.features((LexiconForm) form);
    features
        .keySet()
        .removeIf(name -> table.otherColumns().contains(name.toUpperCase(Locale.ROOT)));
    return features;
  }
}
