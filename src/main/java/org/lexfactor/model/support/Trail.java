package org.lexfactor.model.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path from the root that shares its beginning with others, so that a step costs nothing. */
public final class Trail {
  public static final Trail ROOT = new Trail(null, "");

  private final @Nullable Trail parent;
  private final String feature;

  private Trail(@Nullable Trail parent, String feature) {
    this.parent = parent;
    this.feature = feature;
  }

  public Trail then(String feature) {
    return new Trail(this, feature);
  }

  public List<String> features() {
    List<String> features = new ArrayList<>();
    for (Trail step = this; step.parent != null; step = step.parent) {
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
