package org.lexfactor.support.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.lexfactor.support.names.Names;

/** Finds what a misspelled name may have meant. */
public final class NearNames {
  private static final int MOST_SHOWN = 3;

  private NearNames() {}

  /** Returns the nearest of the known names, ignoring case; none if all are far off. */
  public static List<String> of(String name, Iterable<String> known) {
    String wanted = Names.fold(name);
    int most = Math.max(1, Math.min(3, wanted.length() / 3));
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(most);
    int least = most;
    List<String> nearest = new ArrayList<>();
    for (String other : known) {
      int edits = edits(wanted, Names.fold(other), distance);
      if (edits < least) {
        least = edits;
        nearest.clear();
      }
      if (edits == least && nearest.size() < MOST_SHOWN && !nearest.contains(other)) {
        nearest.add(other);
      }
    }
    return nearest;
  }

  /** A name with a further part is nearer than any other: give_v1 is nearer to give than five. */
  private static int edits(String wanted, String other, DamerauLevenshteinDistance distance) {
    if (other.startsWith(wanted + "_")) {
      return Integer.MIN_VALUE + other.length();
    }
    int edits = distance.apply(wanted, other);
    return edits < 0 ? Integer.MAX_VALUE : edits;
  }

  /** Returns the end of a message, such as {@code ; did you mean frau?}, or nothing. */
  public static String hint(String name, Iterable<String> known) {
    List<String> near = of(name, known);
    return near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?";
  }
}
