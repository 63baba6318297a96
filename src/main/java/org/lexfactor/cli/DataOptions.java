package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.data.DataDetector;
import org.lexfactor.format.data.DataReader;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import picocli.CommandLine.Option;

/** The option of the commands that read sentences or full forms beside a grammar. */
final class DataOptions {
  @Option(
      names = "--from",
      order = 21,
      paramLabel = "KIND",
      description =
          "Read text, item, table, unimorph, analyses, conllu or dictionary. Without it, check tells them from the content, and diff does so for full forms.")
  @Nullable DataFormat from;

  Data read(List<Path> files, Session session) {
    return DataReader.readAll(files, session.inputs()::table, from, session.workers());
  }

  /**
   * Says if a file that is about to be read as a list of words, or as a table, looks like something
   * else.
   */
  static void warnOfOtherKind(Input input, Warnings warnings) {
    DataFormat kind = DataDetector.of(input);
    boolean isOther =
        switch (kind) {
          case TEXT -> DataDetector.hasSentences(input);
          case TABLE -> !TableReader.namesForm(input);
          default -> true;
        };
    if (isOther) {
      warnings.warn(
          new Position(input.name(), 0, 0),
          "this looks like another kind of file; read it with --from "
              + Names.fold(kind.name())
              + ", or give it to lexfactor check");
    }
  }
}
