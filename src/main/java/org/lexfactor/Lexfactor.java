package org.lexfactor;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Statement;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.pack.Packer;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.grammar.GrammarLoader;
import org.lexfactor.grammar.HierarchyLoader;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.nodes.GroupLengths;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.OverwriteGuard;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.io.Target;
import org.lexfactor.tasks.lexicon.Expansion;
import org.lexfactor.tasks.lexicon.LexiconComparison;
import org.lexfactor.tasks.lexicon.LexiconJob;
import org.lexfactor.tasks.lexicon.LexiconPass;
import org.lexfactor.tasks.lexicon.Packing;
import org.lexfactor.tasks.lexicon.Resolution;
import org.lexfactor.tasks.lexicon.Unification;

/**
 * Reads, transforms and writes lexicons. An instance holds only settings: it is immutable, and
 * several threads may share it.
 *
 * <p>Bad input, and input past a limit, is a {@link LexiconException}. A file that cannot be
 * written is an {@link UncheckedIOException}.
 */
public final class Lexfactor {
  private final @Nullable LoadedHierarchy hierarchy;
  private final long maxReadings;
  private final List<String> orthPath;
  private final Warnings warnings;

  private Lexfactor(
      @Nullable LoadedHierarchy hierarchy,
      long maxReadings,
      List<String> orthPath,
      Warnings warnings) {
    this.orthPath = orthPath;
    this.hierarchy = hierarchy;
    this.maxReadings = maxReadings;
    this.warnings = warnings;
  }

  /** Returns an instance without a hierarchy, which prints warnings to standard error. */
  public static Lexfactor create() {
    return new Lexfactor(null, Limits.READINGS, List.of(), Warnings.IGNORE)
        .withWarnings(System.err::println);
  }

  /** Returns an instance that passes each warning, with its place, to a listener. */
  public Lexfactor withWarnings(Consumer<String> listener) {
    return new Lexfactor(
        hierarchy,
        maxReadings,
        orthPath,
        (position, message, remedies) ->
            listener.accept(new LexiconException(position, message, remedies).getMessage()));
  }

  /** Returns an instance that unifies in the hierarchy of a grammar, or of a TDL or ALE file. */
  public Lexfactor withTypes(Path file) {
    return new Lexfactor(
        DeepStack.call(() -> HierarchyLoader.load(file, null, warnings)),
        maxReadings,
        orthPath,
        warnings);
  }

  /** Returns an instance that unifies in a grammar's hierarchy, as its compiled entries need. */
  public Lexfactor withTypesOf(Grammar grammar) {
    return new Lexfactor(grammar.hierarchy(), maxReadings, orthPath, warnings);
  }

  private @Nullable TypeConstraints types() {
    return hierarchy == null ? null : hierarchy.types();
  }

  /** Returns the files that this instance has read, and must not overwrite. */
  private List<Path> inputs() {
    return hierarchy == null ? List.of() : hierarchy.files();
  }

  /** Returns an instance that refuses to list more readings than this for one lexeme. */
  public Lexfactor withMaxReadings(long maxReadings) {
    checkArgument(maxReadings > 0, "the limit must be positive");
    return new Lexfactor(hierarchy, maxReadings, orthPath, warnings);
  }

  /** Returns an instance that, in ALE, files each reading under the word at this dotted path. */
  public Lexfactor withOrthPath(String path) {
    return new Lexfactor(hierarchy, maxReadings, FeaturePath.parse(path).features(), warnings);
  }

  /** Loads the grammar of an ACE configuration or LKB script, or of a folder that has one. */
  public Grammar grammar(Path configOrFolder) {
    return new Grammar(
        DeepStack.call(() -> GrammarLoader.load(configOrFolder, null, warnings)),
        inputs(),
        DeriveOptions.DEFAULT.withMaxReadings(maxReadings),
        /* pairs= */ null,
        List.of(),
        warnings);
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
    return DeepStack.call(() -> entries(() -> LexiconSource.of(file, sourceOptions(from), false)));
  }

  /** Reads entries from text, as {@link #read} does from a file. */
  public List<Entry> parse(String text) {
    // A level of nesting takes at least two characters.
    return DeepStack.call(
        text.length() / 2,
        () -> entries(() -> LexiconSource.of("<text>", text, sourceOptions(SourceFormat.UNKNOWN))));
  }

  private LexiconSource.Options sourceOptions(SourceFormat from) {
    return new LexiconSource.Options(from, null, TypeConstraints.listsOf(types()), warnings);
  }

  private List<Entry> entries(Supplier<LexiconSource> opener) {
    return collect(
        (job, target) -> {
          try (LexiconSource source = opener.get()) {
            source.forEach(statement -> target.prepare(statement).run());
          }
        });
  }

