package org.lexfactor.fs.unify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.PathFromRoot;

/**
 * Feature structures under construction, in flat arrays. Every change is trailed, so that a failed
 * or finished attempt is undone for the price of what it touched. Merged nodes forward to the
 * oldest of them. A node that gains an arc gets a new, sorted run of them, and no run that was
 * there at a mark is ever changed. Here {@code [ A sg, B [ ] ]} has merged its values and gained
 * {@code C "x"}:
 *
 * <pre>
 * node         0    1    2    3        arc        0  1    2  3  4
 * labels      top   sg  top   ~0       features   A  B    A  B  C
 * forwards     0    1    1    3        targets    1  2    1  2  3
 * firstArcs    2    0    0    0                  old run  node 0's
 * endArcs      5    0    0    0
 *                                      atoms     "x"
 * trail       ... | 0 top 0 2 | ...    a node, and its label, firstArc and endArc before a change
 * </pre>
 */
public final class Store {
  /** A state to come back to. */
  public record Mark(int nodes, int arcs, int atoms, int trail) {}

  /** What a node was before it changed. */
  public record Snapshot(int label, int firstArc, int endArc) {}

  private static final int INITIAL = 32;

  /** From this many arcs on, a new run for each that a node gains would cost too much memory. */
  static final int WIDE = 64;

  /** The feature of the spare arcs behind a wide run. */
  private static final int SPARE = -1;

  public int[] labels = new int[INITIAL];
  public int[] firstArcs = new int[INITIAL];
  public int[] endArcs = new int[INITIAL];
  public int[] features = new int[INITIAL];
  public int[] targets = new int[INITIAL];
  private int[] forwards = new int[INITIAL];
  private int[] trail = new int[INITIAL];
  private final List<Term> atoms = new ArrayList<>();
  private int nodes;
  private int arcs;
  private int trailed;

  /** The arcs that were there at the latest mark. */
  private int frozen;

  public int nodes() {
    return nodes;
  }

  public Mark mark() {
    frozen = arcs;
    return new Mark(nodes, arcs, atoms.size(), trailed);
  }

  void undo(Mark mark) {
    // A trail from the start restores nothing that is kept.
    for (int i = mark.nodes == 0 ? mark.trail : trailed; i > mark.trail; i -= 4) {
      int node = trail[i - 4];
      forwards[node] = node;
      labels[node] = trail[i - 3];
      firstArcs[node] = trail[i - 2];
      endArcs[node] = trail[i - 1];
    }
    nodes = mark.nodes;
    arcs = mark.arcs;
    frozen = arcs;
    trailed = mark.trail;
    if (atoms.size() > mark.atoms) {
      atoms.subList(mark.atoms, atoms.size()).clear();
    }
  }

  /** Returns the nodes from before a mark that have changed since, as they were then. */
  public Map<Integer, Snapshot> changedSince(Mark mark) {
    Map<Integer, Snapshot> changed = new LinkedHashMap<>();
    for (int i = mark.trail; i < trailed; i += 4) {
      if (trail[i] < mark.nodes) {
        changed.putIfAbsent(trail[i], new Snapshot(trail[i + 1], trail[i + 2], trail[i + 3]));
      }
    }
    return changed;
  }

  public Snapshot snapshot(int node) {
    return new Snapshot(labels[node], firstArcs[node], endArcs[node]);
  }

  public int find(int node) {
    int found = node;
    while (forwards[found] != found) {
      found = forwards[found];
    }
    return found;
  }

  /** Returns the value of a feature, or -1. */
  int follow(int node, int feature) {
    int found = find(node);
    int arc = Arrays.binarySearch(features, firstArcs[found], endArcs[found], feature);
    return arc < 0 ? -1 : find(targets[arc]);
  }

  Term atom(int label) {
    return atoms.get(~label);
  }

  /** Equal atoms may have different numbers. */
  public boolean sameLabel(int a, int b) {
    return a == b || (a < 0 && b < 0 && atom(a).equals(atom(b)));
  }

  /** Returns the label of a new atom. */
  int addAtom(Term atom) {
    atoms.add(atom);
    return ~(atoms.size() - 1);
  }

  public List<Term> terms(int label, Signature signature) {
    return label < 0 ? List.of(atom(label)) : signature.terms(label);
  }

  public int addNode(int label) {
    reserveNodes(1);
    forwards[nodes] = nodes;
    labels[nodes] = label;
    firstArcs[nodes] = 0;
    endArcs[nodes] = 0;
    return nodes++;
  }

