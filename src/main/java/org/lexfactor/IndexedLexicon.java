package org.lexfactor;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lexfactor.format.Input;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.readings.StatedValue;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Folding;
import org.lexfactor.model.FormFormat;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.index.IndexBuilder;
import org.lexfactor.morphology.index.LexiconIndex;
import org.lexfactor.morphology.index.LexiconPart;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.audit.Auditor;
import org.lexfactor.tasks.classes.ClassFinder;
import org.lexfactor.tasks.classes.LexemeReader;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.importing.ImportOutputs;
import org.lexfactor.tasks.importing.Importing;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OverwriteGuard;
import org.lexfactor.tasks.io.Selection;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.lexicon.NewTypesFile;

/**
 * A lexicon that is indexed by its stems and classes, and which of its forms are wanted. It is
 * immutable, and several threads may look words up in it. Get one from {@link Lexfactor#lexicon}.
 *
 * <p>Each of {@link #withEntries}, {@link #withStems}, {@link #where} and {@link #having} narrows
 * what is left, and keeps the index. No method overwrites the lexicon's file.
 */
public final class IndexedLexicon {
  /**
   * A form of a lexeme.
   *
   * @param form its words, with spaces between them
   * @param entry the lexeme's name, which in a table is its lemma
   * @param tag as the table spells it; empty if the lexicon is no table, and no packing of one
   * @param values the value at each distinct path that was asked for; empty where there is none
   */
  public record Row(String form, String entry, String tag, List<String> values) {}

  private final Path file;
  private final LexiconIndex index;
  private final Settings settings;
  private final Choice entries;
  private final List<String> where;
  private final List<StatedValue> stated;
  final Questions questions;

  private IndexedLexicon(
      Path file,
      LexiconIndex index,
      Settings settings,
      Choice entries,
      List<String> where,
      List<StatedValue> stated) {
    this.file = file;
    this.index = index;
    this.settings = settings;
    this.entries = entries;
    this.where = where;
    this.stated = stated;
    questions = new Questions(settings, List.of(file), this::prepare);
  }

  static IndexedLexicon read(Path file, SourceFormat from, Settings settings) {
    IndexBuilder.Options how =
        new IndexBuilder.Options(settings.hierarchy(), settings.orthPath(), settings.maxReadings());
    try (LexiconSource source = LexiconSource.of(file, settings.reading(from), false)) {
      LexiconIndex index = LexiconForms.index(source, how, settings.warnings());
      return new IndexedLexicon(file, index, settings, Choice.ALL, List.of(), List.of());
    }
  }

  private FormSource prepare(Warnings listener) {
    LexiconPart part = index.whole();
    for (Selection selection : entries.selections()) {
      part = LexiconForms.selected(part, selection);
      selection.warnOfUnused(listener);
    }
    return new LexiconForms(
        String.valueOf(file.getFileName()),
        part.narrow(where, stated, listener),
        new Workers(1, listener),
        Progress.NONE);
  }

  /** Returns the lexicon with only the entries that match a pattern, such as {@code dog*}. */
  public IndexedLexicon withEntries(String... patterns) {
    return new IndexedLexicon(file, index, settings, entries.withEntries(patterns), where, stated);
  }

  /** Returns the lexicon with only the entries whose lemma or spelling matches a pattern. */
  public IndexedLexicon withStems(String... patterns) {
    return new IndexedLexicon(file, index, settings, entries.withStems(patterns), where, stated);
  }

  /** Returns the lexicon with only the forms that unify with a TDL description. */
  public IndexedLexicon where(String description) {
    List<String> all = Stream.concat(where.stream(), Stream.of(description)).toList();
    return new IndexedLexicon(file, index, settings, entries, all, stated);
  }

  /**
   * Returns the lexicon with only the forms that state a value, at a path that may be cut in front.
   */
  public IndexedLexicon having(String path, String value) {
    StatedValue more = new StatedValue(FeaturePath.parse(path), value);
    List<StatedValue> all = Stream.concat(stated.stream(), Stream.of(more)).toList();
    return new IndexedLexicon(file, index, settings, entries, where, all);
  }

  /** Returns each distinct row, with its values at some paths, which may be cut in front. */
  public Stream<Row> forms(String... paths) {
    return questions.forms(IndexedLexicon::row, paths);
  }

  /** Counts what {@link #forms} gives for each lexeme. */
  public List<FormCount> count() {
    return questions.count();
  }

  /** Returns so many distinct rows at random, or all if there are fewer. */
  public List<Row> sample(int size, long seed, String... paths) {
    return questions.sample(size, seed, IndexedLexicon::row, paths);
  }

  /** Returns the rows of a word, in any case; none if it is unknown. */
  public List<Row> lookup(String word, String... paths) {
    return questions.lookup(word, IndexedLexicon::row, paths);
  }

