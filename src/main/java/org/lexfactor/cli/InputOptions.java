package org.lexfactor.cli;

import org.lexfactor.tasks.io.SourceFormat;
import picocli.CommandLine.Option;

/** The option of the commands that read a lexicon. */
final class InputOptions {
  @Option(
      names = "--from",
      order = 21,
      paramLabel = "FORMAT",
      description =
          "Read tdl, tei or ale; or full forms as table, unimorph, analyses, conllu or dictionary (default: told from the content).")
  SourceFormat from = SourceFormat.UNKNOWN;
}
