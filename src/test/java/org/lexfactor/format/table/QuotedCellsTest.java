package org.lexfactor.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;

class QuotedCellsTest {
  /** With a header the rows are a table, and without one UniMorph. */
  @ParameterizedTest
  @ValueSource(strings = {"", "lemma\tform\ttag\n"})
  void aSpreadsheetsQuotesComeOffInEveryKindOfFile(String header) {
    assertThat(Cli.pipe(header + "dog\tdogs\t\"N;PL\"\ndog\t\"dog\"\t\"N;SG\"\n", "convert").ok())
        .contains("FORM \"dogs\", POS n, NUMBER pl", "FORM \"\\\"dog\\\"\", POS n, NUMBER sg");
  }
}
