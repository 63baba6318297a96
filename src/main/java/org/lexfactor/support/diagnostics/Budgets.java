package org.lexfactor.support.diagnostics;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.EnumSet;
import java.util.Map;

/** The amount of each {@link Budget} in one run. Users get the usual ones; tests shrink them. */
public record Budgets(Map<Budget, Integer> amounts) {
  public static final Budgets USUAL =
      new Budgets(Maps.toMap(EnumSet.allOf(Budget.class), Budget::usual));

  public Budgets {
    amounts = Maps.immutableEnumMap(amounts);
  }

  public int of(Budget budget) {
    return requireNonNull(amounts.get(budget));
  }

  public Budgets with(Budget budget, int amount) {
    return new Budgets(Maps.toMap(amounts.keySet(), one -> one == budget ? amount : of(one)));
  }
}
