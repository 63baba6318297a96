package org.lexfactor.tasks.inflect;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lexfactor.format.Statement;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.data.TagText;
import org.lexfactor.model.Entry;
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
    Set<List<Object>> seen = new HashSet<>();
    for (Entry lexeme : table.whole().lexemes()) {
      for (WordForm form : table.whole().forms(lexeme)) {
        TagText tag = ((LexiconForm) form).tag();
        Map<String, Term> features = features(form);
        if (seen.add(List.of(tag, features))) {
          notes.addTag(features, tag);
        }
      }
    }
  }

  List<Statement.Note> of(List<WordForm> forms) {
    return notes.notesFor(Lists.transform(forms, this::features), table.otherColumns());
  }

  private Map<String, Term> features(WordForm form) {
    Map<String, Term> features = table.features((LexiconForm) form);
    features
        .keySet()
        .removeIf(name -> table.otherColumns().contains(name.toUpperCase(Locale.ROOT)));
    return features;
  }
}
