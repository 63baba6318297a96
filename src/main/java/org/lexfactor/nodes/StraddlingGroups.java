package org.lexfactor.nodes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.support.names.Indexer;

/**
 * Finds the groups whose disjunctions stand in different cases of other groups, as {@code e} does
 * in {@code [ A %d( %e( a, b ), c ), B %e( x, y ) ]}. All other groups nest properly.
 */
public final class StraddlingGroups {
  /** A case of a group, inside the context with that number. */
  private record Case(int outer, Object group, int index) {}

  /** The cases that are chosen on the way from the root. They count from 1, as the root is 0. */
  private final Indexer<Case> contexts = new Indexer<>();

  private final Map<String, Integer> firstContexts = new HashMap<>();
  private final Set<String> found = new HashSet<>();

  private StraddlingGroups() {}

  public static Set<String> in(Node root) {
    StraddlingGroups search = new StraddlingGroups();
    search.visit(root, 0);
    return search.found;
  }

  private void visit(Node node, int context) {
    for (Term term : node.terms()) {
      if (term instanceof Term.Feature feature) {
        visit(feature.value(), context);
      } else if (term instanceof Term.Disjunction disjunction) {
        String name = disjunction.group();
        if (name != null && firstContexts.computeIfAbsent(name, first -> context) != context) {
          found.add(name);
        }
        Object group = name == null ? new Object() : name;
        for (int i = 0; i < disjunction.disjuncts().size(); i++) {
          visit(disjunction.disjuncts().get(i), 1 + contexts.indexOf(new Case(context, group, i)));
        }
      }
    }
  }
}
