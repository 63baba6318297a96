package org.lexfactor.morphology.census;

import java.util.HashSet;
import java.util.Set;
import org.lexfactor.morphology.derive.State;

/**
 * Measures the work of a search in units of about one known step. It goes by what the search has
 * seen, and never by the clock or by what is cached, so that a result is the same everywhere.
 */
public final class Work {
  /** A step from a new state costs a unification and a copy, in proportion to its nodes. */
  private static final int NODES_PER_UNIT = 32;

  /** A new state must be stored, and all rules tried on it. */
  private static final int UNITS_PER_STATE = 40;

  private final Set<State> seen = new HashSet<>();
  private long spent;

  /** Notes that rules are tried on a state, and returns what each of their outputs costs. */
  public int enter(State state) {
    if (!seen.add(state)) {
      return 1;
    }
    spent += UNITS_PER_STATE;
    return 1 + state.graph().shape().nodes() / NODES_PER_UNIT;
  }

  public void add(int units) {
    spent += units;
  }

  /** Notes the cost of storing some forms, and of looking over their chain. */
  public void keep(int forms, EntryChain chain) {
    spent += forms + chain.rules().length() / NODES_PER_UNIT;
  }

  public long spent() {
    return spent;
  }
}
