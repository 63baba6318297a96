package org.lexfactor.morphology.derive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.morphology.rules.LexicalRule;

/** A form as some chains of one entry reach it, and the steps that lead on. */
final class Vertex {
  /** A step. A vertex has its edges in the order of the rules. */
  record Edge(LexicalRule rule, Vertex target) {}

  final Form form;
  final Usage usage;
  List<Edge> edges = List.of();

  /** An earlier vertex of the same form, with another {@link Usage} or {@link ParserView}. */
  @Nullable Vertex sibling;

  /** Whether its derivations are among those that were asked for. */
  boolean isWanted;

  /** Whether it, or anything after it, is wanted. */
  boolean leadsToWanted;

  /** Whether the search is still at it or below it. */
  boolean isOnPath;

  Vertex(Form form, Usage usage) {
    this.form = form;
    this.usage = usage;
  }

  /** Adds an edge, unless it is there. */
  void link(LexicalRule rule, Vertex target) {
    for (int i = edges.size() - 1; i >= 0 && edges.get(i).rule.equals(rule); i--) {
      if (edges.get(i).target.equals(target)) {
        return;
      }
    }
    if (edges.isEmpty()) {
      edges = new ArrayList<>(4);
    }
    edges.add(new Edge(rule, target));
  }
}
