package org.lexfactor.support.diagnostics;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.List;

/** Spells numbers as every message does. */
public final class Quantity {
  private Quantity() {}

  /** Spells a number: 1,848. */
  public static String of(Number number) {
    StringBuilder digits = new StringBuilder(number.toString());
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }

  /** Spells a number of things: 1 case, 2 cases, 3 entries. */
  public static String of(Number number, String noun) {
    String plural =
        noun.endsWith("y")
            ? noun.substring(0, noun.length() - 1) + "ies"
            : noun + (noun.endsWith("s") ? "es" : "s");
    return of(number) + " " + (number.toString().equals("1") ? noun : plural);
  }

  /** Names all of at least one thing: a, b and c. */
  public static String all(List<?> things) {
    int last = things.size() - 1;
    return (last == 0 ? "" : Joiner.on(", ").join(things.subList(0, last)) + " and ")
        + things.get(last);
  }

  /** Names at most so many things, and counts the rest: a, b and 3 more. */
  public static String some(Collection<?> things, int most) {
    return some(things, things.size(), most);
  }

  /** Does the same where only the first of so many things are at hand. */
  public static String some(Collection<?> first, long all, int most) {
    int shown = all > most ? most - 1 : most;
    return Joiner.on(", ").join(Iterables.limit(first, shown))
        + (all > most ? " and " + of(all - shown) + " more" : "");
  }
}
