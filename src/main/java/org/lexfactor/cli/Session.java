package org.lexfactor.cli;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.lexfactor.format.Input;
import org.lexfactor.fs.readings.StatedValue;
import org.lexfactor.model.Format;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.index.IndexBuilder;
import org.lexfactor.morphology.index.LexiconIndex;
import org.lexfactor.morphology.index.LexiconPart;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.OverwriteGuard;
import org.lexfactor.tasks.io.Selection;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.io.Target;

/** One run of a command: its threads, and what it reads and writes. */
final class Session implements AutoCloseable {
  private final Workers workers;
  private final Selection selection;
  private final Progress progress;
  private final Closer resources = Closer.create();
  private final CommandInputs inputs;
  private final CommandOutputs outputs;
  private final FormatChoice formats;
  private final Budgets budgets;

  Session(FileCommand options, Console console, Budgets budgets) {
    this.budgets = budgets;
    workers = new Workers(options.threads, console);
    resources.register((Closeable) workers::close);
    selection = new Selection(options.entries, options.stems);
    boolean toTerminal = options.output.equals(FileCommand.STANDARD) && console.isOutputTerminal();
    // A bar would garble output that goes to the same terminal.
    progress = options.quiet || toTerminal ? Progress.NONE : console;
    OverwriteGuard guard = new OverwriteGuard();
    inputs =
        new CommandInputs(console.in(), options.encoding, selection, guard, workers, resources);
    outputs = new CommandOutputs(options.output, console, guard, resources);
    formats = new FormatChoice(options.output, toTerminal, guard, workers);
  }

  Workers workers() {
    return workers;
  }

  Selection selection() {
    return selection;
  }

  Progress progress() {
    return progress;
  }

  CommandInputs inputs() {
    return inputs;
  }

  CommandOutputs outputs() {
    return outputs;
  }

  FormatChoice formats() {
    return formats;
  }

  /**
   * Returns the selected entries. Where they meet TDL, lemmas that only case tells apart are
   * renamed.
   */
  Lexicon selected(LexiconSource source) {
    // Beside a file in TDL, a name must select the same lexeme in both.
    return inputs.selectsByTdlNames()
        ? selection.of(source.namedForTdl(source, () -> true))
        : source.namedForTdl(selection.of(source), () -> inputs.readsTdl() || outputs.writesTdl());
  }

  /**
   * Returns those of several lexicons that meet in one result. Each must be open to be read again.
   */
  List<Lexicon> selected(List<LexiconSource> sources) {
    LexiconSource.join(sources);
    return sources.stream().map(this::selected).toList();
  }

  Budgets budgets() {
    return budgets;
  }

  GrammarJob grammarJob(Path grammar, DeriveOptions how) {
    return GrammarJob.of(inputs.grammar(grammar), how, List.of(selection), workers, progress);
  }

  /**
   * Returns the selected forms of a lexicon that unify with some descriptions and state some
   * values.
   */
  LexiconForms lexiconForms(
      Path file,
      SourceFormat from,
      IndexBuilder.Options how,
      List<String> where,
      List<StatedValue> stated) {
    LexiconIndex index =
        LexiconForms.index(inputs.lexiconToKeep(file, from, how.types()), how, workers);
    LexiconPart part =
        LexiconForms.selected(index.whole(), selection).narrow(where, stated, workers);
    return new LexiconForms(String.valueOf(file.getFileName()), part, workers, progress);
  }

  /** Writes the lexicon that some work makes to the output. */
  <T> T write(OutputOptions options, Format usual, OutputStyle style, Function<Target, T> work) {
    Format format = formats.ofLexicon(options, usual);
    return Formats.write(outputs.lexicon(format), format, options.applyTo(style), work);
  }

  void commit() {
    selection.warnOfUnused(workers);
    outputs.commit(selection.foundNothing());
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
