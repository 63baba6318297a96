package org.lexfactor.morphology.census;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lexfactor.support.diagnostics.Quantity;

/**
 * A number of derivations.
 *
 * @param number null if they have no end
 */
public record Count(@Nullable BigInteger number) implements Comparable<Count> {
  public static final Count ZERO = of(0);
  public static final Count ENDLESS = new Count(null);

  public static Count of(long number) {
    return new Count(BigInteger.valueOf(number));
  }

  public boolean isEndless() {
    return number == null;
  }

  public Count plus(Count other) {
    return number == null || other.number == null ? ENDLESS : new Count(number.add(other.number));
  }

  Count times(int factor) {
    if (factor <= 1) {
      return factor == 0 ? ZERO : this;
    }
    return number == null ? ENDLESS : new Count(number.multiply(BigInteger.valueOf(factor)));
  }

  /** Words it for a message, as the whole or as a lower bound: {@code at least 1,200 forms}. */
  public String describe(String noun, boolean isWhole) {
    return number == null
        ? "endless " + noun + "s"
        : (isWhole ? "" : "at least ") + Quantity.of(number, noun);
  }

  public boolean exceeds(long limit) {
    return compareTo(of(limit)) > 0;
  }

  @Override
  public int compareTo(Count other) {
    return number == null || other.number == null
        ? Boolean.compare(isEndless(), other.isEndless())
        : number.compareTo(other.number);
  }
}
