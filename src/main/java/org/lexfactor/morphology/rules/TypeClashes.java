package org.lexfactor.morphology.rules;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Signature;

/** Finds where a rule and an input have types that do not meet, without unifying them. */
public final class TypeClashes {
  @FunctionalInterface
  public interface Visitor {
    /** Hears of a path into the input and the rule's node there, and tells whether to go on. */
    boolean clash(List<Integer> path, int wanted);
  }

  private record Place(int wanted, int found, int feature, @Nullable Place parent) {
    List<Integer> path() {
      List<Integer> path = new ArrayList<>();
      for (Place place = this; place.parent != null; place = place.parent) {
        path.add(place.feature);
      }
      return Lists.reverse(path);
    }
  }

  private TypeClashes() {}

  static boolean exist(LexicalRule.Variant rule, Shape input, Signature signature) {
    return !visit(rule, input, signature, (path, wanted) -> false);
  }

  /** Visits the clashes breadth first. Returns false if the visitor has stopped it. */
  public static boolean visit(
      LexicalRule.Variant rule, Shape input, Signature signature, Visitor visitor) {
    Shape shape = rule.graph().shape();
    BitSet seen = new BitSet();
    Queue<Place> open = new ArrayDeque<>(List.of(new Place(rule.input(), 0, -1, null)));
    while (!open.isEmpty()) {
      Place place = open.remove();
      int wanted = shape.label(place.wanted);
      int found = input.label(place.found);
      boolean clashes =
          wanted >= 0 && found >= 0 && signature.meet(wanted, found) == Signature.CLASH;
      if (clashes && !visitor.clash(place.path(), place.wanted)) {
        return false;
      }
      if (!seen.get(place.wanted)) {
        seen.set(place.wanted);
        for (int arc = shape.firstArc(place.wanted); arc < shape.endArc(place.wanted); arc++) {
          int value = input.follow(place.found, shape.feature(arc));
          if (value >= 0) {
            open.add(new Place(shape.target(arc), value, shape.feature(arc), place));
          }
        }
      }
    }
    return true;
  }
}
