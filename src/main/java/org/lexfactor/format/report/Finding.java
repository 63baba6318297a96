package org.lexfactor.format.report;

import java.util.List;
import org.lexfactor.model.Position;
import org.lexfactor.names.Names;

/**
 * Something that is likely to be wrong with a grammar's rules.
 *
 * @param problem one sentence, without its end
 * @param example a real derivation that shows it, or nothing
 * @param advice what to try
 */
public record Finding(
    Kind kind,
    List<String> rules,
    Position position,
    String problem,
    String example,
    String advice) {
  /** The kinds, the gravest first. */
  public enum Kind {
    LOOP,
    DUPLICATE,
    LOST_SPELLING,
    UNUSED,
    UNUSED_PAIR,
    UNUSED_IRREGULAR;

    /** Returns the name that users see, such as {@code lost-spelling}. */
    public String label() {
      return Names.fold(name()).replace('_', '-');
    }
  }

  public Finding explained(String reason, String shown, String toTry) {
    return new Finding(kind, rules, position, problem + reason, shown, toTry);
  }
}
