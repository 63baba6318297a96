package org.lexfactor.morphology.derive;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * How much of each bound a chain has used. Where there is no bound it stays zero, so that chains
 * which reach the same form go on as one.
 *
 * @param counted the numbers of the counted rules, sorted: 2, 2, 5 is rule 2 twice and rule 5 once
 */
public record Usage(int rules, int affixes, ImmutableIntArray counted) {
  public static final Usage NONE = new Usage(0, 0, ImmutableIntArray.of());

  /** Most configurations bound the affixes, and most runs nothing else. */
  private static final List<Usage> ONLY_AFFIXES =
      IntStream.range(0, 32).mapToObj(count -> new Usage(0, count, NONE.counted)).toList();

  static Usage ofAffixes(int count) {
    return count < ONLY_AFFIXES.size()
        ? ONLY_AFFIXES.get(count)
        : new Usage(0, count, NONE.counted);
  }

  public int uses(LexicalRule rule) {
    int first = counted.indexOf(rule.number());
    return first < 0 ? 0 : counted.lastIndexOf(rule.number()) - first + 1;
  }

  /** Forgets the uses of all rules but some, so that more chains go on as one. */
  public Usage keeping(IntPredicate rule) {
    return new Usage(rules, affixes, ImmutableIntArray.copyOf(counted.stream().filter(rule)));
  }

  ImmutableIntArray countedWith(LexicalRule rule) {
    int[] more = Arrays.copyOf(counted.toArray(), counted.length() + 1);
    more[counted.length()] = rule.number();
    Arrays.sort(more);
    return ImmutableIntArray.copyOf(more);
  }
}
