package org.lexfactor.format.report;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.lexfactor.model.Position;

/**
 * How a grammar's rules interact, as real derivations show it.
 *
 * @param outsideCore the rules that the grammar's core leaves out, each with the reason
 */
public record RuleReport(
    List<Rule> rules, List<Finding> findings, Reach reach, Map<String, String> outsideCore) {
  /**
   * How far the survey has come.
   *
   * @param unseen why it has not seen every state, or nothing
   * @param hasSeenCore whether it has then seen every state of the core
   * @param hidden the features that grow in loops, and that some counts leave out of account
   * @param comparedAllForms whether the search for duplicates came to its end
   */
  public record Reach(
      String unseen, boolean hasSeenCore, List<String> hidden, boolean comparedAllForms) {
    /** Tells whether every state was seen. */
    public boolean exhaustive() {
      return unseen.isEmpty();
    }
  }

  /** Tells whether every count is exact. */
  public boolean complete() {
    return reach.exhaustive() && reach.hidden.isEmpty() && rules.stream().noneMatch(Rule::endless);
  }

  /**
   * A rule's part in it.
   *
   * @param outputs the derivations that end in it
   * @param endless whether a loop gives it outputs without end
   * @param restsOnHiding whether that count leaves features out of account that grow in loops
   * @param takesEntries whether it applies to an entry itself
   * @param feeds the rules that apply to its outputs
   */
  public record Rule(
      String name,
      Position position,
      BigInteger outputs,
      boolean endless,
      boolean restsOnHiding,
      boolean takesEntries,
      List<String> feeds) {}
}