  /** Splits every group into its independent groups. Nothing is unified. */
  public Entry modularize(Entry entry) {
    return DeepStack.call(entry.root().size(), () -> Modularizer.modularize(checked(entry)));
  }

  /** Packs the readings of each lexeme into one entry, with groups inside cases where that pays. */
  public List<Entry> pack(List<Entry> entries) {
    return pack(entries, Packer.NESTED);
  }

  private List<Entry> pack(List<Entry> entries, Packer packer) {
    return workOn(
        entries,
        () ->
            collect(
                (job, target) ->
                    Packing.run(List.of(lexicon(entries)), null, List.of(), packer, job, target)));
  }

  /** Packs the readings of each lexeme into the paper's form, with no groups inside cases. */
  public List<Entry> packFlat(List<Entry> entries) {
    return pack(entries, Packer.FLAT);
  }

  /** Returns an entry for each distinct reading, numbered across its lexeme. */
  public List<Entry> expand(List<Entry> entries) {
    return workOn(
        entries, () -> collect((job, target) -> Expansion.run(lexicon(entries), job, target)));
  }

  /**
   * Unifies two entries without unpacking them; their tags and group names are separate.
   *
   * @return the result under the first entry's name, or nothing if it has no reading
   */
  public Optional<Entry> unify(Entry entry, Entry other) {
    return workOn(
        List.of(entry, other),
        () -> Optional.ofNullable(Unification.of(checked(entry), checked(other), job())));
  }

  /**
   * Gives every node a type without subtypes, in each way that appropriateness allows.
   *
   * @return all resolvents as one entry, or nothing if there is none
   * @throws IllegalStateException if this instance has no hierarchy
   */
  public Optional<Entry> resolve(Entry entry) {
    if (hierarchy == null) {
      throw new IllegalStateException("resolution needs a hierarchy; call withTypes first");
    }
    return DeepStack.call(() -> Optional.ofNullable(Resolution.of(checked(entry), job())));
  }

  /** Tells whether two lexicons hold the same readings, lexeme by lexeme. */
  public boolean haveSameReadings(List<Entry> a, List<Entry> b) {
    return workOn(
        Iterables.concat(a, b),
        () -> LexiconComparison.run(lexicon(a), lexicon(b), null, job()).differing() == 0);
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
    write(entries, format, () -> new OverwriteGuard().reads(inputs()).open(file, format));
  }

  private void write(List<Entry> entries, Format format, Supplier<Sink> opener) {
    OutputStyle style = OutputStyle.of(types()).withOrthPath(orthPath);
    workOn(
        entries,
        () ->
            Sink.fill(
                opener.get(),
                sink ->
                    Formats.write(
                        sink,
                        format,
                        style,
                        target -> LexiconPass.copy(lexicon(entries), job().workers(), target))));
  }

  private LexiconJob job() {
    return LexiconJob.plain(types(), maxReadings, new Workers(1, warnings));
  }

  private List<Entry> collect(BiConsumer<LexiconJob, Target> work) {
    List<Entry> entries = new ArrayList<>();
    Target target =
        statement -> {
          if (statement instanceof Statement.Definition definition) {
            return () -> entries.add(definition.entry());
          }
          statement.refuseIfOnlyTdl(
              (position, what) ->
                  new LexiconException(position, "a list of entries cannot hold " + what));
          return () -> {};
        };
    work.accept(job(), target);
    return List.copyOf(entries);
  }

  /** Small entries stay on the caller's thread, unless the constraints of types may deepen them. */
  private <T> T workOn(Iterable<Entry> entries, Supplier<T> work) {
    if (hierarchy != null) {
      return DeepStack.call(work);
    }
    long size = 0;
    for (Iterator<Entry> rest = entries.iterator(); rest.hasNext() && size <= DeepStack.SHALLOW; ) {
      size += rest.next().root().size();
    }
    return DeepStack.call(size, work);
  }

  private static Lexicon lexicon(List<Entry> entries) {
    entries.forEach(Lexfactor::checked);
    return Lexicon.of(
        entries.stream().anyMatch(Entry::ignoresCase),
        action -> entries.forEach(entry -> action.accept(new Statement.Definition(entry))));
  }

  /** An entry that was built in memory has not been through a reader's checks. */
  private static Entry checked(Entry entry) {
    GroupLengths lengths = new GroupLengths();
    for (Disjunction disjunction : Nodes.all(Disjunction.class, entry.root())) {
      if (disjunction.group() != null) {
        lengths.check(disjunction.group(), disjunction.disjuncts().size(), entry.position());
      }
    }
    return entry;
  }
}
