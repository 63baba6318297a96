package org.lexfactor.tasks.forms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.format.table.Coverage;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.Tdl;

class CoverageFinderTest {
  private CoverageFinder finder;

  @BeforeEach
  void load(@TempDir Path folder) {
    String many =
        IntStream.rangeClosed(0, 200)
            .mapToObj(i -> "kind" + i + " := kind.")
            .collect(Collectors.joining("\n"));
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types(
                """
        case := *top*. direct := case. oblique := case. nom := direct. acc := direct & oblique. dat := oblique.
        kind := *top*.
        """
                    + many);
    finder = new CoverageFinder(grammar.job().grammar().types().hierarchy());
  }

  private Coverage of(String... values) {
    return finder.of(
        Stream.of(values).map(value -> Tdl.entry("x := " + value + ".").root()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "case, true, nom acc dat",
    "oblique, true, acc dat",
    "direct & oblique, false, acc",
    "nom, false, nom",
    "kind, true, ''",
    "string, true, ''",
    "\"nom\", false, ''"
  })
  void aTypeStandsForItsLeavesUnlessTheyAreTooMany(String value, boolean general, String leaves) {
    assertThat(of(value).general()).isEqualTo(general);
    assertThat(of(value).leaves())
        .map(Coverage.Leaf::name)
        .containsExactlyInAnyOrderElementsOf(Splitter.on(' ').omitEmptyStrings().split(leaves));
  }

  @Test
  void severalValuesAreGeneralOnlyIfEachIs() {
    assertThat(of("direct", "oblique").general()).isTrue();
    assertThat(of("direct", "dat"))
        .isEqualTo(new Coverage(false, List.of(), List.of(of("direct"), of("dat"))));
  }
}
