package org.lexfactor.tasks.classes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lexfactor.format.data.TagText;
import org.lexfactor.format.tei.Addition;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.index.LexiconForm;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.forms.PartOfSpeech;
import org.lexfactor.tasks.forms.PartOfSpeechFinder;

/**
 * Reads the entries of a lexicon as lexemes. A form's cell is its tag, or else its values at the
 * paths that are shown. Several threads may use it.
 */
public final class LexemeReader {
  private record Tagged(TagText tag, Map<String, Term> features) {}

  private final LexiconForms source;
  private final FormColumns shown;
  private final List<String> paths;

  /** What is known of a table's rows, by their features. One tag may stand for several of those. */
  private final Map<Map<String, Term>, Set<PartOfSpeech>> partsOfSpeech = new ConcurrentHashMap<>();

  private final Map<Tagged, Map<String, String>> cells = new ConcurrentHashMap<>();

  public LexemeReader(LexiconForms source, FormColumns shown) {
    this.source = source;
    this.shown = shown;
    paths = shown.paths();
  }

  LexiconForms source() {
    return source;
  }

  /** Returns one for each part of speech; none if no form is wanted. */
  public List<Lexeme> read(Entry entry) {
    List<WordForm> forms = Undecidable.reportFor(entry, () -> source.part().forms(entry));
    List<Lexeme> lexemes = new ArrayList<>();
    byPartOfSpeech(entry, forms)
        .forEach((part, own) -> lexemes.add(new Lexeme(entry.name(), part, rows(own))));
    return lexemes;
  }

  /** One form without a part of speech shows that the others may only seem to have one. */
  private Map<String, List<WordForm>> byPartOfSpeech(Entry entry, List<WordForm> forms) {
    PartOfSpeechFinder finder = new PartOfSpeechFinder(source, entry);
    Map<String, List<WordForm>> parts = new LinkedHashMap<>();
    for (WordForm form : forms) {
      Set<PartOfSpeech> possible =
          source.hasTags()
              ? partsOfSpeech.computeIfAbsent(
                  source.part().index().features((LexiconForm) form), first -> finder.of(form))
              : finder.of(form);
      if (possible.size() != 1) {
        return Map.of("", forms);
      }
      String name = Names.fold(possible.iterator().next().name());
      parts.computeIfAbsent(name, first -> new ArrayList<>()).add(form);
    }
    return parts;
  }

  private List<Lexeme.Row> rows(List<WordForm> forms) {
    Set<List<Object>> seen = new HashSet<>();
    return forms.stream()
        .map(form -> row((LexiconForm) form))
        .filter(row -> seen.add(List.of(row.form(), row.features())))
        .toList();
  }

  private Lexeme.Row row(LexiconForm form) {
    Map<String, String> features =
        paths.isEmpty()
            ? cells.computeIfAbsent(
                new Tagged(form.tag(), source.part().index().featuresOfTag(form)),
                first -> ofTag(form))
            : atPaths(form);
    String tag = paths.isEmpty() ? form.label() : String.join(";", features.values());
    return new Lexeme.Row(form.spelling(), tag, features, form.position());
  }

  private Map<String, String> ofTag(LexiconForm form) {
    Map<String, String> features = new LinkedHashMap<>();
    for (Addition.Gram gram : source.grams(form)) {
      features.merge(gram.type().toUpperCase(Locale.ROOT), gram.value(), (a, b) -> a + "," + b);
    }
    return Collections.unmodifiableMap(features);
  }

  private Map<String, String> atPaths(LexiconForm form) {
    Map<String, String> features = new LinkedHashMap<>();
    List<String> values = shown.values(form);
    for (int i = 0; i < paths.size(); i++) {
      if (!values.get(i).isEmpty()) {
        features.put(paths.get(i), values.get(i));
      }
    }
    return Collections.unmodifiableMap(features);
  }

  /** Warns of what the lexemes that have been read do not show. */
  void warn() {
    source.part().index().warn(source.workers());
    shown.warn(source.workers());
    shown.warnOfOtherColumns(source.workers());
    if (paths.isEmpty() && cells.values().stream().allMatch(Map::isEmpty)) {
      source
          .workers()
          .warn(
              Position.NONE,
              "the forms have no tags, so all those of a lexeme are in one cell",
              Remedy.SHOW_PATHS);
    }
  }
}
