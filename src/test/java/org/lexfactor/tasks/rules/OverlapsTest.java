package org.lexfactor.tasks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lexfactor.nodes.Gaps;

class OverlapsTest {
  private static String word(Random random, int longest) {
    return random
        .ints(random.nextInt(longest + 1), 'a', 'c')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static Overlaps around(List<List<String>> affixes) {
    Overlaps overlaps = new Overlaps(String.valueOf(Gaps.mark(0)), "xyz");
    affixes.forEach(pair -> overlaps.add(pair.get(0) + "xyz" + pair.get(1), pair.get(0).length()));
    return overlaps;
  }

  @Property(tries = 2000, seed = "31")
  void noStemIsPassedOverOnWhichTwoFormsBecomeOne(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> affixes =
        Stream.generate(() -> List.of(word(random, 2), word(random, 2)))
            .limit(5)
            .distinct()
            .toList();
    String stem = "a" + word(random, 3);
    long words = affixes.stream().map(pair -> pair.get(0) + stem + pair.get(1)).distinct().count();
    assertThat(words == affixes.size() || around(affixes).arePossibleIn(stem))
        .as("%s around %s", affixes, stem)
        .isTrue();
  }

  @Test
  void anOrdinaryStemNeedsNoSearch() {
    Overlaps overlaps = around(List.of(List.of("ab", ""), List.of("", "ba")));
    assertThat(overlaps.arePossibleIn("aba")).isTrue();
    assertThat(overlaps.arePossibleIn("dog")).isFalse();
  }
}
