package org.lexfactor.fs.fold;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Term;

/** Drops the readings that another subsumes. */
final class Subsumption {
  private Subsumption() {}

  /**
   * Keeps the order, and the first of equal readings. Only readings with the same strings and
   * predicates are compared, since a parser and a generator find an entry by those.
   */
  static List<PlainReading> mostGeneral(
      List<PlainReading> readings, CoveringTypes covers, Signature signature) {
    Map<Graph, PlainReading> left = new LinkedHashMap<>();
    readings.forEach(reading -> left.putIfAbsent(reading.graph(), reading));
    Map<Set<Object>, List<Graph>> byStrings =
        left.keySet().stream()
            .collect(Collectors.groupingBy(graph -> stringsAndPredicates(graph, covers)));
    for (List<Graph> rivals : byStrings.values()) {
      Collection<List<Graph>> byArcs =
          rivals.stream()
              .collect(Collectors.groupingBy(graph -> graph.shape().withoutLabels()))
              .values();
      for (List<Graph> specific : byArcs) {
        // The cells of a paradigm are many, and would all be compared in vain.
        List<Graph> general =
            byArcs.stream()
                .filter(some -> !some.equals(specific) || haveComparableTypes(some, signature))
                .flatMap(List::stream)
                .toList();
        specific.stream().filter(one -> isSubsumed(one, general, signature)).forEach(left::remove);
      }
    }
    return List.copyOf(left.values());
  }

  private static Set<Object> stringsAndPredicates(Graph graph, CoveringTypes covers) {
    Set<Object> found = new HashSet<>(graph.atoms());
    covers.predicatesOf(graph.shape()).stream().filter(label -> label >= 0).forEach(found::add);
    return found;
  }

  private static boolean isSubsumed(Graph graph, List<Graph> others, Signature signature) {
    return others.stream()
        .anyMatch(other -> other.subsumes(graph, signature, Term::equals) && !other.equals(graph));
  }

  /** Tells whether, of graphs with the same arcs, one may be more general at some node. */
  private static boolean haveComparableTypes(List<Graph> graphs, Signature signature) {
    for (int node = 0; node < graphs.get(0).shape().nodes(); node++) {
      Set<Integer> labels = new HashSet<>();
      for (Graph graph : graphs) {
        labels.add(graph.shape().label(node));
      }
      for (int one : labels) {
        for (int other : labels) {
          if (one != other && (Math.min(one, other) < 0 || signature.isAtOrBelow(one, other))) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
