package org.lexfactor.format.tdl;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.TdlScanner.Span;
import org.lexfactor.model.Term.Disjunction;

/** Where the disjunctions and tags of one definition stand in its text. */
final class SourceMap {
  /**
   * The place of a disjunction.
   *
   * @param whole all of it, with its parentheses
   * @param name the group's name, if it has one
   * @param bounds the start and the end of each disjunct, in turn
   */
  record Place(Span whole, @Nullable Span name, ImmutableIntArray bounds) {
    int start(int disjunct) {
      return bounds.get(2 * disjunct);
    }

    int end(int disjunct) {
      return bounds.get(2 * disjunct + 1);
    }
  }

  /**
   * A use of a tag.
   *
   * @param span the name; for the tag that a difference list implies, the empty span after it
   */
  record TagUse(String name, Span span) {
    boolean isImplied() {
      return span.start() == span.end();
    }
  }

  final IdentityHashMap<Disjunction, Place> disjunctions = new IdentityHashMap<>();
  final List<TagUse> tags = new ArrayList<>();
}
