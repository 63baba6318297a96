package org.lexfactor;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.DataReader;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Entry;
import org.lexfactor.model.FormFormat;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.lookup.WordLookup;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.check.Checker;
import org.lexfactor.tasks.check.LackingFile;
import org.lexfactor.tasks.diff.Comparison;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormListing;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.FullFormTarget;
import org.lexfactor.tasks.inflect.InflectAs;
import org.lexfactor.tasks.inflect.Inflecting;
import org.lexfactor.tasks.io.OverwriteGuard;
import org.lexfactor.tasks.io.Selection;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.TableTarget;
import org.lexfactor.tasks.lookup.WholeReadings;

/**
 * Asks a {@link Grammar} or an {@link IndexedLexicon} what both can answer. It remembers what it
 * has worked out, and several threads may use it.
 */
final class Questions {
  private final Settings settings;
  private final List<Path> files;
  private final Lazy<FormSource> source;
  private final Supplier<WordLookup> lookup;

  /** Takes the files that must not be overwritten, and what prepares the source on first use. */
  Questions(Settings settings, List<Path> files, Function<Warnings, FormSource> maker) {
    this.settings = settings;
    this.files = files;
    source = new Lazy<>(maker, settings.warnings());
    lookup = source.then(FormSource::lookup);
  }

  Lazy<FormSource> source() {
    return source;
  }

  /** Does some work on the threads that the settings allow. */
  <T> T run(Function<FormSource, T> work) {
    return run(source, work);
  }

  <T> T run(Supplier<? extends FormSource> other, Function<FormSource, T> work) {
    return DeepStack.call(
        () -> settings.withWorkers(workers -> work.apply(other.get().on(workers))));
  }

  OverwriteGuard guard() {
    return settings.guard().reads(files);
  }

  FormColumns columns(String... paths) {
    return new FormColumns(Arrays.stream(paths).map(FeaturePath::parse).toList(), source.get());
  }

  <R> Stream<R> forms(BiFunction<WordForm, List<String>, R> row, String... paths) {
    FormColumns columns = columns(paths);
    return new FormListing(source.get(), columns).lazily().map(one -> row(one, columns, row));
  }

  <R> List<R> sample(
      int size, long seed, BiFunction<WordForm, List<String>, R> row, String... paths) {
    checkArgument(size >= 0, "a sample cannot have %s forms", size);
    FormColumns columns = columns(paths);
    List<WordForm> drawn = new ArrayList<>();
    run(forms -> forms.sample(size, seed)).forEach(drawn::addAll);
    return rows(drawn, columns, row);
  }

  List<FormCount> count() {
    return run(FormSource::count).stream()
        .map(
            one ->
                new FormCount(
                    one.entry().name(),
                    Optional.ofNullable(one.count().number()),
                    one.isWhole() && one.hidden().isEmpty()))
        .toList();
  }

  List<WordForm> find(String word) {
    return lookup.get().forms(word, settings.warnings());
  }

  <R> List<R> lookup(String word, BiFunction<WordForm, List<String>, R> row, String... paths) {
    FormColumns columns = columns(paths);
    return rows(columns.distinct(find(word)), columns, row);
  }

  private <R> List<R> rows(
      List<? extends WordForm> forms,
      FormColumns columns,
      BiFunction<WordForm, List<String>, R> row) {
    List<R> rows = forms.stream().map(one -> row(one, columns, row)).toList();
    if (!rows.isEmpty()) {
      columns.warn(settings.warnings());
    }
    return rows;
  }

  private static <R> R row(
      WordForm form, FormColumns columns, BiFunction<WordForm, List<String>, R> row) {
    return row.apply(form, List.copyOf(columns.values(form)));
  }

  Optional<String> whyUnknown(String word) {
    WordLookup finder = lookup.get();
    return DeepStack.call(() -> finder.whyUnknown(word));
  }