  private static Row row(WordForm form, List<String> values) {
    return new Row(form.spelling(), form.entry().name(), form.label(), values);
  }

  /** Returns a word's whole structures, packed into one entry for each lexeme. */
  public List<Entry> readings(String word) {
    return questions.readings(word);
  }

  /**
   * Writes the forms with their lemmas and tags. On failure an old file stays whole.
   *
   * @param paths those whose values stand in the place of the tags, if any
   */
  public void write(FormFormat format, Path output, String... paths) {
    questions.write(format, output, paths);
  }

  /**
   * Returns the inflection classes, the largest first.
   *
   * @param paths those whose values stand in the place of the tags, if any
   */
  public List<InflectionClass> paradigms(String... paths) {
    FormColumns columns = questions.columns(paths);
    return questions.run(
        forms -> ClassFinder.find(new LexemeReader((LexiconForms) forms, columns)));
  }

  /**
   * Returns the {@code odd} forms, {@code extra} forms and {@code gap}s of the lexemes that nearly
   * inflect like a large class, the likeliest slips first. The classes are those of all entries.
   *
   * @param paths those whose values stand in the place of the tags, if any
   */
  public List<CheckReport.Problem> audit(String... paths) {
    FormColumns columns = questions.columns(paths);
    return questions.run(forms -> Auditor.audit((LexiconForms) forms, columns).problems());
  }

  /** Holds the lexicon to sentences and full forms, whose kinds are told from their content. */
  public CheckReport check(Path... files) {
    return questions.check(questions.source(), PairChoice.TIED, null, null, files);
  }

  /** Does the same with files of a given kind. */
  public CheckReport check(DataFormat format, Path... files) {
    return questions.check(questions.source(), PairChoice.TIED, format, null, files);
  }

  /** Does as {@link #check}, and saves the rows of the lemmas that the lexicon lacks as a table. */
  public CheckReport saveLacking(Path table, Path... files) {
    return questions.check(questions.source(), PairChoice.TIED, null, table, files);
  }

  /** Returns what adds its forms to a TEI dictionary. */
  public Inflector inflector() {
    return questions.inflector(questions.source(), entries);
  }

  /** Returns a map for {@link #importInto} to fill in, with a line for each value of the tags. */
  public String draftMap(Grammar grammar) {
    return questions.run(
        table -> Importing.draft((LexiconForms) table, grammar.loaded, settings.maxReadings()));
  }

  /**
   * Writes the rows as plain entries for a grammar. On failure an old file stays whole, and a file
   * of the grammar is refused.
   *
   * @param map TDL with a description for each value of the tags
   * @return how many entries were written
   * @throws IllegalArgumentException if the folding is to make types, which needs a file for them
   */
  public long importInto(Grammar grammar, Path map, Path output, Folding folding) {
    checkArgument(folding != Folding.NEW_TYPES, "name a file for the new types");
    return imported(grammar, map, output, folding, guard(grammar, map)).entries();
  }

  /** Also makes the types that the hierarchy lacks for folding, and defines them in a file. */
  public long importInto(Grammar grammar, Path map, Path output, Path newTypes) {
    OverwriteGuard guard = guard(grammar, map);
    return Sink.fill(
        guard.open(NewTypesFile.replaceable(newTypes)),
        types -> {
          Importing.Summary summary = imported(grammar, map, output, Folding.NEW_TYPES, guard);
          types.write(summary.newTypes());
          return summary.entries();
        });
  }

  private OverwriteGuard guard(Grammar grammar, Path map) {
    return questions.guard().reads(grammar.loaded.sources().files()).reads(List.of(map));
  }

  private Importing.Summary imported(
      Grammar grammar, Path map, Path output, Folding folding, OverwriteGuard guard) {
    ImportOutputs.checkEntries(output, grammar.loaded);
    try (Input tags = Input.of(map, null)) {
      return Sink.fill(
          guard.open(output),
          sink ->
              questions.run(
                  table ->
                      Importing.run(
                          (LexiconForms) table,
                          grammar.loaded,
                          tags,
                          folding,
                          settings.maxReadings(),
                          sink)));
    }
  }

  /** Returns the forms that differ in a newer lexicon. A change has the tag as its one rule. */
  public List<Grammar.Change> diff(IndexedLexicon newer) {
    return questions.diff(newer.questions);
  }

  /** Returns the spellings that differ in a newer grammar. */
  public List<Grammar.Change> diff(Grammar newer) {
    return questions.diff(newer.questions);
  }

  /** Returns the forms that differ from an older table, in the columns that this has. */
  public List<Grammar.Change> diffFrom(Path table) {
    return questions.diffFrom(table, entries.selections());
  }
}
