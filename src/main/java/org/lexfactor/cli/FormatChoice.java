package org.lexfactor.cli;

import com.google.common.base.Enums;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.model.FormFormat;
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
    return ofLexicon(options.to, usual);
  }

  Format ofLexicon(@Nullable Format asked, Format usual) {
    return choose(asked, Formats.ofExtension(output), usual);
  }

  TableFormat ofTable(TableOptions options) {
    return ofTable(options.to);
  }

  /** Returns the notation for full forms that is asked for, by its name or by the file's. */
  Optional<FormFormat> ofFullForms(@Nullable String asked) {
    if (asked == null && Formats.ofExtension(output).equals(Optional.of(Format.TEI))) {
      return Optional.of(FormFormat.DICTIONARY);
    }
    String name = asked != null ? asked : Formats.extension(output);
    return Enums.getIfPresent(FormFormat.class, name.toUpperCase(Locale.ROOT)).toJavaUtil();
  }

  TableFormat ofTable(@Nullable TableFormat asked) {
    return choose(
        asked,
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
