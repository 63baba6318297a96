package org.lexfactor.fs.unify;

import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.types.OpenSignature;
import org.lexfactor.fs.types.Signature;

/** What a node's type demands of it. */
public abstract class Typing {
  private final Signature signature;

  Typing(Signature signature) {
    this.signature = signature;
  }

  /** Returns the hierarchy's typing if there is one, else one without. */
  public static Typing of(@Nullable TypeConstraints types, boolean ignoreCase) {
    return types != null ? types : none(ignoreCase);
  }

  /** Returns a typing without a hierarchy, in which types demand nothing. */
  public static Typing none(boolean ignoreCase) {
    return untyped(new OpenSignature(ignoreCase));
  }

  /** Returns a typing in which a signature's types meet as ever, but demand nothing. */
  public static Typing untyped(Signature signature) {
    return new Typing(signature) {
      @Override
      int introducer(int feature, int sort) {
        return Signature.TOP;
      }

      @Override
      boolean enforce(Unifier unifier, int node) {
        return true;
      }
    };
  }

  public final Signature signature() {
    return signature;
  }

  /** Returns the sort that a feature implies for a node of this sort. */
  abstract int introducer(int feature, int sort);

  /**
   * Tells the unifier what must follow now that a node has a new sort or new features. Returns
   * false if no node can have that sort.
   */
  abstract boolean enforce(Unifier unifier, int node);
}
