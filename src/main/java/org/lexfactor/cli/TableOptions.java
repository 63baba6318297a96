package org.lexfactor.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.fs.graph.FeaturePath;
import picocli.CommandLine.Option;

/** The option of the commands that write a table. */
final class TableOptions {
  @Option(
      names = "--to",
      order = 11,
      paramLabel = "FORMAT",
      description =
          "Write tsv, csv, jsonl, text or html (default: by -o's extension, else text on a terminal and tsv elsewhere).")
  @Nullable TableFormat to;

  /** The paths to show in a table of derivations. */
  static final class ShowOption {
    @Option(
        names = "--show",
        order = 1,
        paramLabel = "PATH",
        description =
            "Make the value at this path a column, or part of a cell. The path may be cut at the front. Repeatable.")
    List<FeaturePath> paths = new ArrayList<>();
  }
}
