package org.lexfactor.fs.graph;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Undecidable;

/**
 * A path that may be cut at the front. In a reading it stands for the shortest path that ends so.
 *
 * @param features the numbers of its features
 */
public record PathEnding(FeaturePath written, ImmutableIntArray features) {
  /** A whole path, and the node that it leads to. */
  public record Match(ImmutableIntArray path, int node) {}

  /** Looks the features up. One that the signature lacks is an error that suggests others. */
  public static PathEnding of(FeaturePath path, Signature signature) {
    try {
      return new PathEnding(
          path, ImmutableIntArray.copyOf(path.features().stream().mapToInt(signature::feature)));
    } catch (Undecidable e) {
      throw new LexiconException(Position.NONE, String.valueOf(e.getMessage()));
    }
  }

  /** Returns a shortest path to each node that the shortest paths lead to; none if none ends so. */
  public List<Match> in(Shape shape) {
    int[] order = new int[shape.nodes()];
    int[] arrivals = new int[shape.nodes()];
    int[] parents = new int[shape.nodes()];
    Arrays.fill(parents, 1, parents.length, -1);
    List<Match> matches = new ArrayList<>(1);
    for (int next = 0, end = 1; next < end && matches.isEmpty(); ) {
      for (int levelEnd = end; next < levelEnd; next++) {
        int node = order[next];
        int found = follow(shape, node);
        if (found >= 0 && matches.stream().noneMatch(match -> match.node == found)) {
          matches.add(new Match(pathThrough(node, parents, arrivals), found));
        }
        for (int arc = shape.firstArc(node); arc < shape.endArc(node); arc++) {
          int target = shape.target(arc);
          if (parents[target] < 0) {
            parents[target] = node;
            arrivals[target] = shape.feature(arc);
            order[end++] = target;
          }
        }
      }
    }
    return matches;
  }

  private int follow(Shape shape, int start) {
    int node = start;
    for (int i = 0; i < features.length() && node >= 0; i++) {
      node = shape.follow(node, features.get(i));
    }
    return node;
  }

  private ImmutableIntArray pathThrough(int node, int[] parents, int[] arrivals) {
    Deque<Integer> front = new ArrayDeque<>();
    for (int step = node; step != 0; step = parents[step]) {
      front.push(arrivals[step]);
    }
    return ImmutableIntArray.builder().addAll(front).addAll(features).build();
  }

  @Override
  public String toString() {
    return written.toString();
  }
}
