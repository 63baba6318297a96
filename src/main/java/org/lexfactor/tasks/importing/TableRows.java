package org.lexfactor.tasks.importing;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.index.LexiconForm;
import org.lexfactor.morphology.index.LexiconIndex;
import org.lexfactor.tasks.forms.LexiconForms;

/** The rows that are to be imported, in the order of their lemmas. */
record TableRows(String name, List<Row> rows, Map<Tag, Use> tags) {
  /**
   * What the rows of one kind say besides their lemma and form.
   *
   * @param text the tag as the table spells it
   * @param columns the values in the table's other columns
   */
  record Tag(String text, List<TagValue> values, List<TagValue> columns) {}

  record Row(String lemma, String form, Tag tag, Position position) {
    Entry instance(Node root) {
      return Entry.of(form, root).withPosition(position).withIgnoresCase(true);
    }

    LexiconException refusal(String problem) {
      return new LexiconException(position, "the entry for " + this + " " + problem);
    }

    @Override
    public String toString() {
      return form + " (" + (lemma + " " + tag.text).strip() + ")";
    }
  }

  /** The first of the rows that have something in common, and their number. */
  record Use(Row first, long rows) {
    Use plus(Use later) {
      return new Use(first, rows + later.rows);
    }
  }

  static TableRows of(LexiconForms table) {
    if (!table.hasTags()) {
      throw new LexiconException(
          new Position(table.name(), 0, 0),
          "this is no table of forms, and no packing of one, so it has no tags to map");
    }
    LexiconIndex index = table.part().index();
    Interner<Tag> shared = Interners.newStrongInterner();
    List<Row> rows = new ArrayList<>();
    Map<Tag, Use> tags = new LinkedHashMap<>();
    for (Entry lexeme : table.entries()) {
      for (WordForm found : table.part().forms(lexeme)) {
        LexiconForm form = (LexiconForm) found;
        Map<String, Term> ofTag = index.featuresOfTag(form);
        Map<String, Term> others =
            Maps.filterKeys(index.features(form), name -> !ofTag.containsKey(name));
        Tag tag = shared.intern(new Tag(form.label(), values(ofTag), values(others)));
        Row row = new Row(lexeme.name(), form.spelling(), tag, form.position());
        rows.add(row);
        tags.merge(tag, new Use(row, 1), Use::plus);
      }
    }
    index.warn(table.workers());
    return new TableRows(table.name(), rows, tags);
  }

  private static List<TagValue> values(Map<String, Term> features) {
    return features.entrySet().stream()
        .map(
            one ->
                new TagValue(
                    one.getKey(),
                    TableNotes.text(one.getValue()),
                    one.getValue() instanceof Term.Text))
        .toList();
  }

  /** Counts the rows that have each of some values of their tags. */
  Map<TagValue, Use> uses(Function<Tag, List<TagValue>> values) {
    Map<TagValue, Use> uses = new LinkedHashMap<>();
    tags.forEach(
        (tag, use) -> values.apply(tag).forEach(value -> uses.merge(value, use, Use::plus)));
    return uses;
  }
}
