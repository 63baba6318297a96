package org.lexfactor.model.support;

import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** The limits on input. Recursion over an entry within them fits a {@link DeepStack}. */
public final class Limits {
  /** Levels of features, parentheses and disjunctions; each item of a list is one level. */
  public static final int NESTING = 100_000;

  /** Levels of disjunctions inside disjuncts. */
  public static final int DISJUNCTION_NESTING = 1_000;

  /** The default for the readings of one entry or lexeme. */
  public static final int READINGS = 500_000;

  private Limits() {}

  public static LexiconException tooDeep(Position position) {
    return new LexiconException(
        position, "nesting is deeper than the limit of " + count(NESTING) + " levels");
  }

  public static LexiconException disjunctionsTooDeep(Position position) {
    return new LexiconException(
        position,
        "the nesting of disjunctions is deeper than the limit of "
            + count(DISJUNCTION_NESTING)
            + " levels");
  }

  /** Spells a number as every message does: 1,848. */
  public static String count(Number number) {
    StringBuilder digits = new StringBuilder(number.toString());
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }

  /** Spells a number of things: 1 case, 2 cases, 3 entries. */
  public static String count(long number, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return count(number) + " " + (number == 1 ? noun : plural);
  }
}
