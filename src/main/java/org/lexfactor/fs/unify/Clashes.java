package org.lexfactor.fs.unify;

import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.Warnings;

/** Keeps the failures in one entry that are worth a warning. */
public final class Clashes {

  private @Nullable Clash first;
  private @Nullable Clash firstOfTypes;
  private boolean anyOfAtoms;

  /** Notes the failure that a unifier has just had, with its root at node 0. */
  public void note(Unifier unifier) {
    anyOfAtoms |= unifier.clashedOnAtoms();
    if (first == null || (firstOfTypes == null && !unifier.clashedOnAtoms())) {
      Clash clash = unifier.clash(0);
      first = first == null ? clash : first;
      firstOfTypes = clash.involvesType() ? clash : null;
    }
  }

  /** Tells whether some failure was between two strings. */
  public boolean anyOfAtoms() {
    return anyOfAtoms;
  }

  public @Nullable Clash first() {
    return first;
  }

  public @Nullable Clash firstOfTypes() {
    return firstOfTypes;
  }

  /** Warns if a hierarchy might have kept a reading, and tells whether it did warn. */
  public boolean warnOfTypes(Entry entry, Signature signature, String loss, Warnings warnings) {
    if (firstOfTypes == null || signature.isHierarchy()) {
      return false;
    }
    warnings.warn(
        entry.position(), entry.name() + " " + loss + ": " + firstOfTypes, Remedy.NAME_HIERARCHY);
    return true;
  }
}
