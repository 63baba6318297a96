package org.lexfactor;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.pack.Packer;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.model.Format;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.OverwriteGuard;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.io.Target;
import org.lexfactor.tasks.lexicon.LexiconJob;
import org.lexfactor.tasks.lexicon.Packing;

/** What a {@link Lexfactor} has been told. The grammars that it loads go by the same. */
record Settings(
    @Nullable LoadedHierarchy hierarchy,
    long maxReadings,
    List<String> orthPath,
    Warnings warnings,
    int threads,
    @Nullable Charset encoding,
    Restriction restriction,
    @Nullable FeaturePath by,
    boolean flat,
    boolean classes) {
  static final Settings DEFAULT =
      new Settings(
          null,
          Limits.READINGS,
          List.of(),
          Warnings.IGNORE,
          1,
          null,
          Restriction.NONE,
          null,
          false,
          false);

  /** The same settings, while one of them is changed. */
  final class Draft {
    @Nullable LoadedHierarchy hierarchy = hierarchy();
    long maxReadings = maxReadings();
    List<String> orthPath = orthPath();
    Warnings warnings = warnings();
    int threads = threads();
    @Nullable Charset encoding = encoding();
    Restriction restriction = restriction();
    @Nullable FeaturePath by = by();
    boolean flat = flat();
    boolean classes = classes();

    private Settings after(Consumer<Draft> change) {
      change.accept(this);
      checkState(
          restriction.kept().isEmpty() || !restriction.unfill(),
          "keeping leaves out the types that unfilling needs; use one of them");
      return new Settings(
          hierarchy,
          maxReadings,
          orthPath,
          warnings,
          threads,
          encoding,
          restriction,
          by,
          flat,
          classes);
    }
  }

  Settings with(Consumer<Draft> change) {
    return new Draft().after(change);
  }

  @Nullable TypeConstraints types() {
    return hierarchy == null ? null : hierarchy.types();
  }

  /** Returns the files that have been read, and must not be overwritten. */
  List<Path> inputs() {
    return hierarchy == null ? List.of() : hierarchy.files();
  }

  OverwriteGuard guard() {
    return new OverwriteGuard().reads(inputs());
  }

  LexiconSource.Options reading(SourceFormat from) {
    return new LexiconSource.Options(from, encoding, TypeConstraints.listsOf(types()), warnings);
  }

  /** Each call has threads of its own, which end with it. */
  <T> T withWorkers(Function<Workers, T> work) {
    try (Workers workers = new Workers(threads, warnings)) {
      return work.apply(workers);
    }
  }

  <T> T withJob(Function<LexiconJob, T> work) {
    checkState(
        hierarchy != null || !restriction.unfill(),
        "unfilling needs a hierarchy; call withTypes first");
    return withWorkers(
        workers ->
            work.apply(
                new LexiconJob(
                    types(), maxReadings, restriction.unfill(), workers, Progress.NONE)));
  }

  Packing.Summary pack(Lexicon lexicon, LexiconJob job, Target target) {
    Packer packer = flat ? Packer.FLAT : Packer.NESTED;
    return Packing.run(List.of(lexicon), by, restriction.dropped(), packer, job, target);
  }

  Packing.Summary packFile(Path file, Format format, Path output, LexiconJob job) {
    try (LexiconSource source = LexiconSource.of(file, reading(SourceFormat.UNKNOWN), true)) {
      LexiconSource.join(List.of(source));
      OverwriteGuard guard = guard().reads(source.hasFullForms() ? List.of(file) : List.of());
      guard.readsLexicon(file);
      Lexicon lexicon =
          source.withNotes(
              source.namedForTdl(source, () -> source.ignoresCase() || format == Format.TDL));
      return write(
          () -> guard.open(output, format),
          format,
          job.style().packed().withOrthPath(orthPath),
          target -> pack(lexicon, job, target));
    }
  }

  /** Writes the lexicon that some work makes. */
  <T> T write(Supplier<Sink> opener, Format format, OutputStyle plain, Function<Target, T> work) {
    checkArgument(
        !classes || format == Format.TDL, "only TDL has classes, and %s has none", format);
    OutputStyle style = plain.withUnfilled(restriction.unfill());
    return Sink.fill(
        opener.get(),
        sink ->
            classes
                ? Formats.writeClasses(sink, style, work)
                : Formats.write(sink, format, style, work));
  }
}
