package org.lexfactor.diagnostics;

import org.lexfactor.model.Position;

/** Counts things of one kind that are not read, for one warning at the place of the first. */
public final class PassedOver {
  private final String noun;
  private final String reason;
  private Position first = Position.NONE;
  private long count;

  /** Takes words such as "row" and "without a form". */
  public PassedOver(String noun, String reason) {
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
          "passed over "
              + Quantity.of(count, noun)
              + " "
              + reason
              + (count > 1 ? "; this is the first" : ""));
    }
  }
}
