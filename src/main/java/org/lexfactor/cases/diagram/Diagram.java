package org.lexfactor.cases.diagram;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.graph.Traverser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A set of rows of numbers, as its minimal automaton. No row is the beginning of another. Equal
 * sets are the very same object, so what many rows share is held, and worked on, only once.
 */
public final class Diagram {
  /** A number that some rows begin with, and all that follows it in them. */
  public record Edge(int symbol, Diagram rest) {}

  /** An operation would take too much memory. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Has no row. */
  public static final Diagram EMPTY = new Diagram(List.of(), BigInteger.ZERO);

  /** Has one row, with nothing in it. */
  public static final Diagram END = new Diagram(List.of(), BigInteger.ONE);

  private static final Map<List<Edge>, Diagram> ALL =
      CacheBuilder.newBuilder().weakValues().<List<Edge>, Diagram>build().asMap();

  private final List<Edge> edges;
  private final BigInteger rows;

  private Diagram(List<Edge> edges, BigInteger rows) {
    this.edges = edges;
    this.rows = rows;
  }

  /** Returns the rows that begin with one of some numbers, and go on as that one's value says. */
  public static Diagram of(SortedMap<Integer, Diagram> rests) {
    List<Edge> edges = new ArrayList<>(rests.size());
    rests.forEach(
        (symbol, rest) -> {
          if (!rest.isEmpty()) {
            edges.add(new Edge(symbol, rest));
          }
        });
    return edges.isEmpty() ? EMPTY : ALL.computeIfAbsent(List.copyOf(edges), Diagram::create);
  }

  private static Diagram create(List<Edge> edges) {
    return new Diagram(
        edges, edges.stream().map(edge -> edge.rest.rows).reduce(BigInteger.ZERO, BigInteger::add));
  }

  /** Returns the set of some rows, which must be equally long. */
  public static Diagram ofRows(Collection<List<Integer>> rows) {
    if (rows.stream().anyMatch(List::isEmpty)) {
      return END;
    }
    SortedMap<Integer, List<List<Integer>>> rests = new TreeMap<>();
    for (List<Integer> row : rows) {
      rests.computeIfAbsent(row.get(0), first -> new ArrayList<>()).add(row.subList(1, row.size()));
    }
    return of(Maps.transformValues(rests, Diagram::ofRows));
  }

  /** Returns them in ascending order of their symbols. */
  public List<Edge> edges() {
    return edges;
  }

  public BigInteger rows() {
    return rows;
  }

  public boolean isEmpty() {
    return rows.signum() == 0;
  }

  /** Returns this and all that can follow in it, the nearest first. */
  public Iterable<Diagram> parts() {
    return Traverser.<Diagram>forGraph(part -> Lists.transform(part.edges, Edge::rest))
        .breadthFirst(this);
  }
}
