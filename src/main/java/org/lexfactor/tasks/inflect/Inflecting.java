package org.lexfactor.tasks.inflect;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.DataDetector;
import org.lexfactor.format.data.DictionaryRows;
import org.lexfactor.format.data.TaggedForm;
import org.lexfactor.format.tei.Addition;
import org.lexfactor.format.tei.DictionaryEditor;
import org.lexfactor.format.tei.Headword;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.lookup.WholeReadings;

/** Copies a dictionary with the forms of each headword added to its entry. */
public final class Inflecting {
  /**
   * What is added.
   *
   * @param shown the paths whose values are a form's grammar; with none, its tag or all its reading
   * @param unfills whether a feature structure leaves out what its hierarchy implies
   * @param keepsEarlier whether an entry that gets nothing keeps what an earlier run gave it
   */
  public record Options(
      InflectAs kind, List<FeaturePath> shown, boolean unfills, boolean keepsEarlier) {}

  /**
   * What has been added.
   *
   * @param entries those of the dictionary, with each homograph as one
   * @param disagreeing those that got nothing since their part of speech is another
   */
  public record Summary(long entries, long inflected, long forms, long disagreeing) {}

  private final FormSource source;
  private final Options options;
  private final HeadwordForms finder;
  private final FormColumns columns;
  private final WholeReadings readings;
  private final @Nullable TagNotes notes;
  private long forms;

  private Inflecting(FormSource source, Options options) {
    this.source = source;
    this.options = options;
    finder = new HeadwordForms(source);
    columns = new FormColumns(options.shown, source);
    readings = new WholeReadings(source.typing(), restriction());
    boolean hasTags = options.kind == InflectAs.FS && options.shown.isEmpty() && source.hasTags();
    notes = hasTags ? new TagNotes(((LexiconForms) source).part().index()) : null;
  }

  /** A structure is of no use without its spelling. */
  private Restriction restriction() {
    if (options.shown.isEmpty()) {
      return Restriction.NONE.unfilling(options.unfills && options.kind == InflectAs.FS);
    }
    return Restriction.NONE
        .keeping(List.of(new FeaturePath(source.style().orthPath())))
        .keeping(Lists.transform(options.shown, source::spelled));
  }

  /** Refuses at once what is plainly no dictionary, such as a source that was named first. */
  public static Input asDictionary(Input input) {
    if (!DataDetector.isXml(input)) {
      throw new LexiconException(
          new Position(input.name(), 0, 0),
          "this is no XML, and so no TEI dictionary to add forms to");
    }
    return input;
  }

  /** Takes a dictionary that has been opened in the encoding which it declares. */
  public static Summary run(Input dictionary, FormSource source, Options options, Sink sink) {
    return new Inflecting(source, options).edit(dictionary, sink);
  }

  private Summary edit(Input dictionary, Sink sink) {
    AtomicReference<DictionaryEditor.Summary> edited = new AtomicReference<>();
    try {
      sink.write(
          out ->
              edited.set(
                  DictionaryEditor.edit(
                      dictionary, out, this::additionFor, options.keepsEarlier, source.workers())));
    } catch (LexiconException e) {
      throw e.remedies().contains(Remedy.NAME_ENCODING)
          ? new LexiconException(
              e.position(), e.problem() + "; name the dictionary's encoding in its XML declaration")
          : e;
    }
    finder.warn();
    if (forms > 0 && options.kind == InflectAs.FORMS) {
      columns.warn(source.workers());
      columns.warnOfOtherColumns(source.workers());
    } else if (forms > 0) {
      readings.warn(source.workers());
    }
    DictionaryEditor.Summary counts = requireNonNull(edited.get());
    return new Summary(counts.entries(), counts.inflected(), forms, finder.disagreeing());
  }

  private Optional<Addition> additionFor(Headword headword) {
    List<List<? extends WordForm>> found = finder.of(headword);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        options.kind == InflectAs.FORMS
            ? paradigm(found)
            : structure(headword, ImmutableList.copyOf(Iterables.concat(found))));
  }

  private Addition paradigm(List<List<? extends WordForm>> ofEntries) {
    Set<TaggedForm> rows = new LinkedHashSet<>();
    ofEntries.forEach(own -> rows.addAll(columns.withGrams(own)));
    forms += rows.size();
    return DictionaryRows.paradigm(rows);
  }

  private Addition structure(Headword headword, List<WordForm> found) {
    forms += found.size();
    Entry packed =
        Undecidable.reportFor(found.get(0).entry(), () -> readings.packed(found))
            .withName(headword.spelling());
    // The end of a headword such as a__1 must not pass for an entry's number.
    Entry named =
        packed.lexeme().equals(packed.name()) ? packed : packed.withName(packed.name() + "__1");
    return Addition.structure(
        named,
        source.style().notation(),
        notes == null ? List.of() : notes.of(headword.spelling(), found));
  }
}
