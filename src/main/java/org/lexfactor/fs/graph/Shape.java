package org.lexfactor.fs.graph;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graph without its strings, in a canonical form: nodes are numbered depth first from the root,
 * which is 0, and arcs are sorted by feature. So isomorphic graphs have equal arrays. This is
 * {@code sign & [ A #1 & [ C "x" ], B #1 ]}, whose graph holds {@code "x"} as atom 0:
 *
 * <pre>
 * node          0     1     2
 * labels      sign   top    ~0
 * arcStarts     0     2     3     3
 *               |     |
 * arc           0  1  2
 * features      A  B  C
 * targets       1  1  2
 * </pre>
 */
public final class Shape {
  /** For each node a sort, or the complement of an atom's number; atoms count by first use. */
  final int[] labels;

  /** For each node where its arcs begin, and then where the last node's end. */
  final int[] arcStarts;

  final int[] features;
  final int[] targets;
  private final boolean cyclic;
  private final int hash;

  /** Takes the arrays over. They must be in the canonical order, and the hash must follow it. */
  public Shape(
      int[] labels, int[] arcStarts, int[] features, int[] targets, boolean cyclic, int hash) {
    this.labels = labels;
    this.arcStarts = arcStarts;
    this.features = features;
    this.targets = targets;
    this.cyclic = cyclic;
    this.hash = hash;
  }

  public int nodes() {
    return labels.length;
  }

  public int arcs() {
    return features.length;
  }

  /** Returns a node's sort or, if negative, the complement of its atom's number. */
  public int label(int node) {
    return labels[node];
  }

  public int firstArc(int node) {
    return arcStarts[node];
  }

  public int endArc(int node) {
    return arcStarts[node + 1];
  }

  public int feature(int arc) {
    return features[arc];
  }

  public int target(int arc) {
    return targets[arc];
  }

  /** Returns the value of a node's feature, or -1. */
  public int follow(int node, int feature) {
    int arc = Arrays.binarySearch(features, firstArc(node), endArc(node), feature);
    return arc < 0 ? -1 : targets[arc];
  }

  /** Returns the node at the end of a path from the root, or -1. */
  public int follow(int[] path) {
    int node = 0;
    for (int i = 0; i < path.length && node >= 0; i++) {
      node = follow(node, path[i]);
    }
    return node;
  }

  /** Returns a node and all that it leads to. */
  public BitSet below(int node) {
    BitSet reached = new BitSet();
    reached.set(node);
    int[] open = new int[nodes()];
    open[0] = node;
    for (int next = 0, end = 1; next < end; next++) {
      for (int arc = firstArc(open[next]); arc < endArc(open[next]); arc++) {
        if (!reached.get(targets[arc])) {
          reached.set(targets[arc]);
          open[end++] = targets[arc];
        }
      }
    }
    return reached;
  }

  public boolean isCyclic() {
    return cyclic;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Shape that
            && hash == that.hash
            && Arrays.equals(labels, that.labels)
            && hasArcsOf(that));
  }

  /**
   * Returns a key that is equal for shapes that differ only in which of their strings are equal.
   */
  public Object withoutAtoms() {
    return List.of(
        withoutLabels(),
        ImmutableIntArray.copyOf(Arrays.stream(labels).map(label -> Math.max(label, -1))));
  }

  private boolean hasArcsOf(Shape other) {
    return Arrays.equals(targets, other.targets)
        && Arrays.equals(features, other.features)
        && Arrays.equals(arcStarts, other.arcStarts);
  }

  /** The result is equal only to others that were made in this way. */
  Shape withRootLabel(int label) {
    int[] changed = labels.clone();
    changed[0] = label;
    return new Shape(
        changed,
        arcStarts,
        features,
        targets,
        cyclic,
        31 * Arrays.hashCode(changed) + Arrays.hashCode(targets));
  }

  /** Returns an equal shape that uses the arrays of another with the same arcs. */
  Shape sharingArcsWith(Shape other) {
    return new Shape(labels, other.arcStarts, other.features, other.targets, cyclic, hash);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns a key that is equal for shapes that differ only in their labels. */
  public Object withoutLabels() {
    return new Arcs(this);
  }

  /** A shape, compared without its labels. */
  private static final class Arcs {
    private final Shape shape;
    private final int hash;

    Arcs(Shape shape) {
      this.shape = shape;
      this.hash = 31 * Arrays.hashCode(shape.targets) + Arrays.hashCode(shape.features);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Arcs that && shape.hasArcsOf(that.shape);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
