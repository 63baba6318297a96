package org.lexfactor.cases.diagram;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Rows of equal length, with a number for each of their columns. This is the paper's case form: a
 * column is a disjunction, and a row is a case.
 *
 * @param columns in ascending order
 * @param mostUnions how many unions of diagrams one confinement may take
 */
public record Relation(List<Integer> columns, Diagram diagram, int mostUnions) {
  public BigInteger cases() {
    return diagram.rows();
  }

  /** The paper's confinement: the distinct rows in some of the columns. */
  public Relation confine(Set<Integer> kept) {
    List<Integer> own = columns.stream().filter(kept::contains).toList();
    int end = own.isEmpty() ? 0 : columns.indexOf(Iterables.getLast(own)) + 1;
    return new Relation(
        own, new Confinement(kept, columns.subList(0, end)).of(diagram, 0), mostUnions);
  }

  /** Theorem 1: are these columns independent of the others? */
  private boolean isIndependent(Set<Integer> part) {
    BigInteger own = confine(part).cases();
    return cases().mod(own).signum() == 0
        && confine(Sets.difference(Set.copyOf(columns), part))
            .cases()
            .multiply(own)
            .equals(cases());
  }

  /**
   * Splits at least one row into the finest independent groups, in the order of their first
   * columns. A constant column is a group of its own.
   */
  public List<Relation> modularize() {
    return primes().stream().map(this::confine).toList();
  }

  /** Fixing the first column's value leaves every prime whole, except that column's own. */
  private List<Set<Integer>> primes() {
    if (columns.isEmpty()) {
      return List.of();
    }
    Diagram rest = diagram.edges().get(0).rest();
    boolean isFree = diagram.edges().stream().allMatch(edge -> edge.rest().equals(rest));
    Set<Integer> first = new HashSet<>(Set.of(columns.get(0)));
    List<Set<Integer>> primes = new ArrayList<>();
    for (Set<Integer> candidate :
        new Relation(columns.subList(1, columns.size()), rest, mostUnions).primes()) {
      if (isFree || isIndependent(candidate)) {
        primes.add(candidate);
      } else {
        first.addAll(candidate);
      }
    }
    primes.add(0, first);
    return primes;
  }

  /**
   * Sorts the values of a column by what the other columns can then be. Those that come together
   * can stand for each other everywhere.
   */
  Map<Relation, Set<Integer>> split(int column) {
    List<Integer> others = columns.stream().filter(other -> other != column).toList();
    Map<Relation, Set<Integer>> parts = new LinkedHashMap<>();
    restsByValue(diagram, columns.indexOf(column), new HashMap<>())
        .forEach(
            (value, rest) ->
                parts
                    .computeIfAbsent(
                        new Relation(others, rest, mostUnions), first -> new HashSet<>())
                    .add(value));
    return parts;
  }

  private static SortedMap<Integer, Diagram> restsByValue(
      Diagram part, int depth, Map<Diagram, SortedMap<Integer, Diagram>> known) {
    SortedMap<Integer, Diagram> rests = known.get(part);
    if (rests != null) {
      return rests;
    }
    rests = new TreeMap<>();
    SortedMap<Integer, SortedMap<Integer, Diagram>> edges = new TreeMap<>();
    for (Diagram.Edge edge : part.edges()) {
      if (depth == 0) {
        rests.put(edge.symbol(), edge.rest());
      } else {
        restsByValue(edge.rest(), depth - 1, known)
            .forEach(
                (value, rest) ->
                    edges
                        .computeIfAbsent(value, first -> new TreeMap<>())
                        .put(edge.symbol(), rest));
      }
    }
    rests.putAll(Maps.transformValues(edges, Diagram::of));
    known.put(part, rests);
    return rests;
  }

  private final class Confinement {
    private final Set<Integer> kept;
    private final List<Integer> upToLastKept;
    private final Union union = new Union(mostUnions);
    private final Map<Diagram, Diagram> known = new HashMap<>();

    Confinement(Set<Integer> kept, List<Integer> upToLastKept) {
      this.kept = kept;
      this.upToLastKept = upToLastKept;
    }

    Diagram of(Diagram part, int depth) {
      Diagram confined = depth == upToLastKept.size() ? Diagram.END : known.get(part);
      if (confined == null) {
        SortedMap<Integer, Diagram> rests = new TreeMap<>();
        part.edges().forEach(edge -> rests.put(edge.symbol(), of(edge.rest(), depth + 1)));
        confined =
            kept.contains(upToLastKept.get(depth))
                ? Diagram.of(rests)
                : union.of(new HashSet<>(rests.values()));
        known.put(part, confined);
      }
      return confined;
    }
  }
}
