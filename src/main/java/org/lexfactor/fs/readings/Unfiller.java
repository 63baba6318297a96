package org.lexfactor.fs.readings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Store;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.names.Names;

/**
 * Leaves out of a reading what its types imply. It builds the reading again from the top down, and
 * keeps a type or a tag only where the structure so far does not have it yet. So filling the result
 * gives the reading back, by construction.
 */
final class Unfiller {
  private record Refinement(int node, int from, int to) {}

  private final Graph reading;
  private final Shape shape;
  private final Unifier filled;
  private final Unifier kept = new Unifier(Typing.none(false));

  // For each node of the reading: its counterparts, and the arc by which it was first reached.
  private final int[] filledNodes;
  private final int[] keptNodes;
  private final int[] parents;
  private final int[] features;

  /** The types that may have to be written, with what each node had without them. */
  private final List<Refinement> refinements = new ArrayList<>();

  private final TypeConstraints types;

  private Unfiller(TypeConstraints types, Graph reading) {
    this.types = types;
    this.reading = reading;
    this.shape = reading.shape();
    this.filled = new Unifier(types);
    filledNodes = new int[shape.nodes()];
    keptNodes = new int[shape.nodes()];
    parents = new int[shape.nodes()];
    features = new int[shape.nodes()];
    Arrays.fill(filledNodes, -1);
    Arrays.fill(keptNodes, -1);
  }

  static Graph unfill(TypeConstraints types, Graph reading) {
    return new Unfiller(types, reading).unfill();
  }

  private Graph unfill() {
    filledNodes[0] = filled.store.addNode(Signature.TOP);
    filled.wordRoot = filledNodes[0];
    keptNodes[0] = kept.store.addNode(Signature.TOP);
    keepLabel(0);
    Queue<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int node = open.remove();
      for (int arc = shape.firstArc(node); arc < shape.endArc(node); arc++) {
        int feature = shape.feature(arc);
        int target = shape.target(arc);
        if (filled.follow(filledNodes[node], feature) < 0) {
          // No type gives this feature: a deleted daughter that the root has.
          kept.demand(keep(node), feature);
        }
        int value = filled.demand(filledNodes[node], feature);
        require(value >= 0);
        if (filledNodes[target] < 0) {
          filledNodes[target] = value;
          parents[target] = node;
          features[target] = feature;
          keepLabel(target);
          open.add(target);
        } else if (filled.store.find(filledNodes[target]) != value) {
          require(filled.unify(filledNodes[target], value));
          kept.unify(keep(target), kept.demand(keep(node), feature));
        }
      }
    }
    for (Refinement refinement : refinements) {
      if (!followsFromFeatures(refinement)) {
        kept.restrict(refinement.node, refinement.to);
      }
    }
    return kept.copy(keptNodes[0]);
  }

  /** A list keeps its type all the same, to be written as a list. */
  private boolean followsFromFeatures(Refinement refinement) {
    Store store = kept.store;
    int node = store.find(refinement.node);
    int sort = refinement.from;
    for (int arc = store.firstArcs[node]; arc < store.endArcs[node]; arc++) {
      sort = types.signature().meet(sort, types.introducer(store.features[arc], sort));
    }
    return sort == refinement.to
        && !Names.same(Nodes.spell(types.signature().terms(sort)), types.lists().cons(), true);
  }

  private void keepLabel(int node) {
    int label = shape.label(node);
    int present = filled.store.labels[filled.store.find(filledNodes[node])];
    if (label < 0 && present >= 0) {
      require(filled.restrict(filledNodes[node], reading.atoms().get(~label)));
      kept.restrict(keep(node), reading.atoms().get(~label));
    } else if (label >= 0 && label != present) {
      require(filled.restrict(filledNodes[node], label));
      refinements.add(new Refinement(keep(node), present, label));
    }
  }

  private int keep(int node) {
    if (keptNodes[node] < 0) {
      keptNodes[node] = kept.demand(keep(parents[node]), features[node]);
    }
    return keptNodes[node];
  }

  private void require(boolean unified) {
    if (!unified) {
      throw new Undecidable("it cannot be unfilled: " + filled.clash(filledNodes[0]));
    }
  }
}
