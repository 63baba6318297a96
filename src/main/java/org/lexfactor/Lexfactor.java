package org.lexfactor;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lexfactor.EntryLists.asLexicon;
import static org.lexfactor.EntryLists.checked;
import static org.lexfactor.EntryLists.collect;

import com.google.common.collect.Iterables;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.grammar.GrammarLoader;
import org.lexfactor.grammar.HierarchyLoader;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Folding;
import org.lexfactor.model.Format;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Statistics;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Glob;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.Selection;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.lexicon.Expansion;
import org.lexfactor.tasks.lexicon.ExplanationReport;
import org.lexfactor.tasks.lexicon.LexiconComparison;
import org.lexfactor.tasks.lexicon.LexiconJob;
import org.lexfactor.tasks.lexicon.LexiconPass;
import org.lexfactor.tasks.lexicon.Modularization;
import org.lexfactor.tasks.lexicon.NewTypesFile;
import org.lexfactor.tasks.lexicon.Resolution;
import org.lexfactor.tasks.lexicon.Unification;
import org.lexfactor.tasks.preprocess.Preprocessing;

/**
 * Reads, transforms and writes lexicons. An instance holds only settings: it is immutable, and
 * several threads may share it.
 *
 * <p>Bad input, and input past a limit, is a {@link LexiconException}. A file that cannot be
 * written is an {@link UncheckedIOException}.
 */
public final class Lexfactor {
  private final Settings settings;

  private Lexfactor(Settings settings) {
    this.settings = settings;
  }

  private Lexfactor with(Consumer<Settings.Draft> change) {
    return new Lexfactor(settings.with(change));
  }

  /** Returns an instance without a hierarchy, which prints warnings to standard error. */
  public static Lexfactor create() {
    return new Lexfactor(Settings.DEFAULT).withWarnings(System.err::println);
  }

  /** Returns an instance that passes each warning, with its place, to a listener. */
  public Lexfactor withWarnings(Consumer<String> listener) {
    Warnings warnings =
        (position, message, remedies) ->
            listener.accept(new LexiconException(position, message, remedies).getMessage());
    return with(draft -> draft.warnings = warnings);
  }

  /** Returns an instance that unifies in the hierarchy of a grammar, or of a TDL or ALE file. */
  public Lexfactor withTypes(Path file) {
    LoadedHierarchy loaded =
        DeepStack.call(() -> HierarchyLoader.load(file, settings.encoding(), settings.warnings()));
    return with(draft -> draft.hierarchy = loaded);
  }

  /** Returns an instance that unifies in a grammar's hierarchy, as its compiled entries need. */
  public Lexfactor withTypesOf(Grammar grammar) {
    return with(draft -> draft.hierarchy = grammar.hierarchy());
  }

  /** Returns an instance that refuses to list more readings than this for one lexeme. */
  public Lexfactor withMaxReadings(long maxReadings) {
    checkArgument(maxReadings > 0, "the limit must be positive");
    return with(draft -> draft.maxReadings = maxReadings);
  }

  /**
   * Returns an instance that finds the spelling at this dotted path, in an {@link IndexedLexicon}
   * and for ALE.
   */
  public Lexfactor withOrthPath(String path) {
    return with(draft -> draft.orthPath = FeaturePath.parse(path).features());
  }

  /**
   * Returns an instance whose calls each work on so many threads, and not on one. No result depends
   * on the number. A stream stays on one.
   */
  public Lexfactor withThreads(int threads) {
    checkArgument(
        threads > 0 && threads <= Workers.MOST, "the threads must be from 1 to %s", Workers.MOST);
    return with(draft -> draft.threads = threads);
  }

  /**
   * Returns an instance that reads files in this encoding, unless they have a byte-order mark. Call
   * it before {@link #withTypes}, which reads at once.
   */
  public Lexfactor withEncoding(Charset encoding) {
    return with(draft -> draft.encoding = encoding);
  }

  /**
   * Returns an instance that writes entries which differ only in their strings as one class, in an
   * export too. It refuses to write any format but TDL.
   */
  public Lexfactor withClasses() {
    return with(draft -> draft.classes = true);
  }

  /** Returns an instance that packs and compiles into the paper's form: no groups inside cases. */
  public Lexfactor flat() {
    return with(draft -> draft.flat = true);
  }

  /**
   * Returns an instance that also cuts these dotted paths from each reading that it packs or
   * compiles.
   */
  public Lexfactor dropping(String... paths) {
    return with(draft -> draft.restriction = draft.restriction.dropping(parsed(paths)));
  }

  /**
   * Returns an instance that compiles only these paths, and any that it has been given before. They
   * may be cut at the front.
   *
   * @throws IllegalStateException if it unfills, which needs the types that this leaves out
   */
  public Lexfactor keeping(String... paths) {
    return with(draft -> draft.restriction = draft.restriction.keeping(parsed(paths)));
  }

