package org.lexfactor.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The paper's exhaustive search: try every pair of confinements with Theorem 1's count test. */
public final class PaperSearch {
  private PaperSearch() {}

  /** Returns the disjunctions of each prime, ordered by the first; constant ones are in none. */
  public static List<List<Integer>> primes(List<List<Integer>> cases) {
    List<Integer> varying =
        IntStream.range(0, cases.get(0).size())
            .filter(i -> confinement(cases, List.of(i)) > 1)
            .boxed()
            .toList();
    List<List<Integer>> primes = new ArrayList<>();
    split(cases, varying, primes);
    primes.sort(Comparator.comparing(prime -> prime.get(0)));
    return primes;
  }

  private static void split(
      List<List<Integer>> cases, List<Integer> disjunctions, List<List<Integer>> primes) {
    if (disjunctions.isEmpty()) {
      return;
    }
    long whole = confinement(cases, disjunctions);
    for (long subset = 1; subset < 1L << (disjunctions.size() - 1); subset++) {
      List<Integer> some = new ArrayList<>();
      List<Integer> others = new ArrayList<>();
      for (int i = 0; i < disjunctions.size(); i++) {
        ((subset >> i & 1) == 1 ? some : others).add(disjunctions.get(i));
      }
      if (confinement(cases, some) * confinement(cases, others) == whole) {
        split(cases, some, primes);
        split(cases, others, primes);
        return;
      }
    }
    primes.add(disjunctions);
  }

  private static long confinement(List<List<Integer>> cases, List<Integer> disjunctions) {
    Set<List<Integer>> distinct = new HashSet<>();
    for (List<Integer> alternatives : cases) {
      List<Integer> confined = new ArrayList<>(disjunctions.size());
      disjunctions.forEach(i -> confined.add(alternatives.get(i)));
      distinct.add(confined);
    }
    return distinct.size();
  }
}
