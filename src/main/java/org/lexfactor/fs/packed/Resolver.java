package org.lexfactor.fs.packed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;

/** Gerdemann and King's type resolution: every node gets a type without subtypes. */
public final class Resolver {
  private Resolver() {}

  /** Returns all resolvents as one modular entry; null, with a warning, if there is none. */
  public static @Nullable Entry resolve(
      Entry entry, TypeConstraints types, long limit, Warnings warnings) {
    Solver solver = new Solver(types.appropriateness(), types.hierarchy(), limit);
    Entry resolved = Undecidable.reportFor(entry, () -> solver.solve(entry, List.of()));
    if (resolved == null) {
      warnings.warn(
          entry.position(), entry.name() + " has no resolvent: " + solver.clashes().first());
    }
    return resolved;
  }
}
