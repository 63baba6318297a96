package org.lexfactor.tasks.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.data.DataDetector;
import org.lexfactor.format.data.PlainTable;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.Sink;

/** The file in which a check saves the rows of the lemmas that its source lacks. */
public final class LackingFile {
  private LackingFile() {}

  /**
   * Writes the distinct rows of some lemmas as a table of forms: CSV if the file's name says so,
   * else TSV.
   */
  public static void write(List<Data.FullForm> lacking, Path file, Sink sink, Warnings warnings) {
    TableFormat format = Formats.extension(file).equals("csv") ? TableFormat.CSV : TableFormat.TSV;
    sink.write(PlainTable.text(lacking, format, warnings));
  }

  /**
   * Refuses a file that has anything but such rows. A user may well name the lexicon that lacks
   * them, and the run need not read that.
   */
  public static void checkReplaceable(Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (Input input = Input.of(file, ISO_8859_1)) {
      if (!input.head().isBlank()
          && !input.head().matches("(?s)\\W*lemma[\\t,]form\\b.*")
          && !DataDetector.ofRows(input).equals(Optional.of(DataFormat.ANALYSES))) {
        throw new LexiconException(
            Position.NONE,
            file + " has something else than lacking rows, and would be lost; name another file");
      }
    }
  }
}