  private static List<FeaturePath> parsed(String... paths) {
    return Arrays.stream(paths).map(FeaturePath::parse).toList();
  }

  /**
   * Returns an instance that leaves out what the hierarchy implies, when it packs, expands,
   * unifies, resolves or compiles. All but the last then need {@link #withTypes}, and so does
   * reading the result.
   *
   * @throws IllegalStateException if it keeps only some paths
   */
  public Lexfactor unfilling() {
    return with(draft -> draft.restriction = draft.restriction.unfilling(true));
  }

  /**
   * Returns an instance that packs and compares readings by the type or string at a dotted path,
   * and not by lexeme.
   */
  public Lexfactor groupingBy(String path) {
    return with(draft -> draft.by = FeaturePath.parse(path));
  }

  /**
   * Loads the grammar of an ACE configuration or LKB script, or of a folder that has one. It goes
   * by this instance's settings.
   */
  public Grammar grammar(Path configOrFolder) {
    return new Grammar(
        DeepStack.call(
            () -> GrammarLoader.load(configOrFolder, settings.encoding(), settings.warnings())),
        settings,
        DeriveOptions.DEFAULT.withMaxReadings(settings.maxReadings()),
        /* pairs= */ null,
        Choice.ALL);
  }

  /**
   * Reads any lexicon whole and indexes it, to list its forms and look words up. It goes by this
   * instance's settings.
   */
  public IndexedLexicon lexicon(Path file) {
    return DeepStack.call(() -> IndexedLexicon.read(file, SourceFormat.UNKNOWN, settings));
  }

  /** Does the same with a full-form lexicon of a given kind, whatever its content looks like. */
  public IndexedLexicon lexicon(Path file, DataFormat format) {
    return DeepStack.call(() -> IndexedLexicon.read(file, SourceFormat.of(format), settings));
  }

  /**
   * Reads a TDL or TEI file or an ALE listing, perhaps gzipped. Includes, addenda and letter sets
   * are no entries, and are refused.
   */
  public List<Entry> read(Path file) {
    return read(file, SourceFormat.UNKNOWN);
  }

  /**
   * Reads a full-form lexicon of a given kind, whatever its content looks like.
   *
   * @throws IllegalArgumentException if the kind has only sentences
   */
  public List<Entry> readForms(Path file, DataFormat format) {
    return read(file, SourceFormat.of(format));
  }

  private List<Entry> read(Path file, SourceFormat from) {
    return DeepStack.call(
        () -> EntryLists.read(() -> LexiconSource.of(file, settings.reading(from), false)));
  }

  /** Reads entries from text, as {@link #read} does from a file. */
  public List<Entry> parse(String text) {
    // A level of nesting takes at least two characters.
    return DeepStack.call(
        text.length() / 2,
        () ->
            EntryLists.read(
                () -> LexiconSource.of("<text>", text, settings.reading(SourceFormat.UNKNOWN))));
  }

  /** Splits every group into its independent groups. Nothing is unified. */
  public Entry modularize(Entry entry) {
    return DeepStack.call(entry.root().size(), () -> Modularizer.modularize(checked(entry)));
  }

  /**
   * Copies a TDL or TEI file in its own format and encoding, with nothing changed but the groups
   * that split. Comments, layout and classes stay. On failure an old file stays whole.
   *
   * @param output where to write, which may be the file itself
   * @param entries patterns, such as {@code lieb*}, for the entries to change; with none, all
   * @return how many entries and classes were rewritten
   */
  public long modularize(Path file, Path output, String... entries) {
    Selection selection = new Selection(Glob.all(entries), List.of());
    LexiconSource.Options how = settings.reading(SourceFormat.UNKNOWN.keepingDocuments());
    return DeepStack.call(
            () ->
                Modularization.editFile(
                    file, how, selection, format -> settings.guard().open(output, format)))
        .rewritten();
  }

  /** Shows each group's alternatives and cases, and its split or why it has none. */
  public String explain(Entry entry) {
    return DeepStack.call(entry.root().size(), () -> ExplanationReport.of(checked(entry)));
  }

  /** Counts an entry's groups, cases, size and combinations. Nothing is unified. */
  public Statistics statistics(Entry entry) {
    return DeepStack.call(entry.root().size(), () -> Modularizer.measure(checked(entry)));
  }

  /** Packs the readings of each lexeme into one entry, with groups inside cases where that pays. */
  public List<Entry> pack(List<Entry> entries) {
    return workOn(
        entries, job -> collect(target -> settings.pack(asLexicon(entries), job, target)));
  }

