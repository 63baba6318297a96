package org.lexfactor.model;

import java.math.BigInteger;

/**
 * The measures of an entry, or their sums.
 *
 * @param groups the groups of dependent disjunctions; an unnamed disjunction is one
 * @param cases the cases of all groups together
 * @param size its features and disjuncts
 * @param combinations the ways to choose cases, before any fails; a group inside a case counts only
 *     where that case is chosen
 * @param exact false if the combinations are only an upper bound
 */
public record Statistics(
    long groups, long cases, long size, BigInteger combinations, boolean exact) {
  /** Returns the sums. */
  public Statistics plus(Statistics other) {
    return new Statistics(
        groups + other.groups,
        cases + other.cases,
        size + other.size,
        combinations.add(other.combinations),
        exact && other.exact);
  }
}
