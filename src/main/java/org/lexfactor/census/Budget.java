package org.lexfactor.census;

import java.util.function.BooleanSupplier;

/**
 * How much {@link Work} one walk may take.
 *
 * @param isAbandoned tells whether the result will be thrown away
 */
public record Budget(long work, BooleanSupplier isAbandoned) {
  public static Budget of(long work) {
    return new Budget(work, () -> false);
  }

  Budget reduced(int divisor) {
    return new Budget(work / divisor, isAbandoned);
  }

  boolean allows(long spent) {
    return spent < work && !isAbandoned.getAsBoolean();
  }
}
