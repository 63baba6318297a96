package org.lexfactor.nodes;

import java.util.List;

/**
 * Marks that stand for the letters which have been cut out of a string. A mark is the second half
 * of a surrogate pair without a first, which no decoded text has and no affix pair matches.
 */
public final class Gaps {
  /** How many gaps can be told apart. */
  public static final int KINDS = Character.MAX_LOW_SURROGATE - Character.MIN_LOW_SURROGATE + 1;

  private Gaps() {}

  public static char mark(int number) {
    return (char) (Character.MIN_LOW_SURROGATE + number);
  }

  public static int number(char mark) {
    return mark - Character.MIN_LOW_SURROGATE;
  }

  /** Puts into a string's gap, if it has one, the letters with that gap's number. */
  public static String fill(String string, List<String> letters) {
    int gap = indexIn(string);
    return gap < 0
        ? string
        : string.substring(0, gap)
            + letters.get(number(string.charAt(gap)))
            + string.substring(gap + 1);
  }

  /** Returns where a string has its gap, or -1. It has at most one. */
  public static int indexIn(String string) {
    for (int i = 0; i < string.length(); i++) {
      if (Character.isLowSurrogate(string.charAt(i))
          && (i == 0 || !Character.isHighSurrogate(string.charAt(i - 1)))) {
        return i;
      }
    }
    return -1;
  }
}
