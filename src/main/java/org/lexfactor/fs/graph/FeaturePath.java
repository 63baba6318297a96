package org.lexfactor.fs.graph;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.support.diagnostics.LetterCase;
import org.lexfactor.support.names.Escapes;

/** A dotted path from the user. It matches without case wherever that is unambiguous. */
public record FeaturePath(List<String> features) {
  public static FeaturePath parse(String dotted) {
    List<String> features = Splitter.on('.').trimResults().splitToList(dotted);
    checkArgument(!features.contains(""), "'%s' is no path such as SYNSEM.LOCAL", dotted);
    return new FeaturePath(features.stream().map(Escapes::unescape).toList());
  }

  /** Returns the features of this path in a shape, or null if the shape lacks it. */
  public int @Nullable [] in(Shape shape, Signature signature) {
    int[] path = new int[features.size()];
    int node = 0;
    for (int i = 0; i < path.length; i++) {
      int arc = arc(shape, node, features.get(i), signature);
      if (arc < 0) {
        return null;
      }
      path[i] = shape.feature(arc);
      node = shape.target(arc);
    }
    return path;
  }

  private int arc(Shape shape, int node, String wanted, Signature signature) {
    List<String> names = new ArrayList<>();
    for (int arc = shape.firstArc(node); arc < shape.endArc(node); arc++) {
      names.add(signature.featureName(shape.feature(arc)));
    }
    String name = LetterCase.resolve(wanted, names);
    return name == null ? -1 : shape.firstArc(node) + names.indexOf(name);
  }

  @Override
  public String toString() {
    return String.join(".", features);
  }
}
