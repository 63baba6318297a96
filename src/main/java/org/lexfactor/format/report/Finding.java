package org.lexfactor.format.report;

import java.util.List;
import org.lexfactor.model.Position;
import org.lexfactor.support.names.Names;

/**
 * Something that is likely to be wrong with a grammar.
 *
 * @param rules the rules that are at fault
 * @param entries the entries that are at fault
 * @param problem one sentence, without its end
 * @param example a real derivation or definition that shows it, or nothing
 * @param advice what to try
 */
public record Finding(
    Kind kind,
    List<String> rules,
    List<String> entries,
    Position position,
    String problem,
    String example,
    String advice) {
  /** The kinds, the gravest first. */
  public enum Kind {
    FAILED,
    LOOP,
    DUPLICATE,
    DUPLICATE_ENTRY,
    DEAD_END,
    MISPLACED,
    LOST_SPELLING,
    UNUSED,
    UNUSED_PAIR,
    UNUSED_IRREGULAR,
    REDEFINED;

    /** Returns the name that users see, such as {@code lost-spelling}. */
    public String label() {
      return Names.fold(name()).replace('_', '-');
    }

    /** Grammars often define a name again on purpose, to override a shared core. */
    public boolean isFault() {
      return this != REDEFINED;
    }
  }

  /** Returns the same claim, made only of the grammar's core. */
  public Finding inTheCore() {
    return new Finding(kind, rules, entries, position, "in the core, " + problem, example, advice);
  }
}