  /** Adds a copy of a graph, and returns its root. */
  int load(Graph graph) {
    Shape shape = graph.shape();
    int count = shape.nodes();
    int root = nodes;
    int firstArc = reserveArcs(shape.arcs());
    int firstAtom = atoms.size();
    reserveNodes(count);
    for (int i = 0; i < count; i++) {
      int label = shape.label(i);
      labels[root + i] = label < 0 ? label - firstAtom : label;
      forwards[root + i] = root + i;
      firstArcs[root + i] = firstArc + shape.firstArc(i);
      endArcs[root + i] = firstArc + shape.endArc(i);
    }
    for (int i = 0; i < shape.arcs(); i++) {
      features[firstArc + i] = shape.feature(i);
      targets[firstArc + i] = root + shape.target(i);
    }
    atoms.addAll(graph.atoms());
    nodes += count;
    arcs += shape.arcs();
    return root;
  }

  /** Makes room for a run of arcs, and returns where it begins. */
  int reserveArcs(int count) {
    if (arcs + count > features.length) {
      features = Arrays.copyOf(features, 2 * (arcs + count));
      targets = Arrays.copyOf(targets, features.length);
    }
    return arcs;
  }

  void addArc(int feature, int target) {
    features[arcs] = feature;
    targets[arcs++] = target;
  }

  /** Gives a node a label, and the arcs that were added since the run began. */
  void update(int node, int label, int firstArc) {
    int count = arcs - firstArc;
    int old = firstArcs[node];
    int oldCount = endArcs[node] - old;
    if (old < frozen || oldCount < WIDE || count <= oldCount) {
      update(node, label, firstArc, arcs);
    } else if (areSpare(old + oldCount, old + count, firstArc)) {
      System.arraycopy(features, firstArc, features, old, count);
      System.arraycopy(targets, firstArc, targets, old, count);
      arcs = firstArc;
      update(node, label, old, old + count);
    } else {
      update(node, label, firstArc, arcs);
      reserveArcs(count);
      Arrays.fill(features, arcs, arcs + count, SPARE);
      arcs += count;
    }
  }

  private boolean areSpare(int first, int end, int limit) {
    return end <= limit && Arrays.stream(features, first, end).allMatch(arc -> arc == SPARE);
  }

  void update(int node, int label, int firstArc, int endArc) {
    remember(node);
    labels[node] = label;
    firstArcs[node] = firstArc;
    endArcs[node] = endArc;
  }

  void removeArcs(int node, IntPredicate unwanted) {
    int run = reserveArcs(endArcs[node] - firstArcs[node]);
    for (int arc = firstArcs[node]; arc < endArcs[node]; arc++) {
      if (!unwanted.test(features[arc])) {
        addArc(features[arc], targets[arc]);
      }
    }
    update(node, labels[node], run);
  }

  void forward(int node, int older) {
    remember(node);
    forwards[node] = older;
  }

  private void remember(int node) {
    if (trailed == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailed);
    }
    trail[trailed++] = node;
    trail[trailed++] = labels[node];
    trail[trailed++] = firstArcs[node];
    trail[trailed++] = endArcs[node];
  }

  private void reserveNodes(int count) {
    if (nodes + count > labels.length) {
      int capacity = 2 * (nodes + count);
      labels = Arrays.copyOf(labels, capacity);
      forwards = Arrays.copyOf(forwards, capacity);
      firstArcs = Arrays.copyOf(firstArcs, capacity);
      endArcs = Arrays.copyOf(endArcs, capacity);
    }
  }

  /**
   * Returns a shortest path from a root to a node that is wanted; the empty one if there is none.
   */
  PathFromRoot pathTo(int root, IntPredicate wanted, Signature signature) {
    Map<Integer, PathFromRoot> paths = new HashMap<>(Map.of(find(root), PathFromRoot.ROOT));
    for (Queue<Integer> open = new ArrayDeque<>(paths.keySet()); !open.isEmpty(); ) {
      int node = open.remove();
      PathFromRoot here = requireNonNull(paths.get(node));
      if (wanted.test(node)) {
        return here;
      }
      for (int arc = firstArcs[node]; arc < endArcs[node]; arc++) {
        int target = find(targets[arc]);
        if (paths.putIfAbsent(target, here.then(signature.featureName(features[arc]))) == null) {
          open.add(target);
        }
      }
    }
    return PathFromRoot.ROOT;
  }
}
