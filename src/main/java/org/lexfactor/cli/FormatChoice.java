package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.model.Format;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.OverwriteGuard;

/**
 * Chooses the output's format: the one asked for, else that of its extension, else the usual one.
 */
record FormatChoice(Path output, boolean toTerminal, OverwriteGuard guard, Warnings warnings) {
  Format ofLexicon(OutputOptions options, Format usual) {
    return choose(options.to, Formats.ofExtension(output), usual);
  }

  TableFormat ofTable(TableOptions options) {
    return choose(
        options.to,
        TableFormat.ofExtension(Formats.extension(output)),
        toTerminal ? TableFormat.TEXT : TableFormat.TSV);
  }

  /** Chooses among the formats of a report, which are given by their extensions. */
  <F extends Enum<F>> F ofReport(@Nullable F asked, Map<String, F> byExtension, F usual) {
    return choose(asked, Optional.ofNullable(byExtension.get(Formats.extension(output))), usual);
  }

  /** Warns if the file's name promises some other format. */
  private <F extends Enum<F>> F choose(@Nullable F asked, Optional<F> byExtension, F usual) {
    if (asked == null
        && byExtension.isEmpty()
        && !Formats.extension(output).isEmpty()
        && !guard.isInput(output)) {
      warnings.warn(
          Position.NONE,
          "the extension of "
              + output
              + " names no format, so it gets "
              + Names.fold(usual.name())
              + "; choose one with --to");
    }
    return asked != null ? asked : byExtension.orElse(usual);
  }
}
