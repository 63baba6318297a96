package org.lexfactor.grammar.spelling;

import org.lexfactor.model.Position;

/** A line of the table of irregular forms. */
public record IrregularRow(String form, String rule, String stem, Position position)
    implements Cause {
  @Override
  public String toString() {
    return form + " " + rule + " " + stem;
  }
}
