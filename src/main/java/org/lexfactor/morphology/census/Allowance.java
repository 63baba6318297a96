package org.lexfactor.morphology.census;

import java.util.function.BooleanSupplier;

/**
 * How much {@link Work} one walk may take.
 *
 * @param isAbandoned tells whether the result will be thrown away
 */
public record Allowance(long work, BooleanSupplier isAbandoned) {
  public static Allowance of(long work) {
    return new Allowance(work, () -> false);
  }

  Allowance reduced(int divisor) {
    return new Allowance(work / divisor, isAbandoned);
  }

  boolean allows(long spent) {
    return spent < work && !isAbandoned.getAsBoolean();
  }
}
