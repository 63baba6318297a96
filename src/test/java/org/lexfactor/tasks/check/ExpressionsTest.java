package org.lexfactor.tasks.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.DataReader;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.testing.SmallGrammar;

class ExpressionsTest {
  @TempDir Path folder;

  /** Of some lemmas, the first few have the plural that the grammar gives. */
  @ParameterizedTest
  @CsvSource({
    "2, 2, false, false",
    "3, 3, true, true",
    "3, 5, true, false",
    "3, 6, false, false",
    "4, 5, true, true",
    "11, 13, true, true",
    "10, 12, true, false"
  })
  void aChainNeedsThreeHitsAndAMajority(int hits, int lemmas, boolean expresses, boolean isSure) {
    String[] stems = IntStream.range(0, lemmas).mapToObj(i -> "noun" + i).toArray(String[]::new);
    GrammarJob job = new SmallGrammar(folder).words(stems).job();
    Analyser analyser = new Analyser(new GrammarForms(job), remedies -> "", Warnings.IGNORE);
    List<Lemma> known = new ArrayList<>();
    for (String stem : stems) {
      Lemma lemma = new Lemma(stem, Position.NONE);
      String row = stem + "\t" + stem + (known.size() < hits ? "s" : "en") + "\tPL";
      DataReader.read(Input.of("row", row), DataFormat.UNIMORPH, Warnings.IGNORE)
          .forms()
          .forEach(lemma::add);
      known.add(lemma.lookUp(analyser));
    }

    Expressions learned = new Expressions(known, analyser);

    assertThat(learned.all())
        .isEqualTo(
            expresses
                ? List.of(new CheckReport.Expression("PL", List.of("pl"), hits, lemmas))
                : List.of());
    assertThat(learned.of("PL").stream().anyMatch(chain -> learned.isSure("PL", chain)))
        .isEqualTo(isSure);
  }
}
