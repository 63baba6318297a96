package org.lexfactor.format.tdl.classes;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;

/**
 * A root's text, and what goes in its slots.
 *
 * @param sources for each slot, the number of a hole, or the complement of that of a fixed string
 */
record Binding(ClassText text, ImmutableIntArray sources, List<String> fixed) {
  List<String> row(List<String> strings) {
    return Lists.transform(
        sources.asList(), source -> source < 0 ? fixed.get(~source) : strings.get(source));
  }
}
