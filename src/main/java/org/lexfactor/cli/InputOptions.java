package org.lexfactor.cli;

import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Format;
import picocli.CommandLine.Option;

/** The option of the commands that read a lexicon. */
final class InputOptions {
  @Option(
      names = "--from",
      order = 21,
      paramLabel = "FORMAT",
      description = "Read tdl, tei or ale (default: told from the content).")
  @Nullable Format from;
}