  /**
   * Packs a file into another. A packed table keeps how its lemmas and tags are spelled, which a
   * list of entries cannot. On failure an old file stays whole.
   */
  public void pack(Path file, Format format, Path output) {
    DeepStack.call(() -> settings.withJob(job -> settings.packFile(file, format, output, job)));
  }

  /** Packs the readings of each lexeme into the paper's form, with no groups inside cases. */
  public List<Entry> packFlat(List<Entry> entries) {
    return flat().pack(entries);
  }

  /** Returns an entry for each distinct reading, numbered across its lexeme. */
  public List<Entry> expand(List<Entry> entries) {
    return expand(entries, Folding.NONE, types -> {});
  }

  private List<Entry> expand(List<Entry> entries, Folding folding, Consumer<String> newTypes) {
    checkState(
        folding == Folding.NONE || settings.hierarchy() != null,
        "folding needs a hierarchy; call withTypes first");
    return workOn(
        entries,
        job ->
            collect(
                target ->
                    newTypes.accept(
                        Expansion.run(asLexicon(entries), job, folding, target).newTypes())));
  }

  /**
   * Does as {@link #expand}, but lets one type of the hierarchy stand for several where it can.
   *
   * @throws IllegalStateException if this instance has no hierarchy
   */
  public List<Entry> fold(List<Entry> entries) {
    return expand(entries, Folding.KNOWN_TYPES, types -> {});
  }

  /** Also makes the types that the hierarchy lacks for that, and defines them in a file of TDL. */
  public List<Entry> fold(List<Entry> entries, Path newTypes) {
    return Sink.fill(
        settings.guard().open(NewTypesFile.replaceable(newTypes)),
        sink -> expand(entries, Folding.NEW_TYPES, sink::write));
  }

  /**
   * Copies a grammar without its disjunctions and classes, for ACE or the LKB.
   *
   * @param folder a new or empty folder, or an earlier copy that has not been edited
   * @return for each instance that is written anew, the names of those that stand for it
   */
  public Map<String, List<String>> preprocess(Path configOrFolder, Path folder, Folding folding) {
    Function<Workers, Preprocessing.Summary> work =
        workers ->
            Preprocessing.run(
                configOrFolder,
                settings.encoding(),
                folding,
                settings.maxReadings(),
                folder,
                settings.guard(),
                workers);
    return DeepStack.call(() -> settings.withWorkers(work)).changes().names();
  }

  /**
   * Unifies two entries without unpacking them; their tags and group names are separate.
   *
   * @return the result under the first entry's name, or nothing if it has no reading
   */
  public Optional<Entry> unify(Entry entry, Entry other) {
    return workOn(
        List.of(entry, other),
        job -> Optional.ofNullable(Unification.of(checked(entry), checked(other), job)));
  }

  /**
   * Gives every node a type without subtypes, in each way that appropriateness allows.
   *
   * @return all resolvents as one entry, or nothing if there is none
   * @throws IllegalStateException if this instance has no hierarchy
   */
  public Optional<Entry> resolve(Entry entry) {
    checkState(settings.hierarchy() != null, "resolution needs a hierarchy; call withTypes first");
    return workOn(List.of(entry), job -> Optional.ofNullable(Resolution.of(checked(entry), job)));
  }

  /** Tells whether two lexicons hold the same readings, lexeme by lexeme. */
  public boolean haveSameReadings(List<Entry> a, List<Entry> b) {
    return workOn(
        Iterables.concat(a, b),
        job ->
            LexiconComparison.run(asLexicon(a), asLexicon(b), settings.by(), job).differing() == 0);
  }

  /** Returns entries as a whole document. */
  public String format(List<Entry> entries, Format format) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    write(entries, format, () -> Sink.of("<text>", text));
    return text.toString(UTF_8);
  }

  /**
   * Writes entries as UTF-8, gzipped if the name ends in {@code .gz}. On failure an old file stays
   * whole. A file of the hierarchy is refused.
   */
  public void write(List<Entry> entries, Format format, Path file) {
    write(entries, format, () -> settings.guard().open(file, format));
  }

  private void write(List<Entry> entries, Format format, Supplier<Sink> opener) {
    OutputStyle style = OutputStyle.of(settings.types()).withOrthPath(settings.orthPath());
    workOn(
        entries,
        job ->
            settings.write(
                opener,
                format,
                style,
                target -> LexiconPass.copy(asLexicon(entries), job.workers(), target)));
  }

  /** Small entries stay on the caller's thread, unless the constraints of types may deepen them. */
  private <T> T workOn(Iterable<Entry> entries, Function<LexiconJob, T> work) {
    long size = settings.hierarchy() == null ? 0 : Long.MAX_VALUE;
    for (Iterator<Entry> rest = entries.iterator(); rest.hasNext() && size <= DeepStack.SHALLOW; ) {
      size += rest.next().root().size();
    }
    return DeepStack.call(size, () -> settings.withJob(work));
  }
}
