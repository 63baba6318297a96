package org.lexfactor.cli;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lexfactor.model.Format;
import org.lexfactor.tasks.io.OverwriteGuard;
import org.lexfactor.tasks.io.Sink;

/** Opens what a command writes, and puts it all in place when the command has succeeded. */
final class CommandOutputs {
  private final Path output;
  private final Console console;
  private final OverwriteGuard guard;
  private final Closer resources;
  private final List<Sink> sinks = new ArrayList<>();
  private boolean keepsOldFiles;
  private boolean writesTdl;
  private boolean writesStandard;

  CommandOutputs(Path output, Console console, OverwriteGuard guard, Closer resources) {
    this.output = output;
    this.console = console;
    this.guard = guard;
    this.resources = resources;
  }

  OverwriteGuard guard() {
    return guard;
  }

  /** Opens the output of {@code -o} for a lexicon. */
  Sink lexicon(Format format) {
    writesTdl |= format == Format.TDL;
    return open(output, file -> guard.open(file, format));
  }

  boolean writesTdl() {
    return writesTdl;
  }

  /** Opens the output of {@code -o} for a table or a report. */
  Sink report() {
    return report(output);
  }

  Sink report(Path file) {
    return open(file, guard::open);
  }

  private Sink open(Path file, Function<Path, Sink> opener) {
    if (file.equals(FileCommand.STANDARD) && writesStandard) {
      throw FileCommand.usage(
          "standard output can take only one of the outputs; name a file for the others, or use -o");
    }
    writesStandard |= file.equals(FileCommand.STANDARD);
    Sink sink = file.equals(FileCommand.STANDARD) ? console.sink() : opener.apply(file);
    resources.register((Closeable) sink::close);
    sinks.add(sink);
    return sink;
  }

  /** Lets the run end without replacing any file. */
  void keepOldFiles() {
    keepsOldFiles = true;
  }

  /** A slip that selects nothing must not empty the input. */
  void commit(boolean nothingIsSelected) {
    if (nothingIsSelected && !output.equals(FileCommand.STANDARD) && guard.isInput(output)) {
      throw FileCommand.usage(
          "nothing is selected, and " + output + " is an input, so it stays as it was");
    }
    // No file takes its place before all are written.
    sinks.forEach(Sink::finish);
    if (!keepsOldFiles) {
      sinks.forEach(Sink::commit);
    }
  }
}
