package org.lexfactor.fs.unify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.model.Term;

/** Copies what a node of a store reaches into a canonical graph. */
final class Copier {
  /** Leaves no feature out. */
  static final boolean[] ALL = {};

  private final Store store;
  private boolean[] unwanted = ALL;

  /** For each node of the store its number in the copy, plus one; complemented while it is open. */
  private int[] numbers = new int[0];

  private int[] visited = new int[0];
  private int[] labels = new int[0];
  private int[] arcStarts = new int[0];
  private int[] features = new int[0];
  private int[] targets = new int[0];
  private final Map<Term, Integer> atoms = new LinkedHashMap<>();
  private int nodes;
  private int arcs;
  private int hash;
  private boolean cyclic;

  Copier(Store store) {
    this.store = store;
  }

  Graph copy(int root, boolean[] unwantedFeatures) {
    unwanted = unwantedFeatures;
    if (numbers.length < store.labels.length) {
      numbers = new int[store.labels.length];
      visited = new int[numbers.length];
      labels = new int[numbers.length];
      arcStarts = new int[numbers.length + 1];
    }
    if (features.length < store.features.length) {
      features = new int[store.features.length];
      targets = new int[features.length];
    }
    atoms.clear();
    nodes = 0;
    arcs = 0;
    hash = 0;
    cyclic = false;
    visit(store.find(root));
    arcStarts[nodes] = arcs;
    for (int i = 0; i < nodes; i++) {
      numbers[visited[i]] = 0;
    }
    Shape shape =
        new Shape(
            Arrays.copyOf(labels, nodes),
            Arrays.copyOf(arcStarts, nodes + 1),
            Arrays.copyOf(features, arcs),
            Arrays.copyOf(targets, arcs),
            cyclic,
            hash);
    return new Graph(shape, List.copyOf(atoms.keySet()));
  }

  private int visit(int node) {
    int number = nodes++;
    numbers[node] = ~(number + 1);
    visited[number] = node;
    int label = store.labels[node];
    labels[number] =
        label < 0 ? ~atoms.computeIfAbsent(store.atom(label), atom -> atoms.size()) : label;
    hash = hash * 0x01000193 + labels[number];
    int first = store.firstArcs[node];
    int end = store.endArcs[node];
    int next = arcs;
    arcStarts[number] = next;
    int[] ownFeatures = store.features;
    boolean[] cut = unwanted;
    int kept = end - first;
    for (int arc = first; arc < end; arc++) {
      int feature = ownFeatures[arc];
      kept -= feature < cut.length && cut[feature] ? 1 : 0;
    }
    arcs += kept;
    if (arcs > features.length) {
      features = Arrays.copyOf(features, 2 * arcs);
      targets = Arrays.copyOf(targets, 2 * arcs);
    }
    for (int arc = first; arc < end; arc++) {
      int feature = ownFeatures[arc];
      if (kept == end - first || feature >= cut.length || !cut[feature]) {
        int target = store.find(store.targets[arc]);
        int known = numbers[target];
        cyclic |= known < 0;
        int copy = known == 0 ? visit(target) : (known < 0 ? ~known : known) - 1;
        features[next] = feature;
        targets[next++] = copy;
        hash = hash * 31 + (feature << 12 ^ copy);
      }
    }
    numbers[node] = number + 1;
    return number;
  }
}
