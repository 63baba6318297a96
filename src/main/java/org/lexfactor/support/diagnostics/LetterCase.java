package org.lexfactor.support.diagnostics;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.support.names.Names;

/** Tells which name a user means who need not mind its case. */
public final class LetterCase {
  private LetterCase() {}

  /**
   * Returns the known name that is spelled just so, else the only one that differs in case alone,
   * else null. Several of those are {@link Undecidable}.
   */
  public static @Nullable String resolve(String name, Collection<String> known) {
    if (known.contains(name)) {
      return name;
    }
    List<String> alike = known.stream().filter(other -> Names.same(name, other, true)).toList();
    if (alike.size() > 1) {
      throw new Undecidable(
          name + " could mean " + String.join(" or ", alike) + "; spell it exactly");
    }
    return alike.isEmpty() ? null : alike.get(0);
  }
}
