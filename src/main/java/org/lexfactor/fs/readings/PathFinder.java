package org.lexfactor.fs.readings;

import com.google.common.collect.Comparators;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.PathEnding;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * Finds the nodes that a user's paths mean in readings, and remembers what to warn of. Several
 * threads may use it.
 */
public final class PathFinder {
  private static final int MOST_NAMED = 4;

  private final List<PathEnding> paths;
  private final Signature signature;
  private final Map<PathEnding, PathMeanings> found = new ConcurrentHashMap<>();

  /** Of the readings where a path is ambiguous, the message that sorts first, to be repeatable. */
  private final Map<PathEnding, String> ambiguous = new ConcurrentHashMap<>();

  public PathFinder(List<FeaturePath> paths, Signature signature) {
    this.paths = paths.stream().map(path -> PathEnding.of(path, signature)).toList();
    this.signature = signature;
  }

  public boolean isEmpty() {
    return paths.isEmpty();
  }

  /** Returns the matches of each path. */
  public List<List<PathEnding.Match>> find(Shape shape) {
    return paths.stream().map(path -> find(path, shape)).toList();
  }

  private List<PathEnding.Match> find(PathEnding path, Shape shape) {
    List<PathEnding.Match> matches = path.in(shape);
    if (!matches.isEmpty()) {
      found.computeIfAbsent(path, PathMeanings::new).add(shape, matches);
    }
    if (matches.size() > 1) {
      String all =
          matches.stream().map(match -> spell(match.path())).collect(Collectors.joining(" and "));
      ambiguous.merge(path, all, Comparators::min);
    }
    return matches;
  }

  private String spell(ImmutableIntArray path) {
    return Names.path(path.stream().mapToObj(signature::featureName).toList());
  }

  /** Warns of each path that has meant several nodes, different paths, or nothing at all. */
  public void warn(Warnings warnings) {
    for (PathEnding path : paths) {
      if (ambiguous.containsKey(path)) {
        warnings.warn(
            Position.NONE,
            path
                + " can mean "
                + ambiguous.get(path)
                + ", so all are taken; lengthen it to choose");
      }
      PathMeanings meanings = found.get(path);
      if (meanings == null) {
        warnings.warn(Position.NONE, "no reading has a path that ends in " + path);
      } else {
        warnIfDiffering(path, meanings.differing(), warnings);
      }
    }
  }

  private void warnIfDiffering(
      PathEnding path, Set<ImmutableIntArray> meanings, Warnings warnings) {
    if (!meanings.isEmpty()) {
      List<String> spelled =
          meanings.stream()
              .map(this::spell)
              .sorted(
                  Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
              .toList();
      warnings.warn(
          Position.NONE,
          path
              + " means different paths in different readings: "
              + Quantity.some(spelled, MOST_NAMED)
              + "; lengthen it to choose");
    }
  }
}
