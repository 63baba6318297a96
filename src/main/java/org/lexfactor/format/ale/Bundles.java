package org.lexfactor.format.ale;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.nodes.Nodes;

/**
 * Sorts the outermost disjunctions of a node into those that must go under one {@code ;}: a group's
 * own, and those of any groups that it shares an inner group with.
 */
final class Bundles {
  /** Outermost disjunctions that depend on each other, and on no others. */
  static final class Bundle {
    private Disjunction leader;
    private int disjunctions;

    private Bundle(Disjunction leader) {
      this.leader = leader;
    }

    /** Returns a disjunction of the group to choose from first. */
    Disjunction leader() {
      return leader;
    }

    int disjunctions() {
      return disjunctions;
    }
  }

  private final Map<String, Bundle> byGroup = new HashMap<>();

  Bundles(Node node, Set<String> straddling) {
    List<Disjunction> outermost = new ArrayList<>();
    collect(node, outermost);
    MutableGraph<String> links = GraphBuilder.undirected().allowsSelfLoops(true).build();
    Multiset<String> innerUses = HashMultiset.create();
    if (!straddling.isEmpty()) {
      for (Disjunction outer : outermost) {
        for (Disjunction inner : Nodes.all(Disjunction.class, Node.of(outer))) {
          if (straddling.contains(group(inner))) {
            links.putEdge(group(outer), group(inner));
            innerUses.add(group(inner), group(inner).equals(group(outer)) ? 0 : 1);
          }
        }
      }
    }
    for (Disjunction disjunction : outermost) {
      String group = group(disjunction);
      if (!byGroup.containsKey(group)) {
        Bundle bundle = new Bundle(disjunction);
        (links.nodes().contains(group) ? Graphs.reachableNodes(links, group) : Set.of(group))
            .forEach(linked -> byGroup.put(linked, bundle));
      }
      Bundle bundle = of(disjunction);
      bundle.disjunctions++;
      // Choosing the group that ties the others together sets them free.
      if (innerUses.count(group) > innerUses.count(group(bundle.leader))) {
        bundle.leader = disjunction;
      }
    }
  }

  Bundle of(Disjunction outermost) {
    return requireNonNull(byGroup.get(group(outermost)));
  }

  private static void collect(Node node, List<Disjunction> outermost) {
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        collect(feature.value(), outermost);
      } else if (term instanceof Disjunction disjunction) {
        outermost.add(disjunction);
      }
    }
  }

  private static String group(Disjunction disjunction) {
    return requireNonNull(disjunction.group());
  }
}
