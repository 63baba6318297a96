package org.lexfactor.tasks.paradigms;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.lexfactor.cases.diagram.Diagram;

/** Finds for each choice of each slot the shortest whole chain that makes it. */
final class ShortestChains {
  private static final BinaryOperator<List<Integer>> SHORTER =
      BinaryOperator.minBy(Comparator.comparingInt(List::size));

  private final Map<Diagram, List<Integer>> ends = new HashMap<>();
  private final Map<List<Integer>, List<Integer>> shortest = new HashMap<>();

  /** The shortest way to each place that the slots so far lead to. */
  private final Map<Diagram, List<Integer>> beginnings = new LinkedHashMap<>();

  private ShortestChains() {}

  /** Returns the chains by the choices' rules. To skip a slot needs no chain. */
  static Map<List<Integer>, List<Integer>> of(Diagram chains, List<Slots.Slot> slots) {
    ShortestChains search = new ShortestChains();
    search.beginnings.put(chains, List.of());
    for (Slots.Slot slot : slots) {
      ImmutableMap.copyOf(search.beginnings)
          .forEach((part, before) -> search.choose(before, List.of(), part, slot));
    }
    return search.shortest;
  }

  private void choose(List<Integer> before, List<Integer> choice, Diagram part, Slots.Slot slot) {
    List<Integer> begun = joined(before, choice);
    beginnings.merge(part, begun, SHORTER);
    for (Diagram.Edge edge : part.edges()) {
      if (!Endings.isEnding(edge) && slot.rules().get(edge.symbol())) {
        choose(before, joined(choice, List.of(edge.symbol())), edge.rest(), slot);
      } else if (!choice.isEmpty()) {
        shortest.merge(choice, joined(begun, end(edge)), SHORTER);
      }
    }
  }

  /** Returns the fewest rules that lead over an edge to an ending. */
  private List<Integer> end(Diagram.Edge edge) {
    if (Endings.isEnding(edge)) {
      return List.of();
    }
    List<Integer> rest = ends.get(edge.rest());
    if (rest == null) {
      rest = edge.rest().edges().stream().map(this::end).reduce(SHORTER).orElseThrow();
      ends.put(edge.rest(), rest);
    }
    return joined(List.of(edge.symbol()), rest);
  }

  private static List<Integer> joined(List<Integer> first, List<Integer> second) {
    return ImmutableList.<Integer>builder().addAll(first).addAll(second).build();
  }
}
