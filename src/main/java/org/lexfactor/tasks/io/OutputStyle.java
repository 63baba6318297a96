package org.lexfactor.tasks.io;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.nodes.ListTypes;

/**
 * What a writer must know besides its format.
 *
 * @param unfilled whether the output will be read with the hierarchy
 * @param orthPath where an entry has its word; may be empty
 * @param everyChoiceHolds whether no two choices give one reading, and none fails
 */
public record OutputStyle(
    @Nullable TypeConstraints types,
    boolean unfilled,
    List<String> orthPath,
    boolean everyChoiceHolds) {
  public static OutputStyle of(@Nullable TypeConstraints types) {
    return new OutputStyle(types, false, List.of(), false);
  }

  public OutputStyle withUnfilled(boolean isUnfilled) {
    return new OutputStyle(types, isUnfilled, orthPath, everyChoiceHolds);
  }

  public OutputStyle withOrthPath(List<String> path) {
    return new OutputStyle(types, unfilled, path, everyChoiceHolds);
  }

  /** Returns the style for what a packer has made. */
  public OutputStyle packed() {
    return new OutputStyle(types, unfilled, orthPath, true);
  }

  public ListTypes lists() {
    return TypeConstraints.listsOf(types);
  }

  /** List notation must read back as the same types, with the hierarchy and without it. */
  public @Nullable ListTypes notation() {
    return unfilled || lists().equals(ListTypes.DEFAULT) ? lists() : null;
  }
}
