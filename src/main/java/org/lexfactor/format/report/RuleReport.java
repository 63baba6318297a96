package org.lexfactor.format.report;

import java.util.List;
import org.lexfactor.model.Position;

/**
 * How a grammar's rules interact, as real derivations show it.
 *
 * @param gap why it is not complete, or nothing
 */
public record RuleReport(List<Rule> rules, List<Finding> findings, String gap) {
  /** Tells whether every derivation was seen. */
  public boolean complete() {
    return gap.isEmpty();
  }

  /**
   * A rule's part in it.
   *
   * @param outputs the derivations that end in it
   * @param takesEntries whether it applies to an entry itself
   * @param feeds the rules that apply to its outputs
   */
  public record Rule(
      String name, Position position, long outputs, boolean takesEntries, List<String> feeds) {}
}
