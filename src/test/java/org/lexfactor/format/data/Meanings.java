package org.lexfactor.format.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;

/** Holds a file of full forms to the lexicon that it should mean. */
final class Meanings {
  static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});

  private Meanings() {}

  /** Returns the warnings. */
  static String assertMeans(String file, String tdl) {
    Cli result = Cli.pipe(file, "convert");
    List<Entry> read = LIBRARY.parse(result.ok());
    assertThat(LIBRARY.haveSameReadings(read, LIBRARY.parse(tdl)))
        .as(LIBRARY.format(read, Format.TDL))
        .isTrue();
    return result.err();
  }
}
