package org.lexfactor.paradigm;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.cases.diagram.Diagram;

/** Finds for each rule the shortest whole chain that has it. */
final class ShortestChains {
  private final Map<Diagram, List<Integer>> ends = new HashMap<>();

  private ShortestChains() {}

  static Map<Integer, List<Integer>> of(Diagram chains) {
    ShortestChains search = new ShortestChains();
    Map<Integer, List<Integer>> shortest = new HashMap<>();
    Map<Diagram, List<Integer>> beginnings = new HashMap<>(Map.of(chains, List.of()));
    for (Diagram part : chains.parts()) {
      for (Diagram.Edge edge : part.edges()) {
        if (!Endings.isEnding(edge)) {
          List<Integer> before = requireNonNull(beginnings.get(part));
          beginnings.computeIfAbsent(
              edge.rest(), first -> joined(before, edge.symbol(), List.of()));
          List<Integer> after = search.end(edge.rest());
          List<Integer> known = shortest.get(edge.symbol());
          if (known == null || before.size() + 1 + after.size() < known.size()) {
            shortest.put(edge.symbol(), joined(before, edge.symbol(), after));
          }
        }
      }
    }
    return shortest;
  }

  /** Returns the fewest rules that lead to an ending. */
  private List<Integer> end(Diagram part) {
    List<Integer> end = Endings.isEnding(part.edges().get(0)) ? List.of() : ends.get(part);
    if (end == null) {
      Diagram.Edge best =
          Collections.min(part.edges(), Comparator.comparingInt(edge -> end(edge.rest()).size()));
      end = joined(List.of(), best.symbol(), end(best.rest()));
      ends.put(part, end);
    }
    return end;
  }

  private static List<Integer> joined(List<Integer> before, int rule, List<Integer> after) {
    return ImmutableList.<Integer>builder().addAll(before).add(rule).addAll(after).build();
  }
}
