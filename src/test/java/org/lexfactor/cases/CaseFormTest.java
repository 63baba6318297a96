package org.lexfactor.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CaseFormTest {
  /** The example of the paper's section 5. */
  private static final CaseForm PAPER = form("111 121 113 123 513 523");

  private static CaseForm form(String cases) {
    return CaseForm.of(
        Arrays.stream(cases.split(" "))
            .map(row -> row.chars().map(c -> c - '0').boxed().toList())
            .toList());
  }

  @Test
  void confinementDropsRepeatedCases() {
    assertThat(PAPER.confinement(List.of(0, 1))).isEqualTo(form("11 12 51 52"));
    assertThat(PAPER.confinement(List.of(2))).isEqualTo(form("1 3"));
  }

  @Test
  void freeCombinationOfDependentConfinementsIsTooLarge() {
    CaseForm free = PAPER.confinement(List.of(0, 1)).freeCombination(PAPER.confinement(List.of(2)));
    assertThat(free).isEqualTo(form("111 121 511 521 113 123 513 523")).isNotEqualTo(PAPER);
    assertThat(PAPER.isIndependent(List.of(0, 1))).isFalse();
  }

  @Test
  void secondDisjunctionIsIndependent() {
    assertThat(PAPER.isIndependent(List.of(1))).isTrue();
    assertThat(PAPER.primes()).containsExactly(List.of(0, 2), List.of(1));
  }

  @Test
  void independentPairsDoNotMakeASplit() {
    assertThat(form("000 011 101 110").primes()).containsExactly(List.of(0, 1, 2));
  }

  @Property(tries = 3000, seed = "1")
  void halvingFindsThePapersPrimes(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<List<Integer>>> factors = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      int width = 1 + random.nextInt(3);
      factors.add(
          Stream.generate(() -> random.ints(width, 0, 2 + random.nextInt(2)).boxed().toList())
              .limit(1 + random.nextInt(5))
              .toList());
    }
    List<List<Integer>> cases = new ArrayList<>();
    for (List<List<Integer>> parts : Lists.cartesianProduct(factors)) {
      List<Integer> row = new ArrayList<>(parts.stream().flatMap(List::stream).toList());
      Collections.shuffle(row, new Random(seed));
      cases.add(row);
    }
    Collections.shuffle(cases, random);
    if (cases.size() > 1 && random.nextInt(4) == 0) {
      cases.remove(0);
    }
    assertThat(CaseForm.of(cases).primes()).isEqualTo(PaperSearch.primes(cases));
  }
}
