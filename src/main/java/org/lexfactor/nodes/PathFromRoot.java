package org.lexfactor.nodes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.support.names.Names;

/** A path from the root that shares its beginning with others, so that a step costs nothing. */
public final class PathFromRoot {
  public static final PathFromRoot ROOT = new PathFromRoot(null, "");

  private final @Nullable PathFromRoot parent;
  private final String feature;

  private PathFromRoot(@Nullable PathFromRoot parent, String feature) {
    this.parent = parent;
    this.feature = feature;
  }

  public PathFromRoot then(String feature) {
    return new PathFromRoot(this, feature);
  }

  public List<String> features() {
    List<String> features = new ArrayList<>();
    for (PathFromRoot step = this; step.parent != null; step = step.parent) {
      features.add(step.feature);
    }
    Collections.reverse(features);
    return features;
  }

  /** Spells the path for a message. */
  @Override
  public String toString() {
    return Names.path(features());
  }
}
