package org.lexfactor.morphology.derive;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * Lists or counts the chains among an entry's vertices, which must have no cycle. With tied pairs,
 * one chain leads to several vertices, and those may meet again. To take it only once, it follows
 * sets of vertices.
 */
final class VertexPaths {
  private VertexPaths() {}

  /**
   * Passes on each wanted derivation, depth first.
   *
   * @param isTree whether no two ways meet, so that each can be followed to its end alone
   */
  static void forEach(
      Entry entry, List<Vertex> reached, Chain chain, boolean isTree, Consumer<Derivation> action) {
    if (isTree) {
      reached.forEach(vertex -> forEach(entry, vertex, chain, action));
      return;
    }
    for (Form form : wantedForms(reached)) {
      action.accept(new Derivation(entry, chain, form));
    }
    successors(reached, (rule, next) -> forEach(entry, next, chain.then(rule), isTree, action));
  }

  private static void forEach(
      Entry entry, Vertex vertex, Chain chain, Consumer<Derivation> action) {
    if (vertex.isWanted) {
      action.accept(new Derivation(entry, chain, vertex.form));
    }
    for (int i = 0; i < vertex.edges.size(); i++) {
      Vertex.Edge edge = vertex.edges.get(i);
      if (edge.target().leadsToWanted) {
        forEach(entry, edge.target(), chain.then(edge.rule()), action);
      }
    }
  }

  /** Counts the wanted derivations without listing them, up to the largest {@code long}. */
  static long count(List<Vertex> starts) {
    long total = wantedForms(starts).size();
    Map<List<Vertex>, Long> level = Map.of(starts, 1L);
    while (!level.isEmpty()) {
      Map<List<Vertex>, Long> next = new HashMap<>();
      long[] found = {total};
      level.forEach(
          (reached, chains) ->
              successors(
                  reached,
                  (rule, targets) -> {
                    long derivations =
                        LongMath.saturatedMultiply(chains, wantedForms(targets).size());

                    found[0] = LongMath.saturatedAdd(found[0], derivations);
                    next.merge(targets, chains, LongMath::saturatedAdd);
                  }));
      total = found[0];
      level = next;
    }
    return total;
  }

  private static List<Form> wantedForms(List<Vertex> reached) {
    if (reached.size() == 1) {
      return reached.get(0).isWanted ? List.of(reached.get(0).form) : List.of();
    }
    return reached.stream()
        .filter(vertex -> vertex.isWanted)
        .map(vertex -> vertex.form.plain())
        .distinct()
        .toList();
  }

  private static void successors(
      List<Vertex> reached, BiConsumer<LexicalRule, List<Vertex>> action) {
    List<Vertex.Edge> edges =
        reached.size() == 1
            ? reached.get(0).edges
            : reached.stream()
                .flatMap(vertex -> vertex.edges.stream())
                .distinct()
                .sorted(Comparator.comparing(Vertex.Edge::rule, LexicalRule.IN_ORDER))
                .toList();
    for (int next = 0; next < edges.size(); ) {
      LexicalRule rule = edges.get(next).rule();
      List<Vertex> targets = new ArrayList<>(1);
      for (; next < edges.size() && edges.get(next).rule().equals(rule); next++) {
        if (edges.get(next).target().leadsToWanted) {
          targets.add(edges.get(next).target());
        }
      }
      if (!targets.isEmpty()) {
        action.accept(rule, targets);
      }
    }
  }
}
