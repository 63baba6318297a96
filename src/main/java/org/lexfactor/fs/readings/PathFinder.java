package org.lexfactor.fs.readings;

import com.google.common.collect.Comparators;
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
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * Finds the nodes that a user's paths mean in readings, and remembers what to warn of. Several
 * threads may use it.
 */
public final class PathFinder {
  private final List<PathEnding> paths;
  private final Signature signature;
  private final Set<PathEnding> found = ConcurrentHashMap.newKeySet();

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
      found.add(path);
    }
    if (matches.size() > 1) {
      String all = matches.stream().map(this::spell).collect(Collectors.joining(" and "));
      ambiguous.merge(path, all, Comparators::min);
    }
    return matches;
  }

  private String spell(PathEnding.Match match) {
    return Names.path(match.path().stream().mapToObj(signature::featureName).toList());
  }

  /** Warns of each path that has meant several nodes, or none in any reading. */
  public void warn(Warnings warnings) {
    for (PathEnding path : paths) {
      if (ambiguous.containsKey(path)) {
        warnings.warn(
            Position.NONE,
            path
                + " can mean "
                + ambiguous.get(path)
                + ", so all are taken; lengthen it to choose");
      } else if (!found.contains(path)) {
        warnings.warn(Position.NONE, "no reading has a path that ends in " + path);
      }
    }
  }
}
