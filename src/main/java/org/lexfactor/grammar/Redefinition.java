package org.lexfactor.grammar;

import java.util.List;
import org.lexfactor.model.Position;

/**
 * A name that is defined more than once. The last definition counts.
 *
 * @param places where it is defined, in order
 */
public record Redefinition(Kind kind, String name, List<Position> places) {
  /** What a name stands for. */
  public enum Kind {
    TYPE,
    ENTRY,
    RULE
  }
}
