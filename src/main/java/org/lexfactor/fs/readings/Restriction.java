package org.lexfactor.fs.readings;

import java.util.List;
import java.util.stream.Stream;
import org.lexfactor.fs.graph.FeaturePath;

/**
 * What is taken out of each reading before it is written.
 *
 * @param dropped the features to cut
 * @param kept if there are any, the paths that alone are left; they may be cut at the front
 * @param unfill whether to leave out what the types imply
 */
public record Restriction(List<FeaturePath> dropped, List<FeaturePath> kept, boolean unfill) {
  public static final Restriction NONE = new Restriction(List.of(), List.of(), false);

  public Restriction dropping(List<FeaturePath> paths) {
    return new Restriction(Stream.concat(dropped.stream(), paths.stream()).toList(), kept, unfill);
  }

  public Restriction keeping(List<FeaturePath> paths) {
    return new Restriction(dropped, Stream.concat(kept.stream(), paths.stream()).toList(), unfill);
  }

  public Restriction unfilling(boolean unfills) {
    return new Restriction(dropped, kept, unfills);
  }
}
