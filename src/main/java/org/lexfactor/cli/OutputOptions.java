package org.lexfactor.cli;

import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.model.Format;
import org.lexfactor.tasks.io.OutputStyle;
import picocli.CommandLine.Option;

/** The options of the commands that write a lexicon. */
final class OutputOptions {
  @Option(
      names = "--to",
      order = 11,
      paramLabel = "FORMAT",
      completionCandidates = Converters.FormatNames.class,
      description =
          "Write one of ${COMPLETION-CANDIDATES} (default: by -o's extension, else as the input).")
  @Nullable Format to;

  @Option(
      names = "--orth-path",
      order = 12,
      paramLabel = "PATH",
      description = "Where entries have their word, for --to ale.")
  @Nullable FeaturePath orthPath;

  OutputStyle applyTo(OutputStyle style) {
    return orthPath == null ? style : style.withOrthPath(orthPath.features());
  }
}
