package org.lexfactor.support.diagnostics;

import org.lexfactor.model.Position;

/** Counts things of one kind that are not read as they stand, for one warning at the first. */
public final class PassedOver {
  private final String action;
  private final String noun;
  private final String reason;
  private Position first = Position.NONE;
  private long count;

  /** Takes words such as "row" and "without a form". */
  public PassedOver(String noun, String reason) {
    this("passed over", noun, reason);
  }

  /** Takes also what is done with them, such as "read only the form of". */
  public PassedOver(String action, String noun, String reason) {
    this.action = action;
    this.noun = noun;
    this.reason = reason;
  }

  public void add(Position position) {
    first = count++ == 0 ? position : first;
  }

  public void warn(Warnings warnings) {
    if (count > 0) {
      warnings.warn(
          first,
          action
              + " "
              + Quantity.of(count, noun)
              + " "
              + reason
              + (count > 1 ? "; this is the first" : ""));
    }
  }
}
