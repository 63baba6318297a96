package org.lexfactor.cli;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.derive.DeriveOptions;
import org.lexfactor.format.Input;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.grammar.GrammarLoader;
import org.lexfactor.grammar.HierarchyLoader;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.io.Formats;
import org.lexfactor.io.LexiconSource;
import org.lexfactor.io.OutputStyle;
import org.lexfactor.io.OverwriteGuard;
import org.lexfactor.io.Selection;
import org.lexfactor.io.Sink;
import org.lexfactor.io.Target;
import org.lexfactor.model.Format;
import org.lexfactor.model.Position;
import org.lexfactor.names.Names;
import org.lexfactor.pass.GrammarJob;
import org.lexfactor.threads.Progress;
import org.lexfactor.threads.Workers;
import org.lexfactor.unify.TypeConstraints;

/** The files and threads of one run of a command. */
final class Session implements AutoCloseable {
  private static final String STDIN = "<stdin>";

  private final LexiconCommand options;
  private final Console console;
  private final Workers workers;
  private final Selection selection;
  private final Closer resources = Closer.create();
  private final List<Sink> sinks = new ArrayList<>();
  private final OverwriteGuard guard = new OverwriteGuard();
  private boolean readStandardInput;
  private boolean keepOldFiles;

  Session(LexiconCommand options, Console console) {
    this.options = options;
    this.console = console;
    this.workers = new Workers(options.threads, console);
    this.selection = new Selection(options.entries);
    resources.register((Closeable) workers::close);
  }

  Workers workers() {
    return workers;
  }

  Selection selection() {
    return selection;
  }

  /** A bar would garble output that goes to the same terminal. */
  Progress progress() {
    return options.quiet || writesToTerminal() ? Progress.NONE : console;
  }

  private boolean writesToTerminal() {
    return options.output.equals(LexiconCommand.STANDARD) && console.isOutputTerminal();
  }

  /** Opens an input, which can be read more than once if that is asked for. */
  LexiconSource open(
      Path file, InputOptions input, @Nullable TypeConstraints types, boolean again) {
    LexiconSource.Options how =
        new LexiconSource.Options(
            input.from, options.encoding, TypeConstraints.listsOf(types), workers);
    guard.readsLexicon(source(file));
    boolean twice = again || selection.looksAhead();
    return resources.register(
        file.equals(LexiconCommand.STANDARD)
            ? LexiconSource.of(STDIN, console.in(), how, twice)
            : LexiconSource.of(file, how, twice));
  }

  /**
   * Returns the file behind an input. The shell may have redirected the standard one from a file.
   */
  private Path source(Path input) {
    if (!input.equals(LexiconCommand.STANDARD)) {
      return input;
    }
    if (readStandardInput) {
      throw LexiconCommand.usage("standard input can be named only once");
    }
    readStandardInput = true;
    return Path.of("/dev/stdin");
  }

  /** Reads a word list or a table, whose stray bytes are taken to be from Windows. */
  void read(Path file, Input.Reading reading) {
    guard.reads(List.of(source(file)));
    try (Input input =
        file.equals(LexiconCommand.STANDARD)
            ? Input.of(STDIN, console.in(), options.encoding)
            : Input.of(file, options.encoding)) {
      reading.read(input.tolerant(workers));
    } catch (IOException e) {
      throw Input.unreadable(new Position(file.toString(), 0, 0), e);
    }
  }

  @Nullable TypeConstraints types(@Nullable Path file) {
    if (file == null) {
      return null;
    }
    LoadedHierarchy hierarchy = HierarchyLoader.load(file, options.encoding, workers);
    guard.reads(hierarchy.files());
    return hierarchy.types();
  }

  GrammarJob grammar(Path path, DeriveOptions how) {
    LoadedGrammar grammar = GrammarLoader.load(path, options.encoding, workers);
    guard.reads(grammar.sources().files());
    return GrammarJob.of(grammar, how, List.of(selection), workers, progress());
  }

  OverwriteGuard guard() {
    return guard;
  }

  /** Opens the output of {@code -o} for a table or a report. */
  Sink sink() {
    return sink(options.output);
  }

  /** Opens the output of {@code -o} for a lexicon. */
  Sink sink(Format format) {
    return sink(options.output, file -> guard.open(file, format));
  }

  TableFormat format(TableOptions table) {
    Optional<TableFormat> named =
        Optional.ofNullable(table.to)
            .or(() -> TableFormat.ofExtension(Formats.extension(options.output)));
    if (named.isEmpty()) {
      warnOfExtension(TableFormat.TSV);
    }
    return named.orElse(writesToTerminal() ? TableFormat.TEXT : TableFormat.TSV);
  }

  Sink sink(Path file) {
    return sink(file, guard::open);
  }

  private Sink sink(Path file, Function<Path, Sink> opener) {
    Sink sink =
        file.equals(LexiconCommand.STANDARD)
            ? Sink.of("standard output", console.out())
            : opener.apply(file);
    resources.register((Closeable) sink::close);
    sinks.add(sink);
    return sink;
  }

  /** Returns the output format: the one asked for, else the file's, else the usual one. */
  Format format(OutputOptions output, Format usual) {
    return output.to != null ? output.to : Formats.ofExtension(options.output).orElse(usual);
  }

  /** Writes the lexicon that some work makes to the output. */
  <T> T write(OutputOptions output, Format usual, OutputStyle style, Function<Target, T> work) {
    Format format = settle(output, usual);
    return Formats.write(sink(format), format, output.applyTo(style), work);
  }

  /** Writes likewise, with classes, which only TDL has. */
  <T> T writeClasses(
      OutputOptions output, Format usual, OutputStyle style, Function<Target, T> work) {
    Format format = settle(output, usual);
    if (format != Format.TDL) {
      throw LexiconCommand.usage(
          "--classes is for TDL, but the output is "
              + Names.fold(format.name())
              + "; leave it out, or use --to tdl");
    }
    return Formats.writeClasses(sink(format), style, work);
  }

  /** Returns the output format, with a warning if the file's name promises another. */
  Format settle(OutputOptions output, Format usual) {
    Format format = format(output, usual);
    if (output.to == null && Formats.ofExtension(options.output).isEmpty()) {
      warnOfExtension(format);
    }
    return format;
  }

  void warnOfExtension(Enum<?> format) {
    if (!Formats.extension(options.output).isEmpty() && !outputIsInput()) {
      workers.warn(
          Position.NONE,
          "the extension of "
              + options.output
              + " names no format, so it gets "
              + Names.fold(format.name())
              + "; choose one with --to");
    }
  }

  private boolean outputIsInput() {
    return !options.output.equals(LexiconCommand.STANDARD) && guard.isInput(options.output);
  }

  /** Refuses a selection of nothing, where that would replace something of worth. */
  void checkSelection() {
    if (selection.foundNothing()) {
      selection.warnOfUnused(workers);
      throw LexiconCommand.usage("nothing is selected, so " + options.output + " stays as it was");
    }
  }

  /** Lets the run end without replacing any file. */
  void keepOldFiles() {
    keepOldFiles = true;
  }

  void commit() {
    selection.warnOfUnused(workers);
    if (selection.foundNothing() && outputIsInput()) {
      throw LexiconCommand.usage(
          "nothing is selected, and " + options.output + " is an input, so it stays as it was");
    }
    // No file takes its place before all are written.
    sinks.forEach(Sink::finish);
    if (!keepOldFiles) {
      sinks.forEach(Sink::commit);
    }
  }

  @Override
  public void close() {
    try {
      resources.close();
    } catch (IOException e) {
      throw Input.unreadable(Position.NONE, e);
    }
  }
}