  List<Entry> readings(String word) {
    Typing typing = source.get().typing();
    boolean unfills = settings.restriction().unfill();
    checkState(
        !unfills || typing.signature().isHierarchy(),
        "unfilling needs a hierarchy; call withTypes first");
    List<WordForm> forms = find(word);
    return DeepStack.call(() -> new WholeReadings(typing, unfills).of(forms));
  }

  void write(FormFormat format, Path file, String... paths) {
    FormColumns columns = columns(paths);
    run(
        forms ->
            Sink.fill(
                guard().open(file),
                sink -> FullFormTarget.write(forms, columns, format, sink, FormListing::run)));
  }

  /** As in the command, the entries that some choice leaves out stay as they are. */
  Inflector inflector(Supplier<? extends FormSource> words, Choice entries) {
    boolean keepsEarlier = !entries.selections().stream().allMatch(Selection::takesAll);
    return new Inflector(
        this,
        words,
        new Inflecting.Options(
            InflectAs.FORMS, List.of(), settings.restriction().unfill(), keepsEarlier));
  }

  /** Takes the source as a check needs it, and the pairs with which that spells a lemma's forms. */
  CheckReport check(
      Supplier<? extends FormSource> checked,
      PairChoice pairs,
      @Nullable DataFormat format,
      @Nullable Path lacking,
      Path... data) {
    Function<Path, Input> opener = file -> Input.of(file, settings.encoding());
    Checker.Result result =
        run(
            checked,
            forms ->
                Checker.check(
                    forms,
                    pairs,
                    DataReader.readAll(List.of(data), opener, format, settings.warnings()),
                    remedies -> ""));
    if (lacking != null) {
      try (Sink sink = guard().reads(List.of(data)).open(lacking)) {
        LackingFile.checkReplaceable(lacking);
        LackingFile.write(result.lacking(), lacking, sink, settings.warnings());
        sink.commit();
      }
    }
    return result.report();
  }

  List<Grammar.Change> diff(Questions newer) {
    return run(
        old -> {
          // Its warnings wait their turn among this one's, whichever thread gives them.
          Warnings inTurn =
              (place, message, remedies) ->
                  old.workers()
                      .inOrder(() -> newer.settings.warnings().warn(place, message, remedies));
          return changes(
              new Comparison.OfForms(old),
              newer.source.get().on(new Workers(1, inTurn)),
              entry -> true);
        });
  }

  /** Leaves out the rows of the entries that some selections do not take. */
  List<Grammar.Change> diffFrom(Path table, List<Selection> selections) {
    FormTable old = TableReader.read(Input.of(table, settings.encoding()), settings.warnings());
    return run(
        forms -> {
          Set<String> names =
              new HashSet<>(Lists.transform(forms.entries(), one -> Names.fold(one.name())));
          Predicate<Entry> isSelected =
              entry ->
                  names.contains(Names.fold(entry.name()))
                      || selections.stream().allMatch(one -> one.selects(entry));
          return changes(new Comparison.OfTable(old), forms, isSelected);
        });
  }

  private List<Grammar.Change> changes(
      Comparison.Side old, FormSource newer, Predicate<Entry> isSelected) {
    Comparison.Side other = new Comparison.OfForms(newer);
    boolean hasTags = Comparison.columns(old, other).contains(FormTable.TAG);
    List<Grammar.Change> changes = new ArrayList<>();
    TableTarget target =
        rows -> () -> rows.forEach(row -> changes.add(change(row.cells(), hasTags)));
    Comparison.run(old, other, isSelected, settings.warnings(), target);
    return List.copyOf(changes);
  }

  private static Grammar.Change change(List<String> cells, boolean hasTags) {
    Splitter steps = Splitter.on(' ').omitEmptyStrings().limit(hasTags ? 1 : Integer.MAX_VALUE);
    return new Grammar.Change(
        cells.get(0), cells.get(1), cells.get(2), steps.splitToList(cells.get(3)), cells.get(4));
  }
}
