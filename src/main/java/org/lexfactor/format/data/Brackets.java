package org.lexfactor.format.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Splits a tag without cutting into its brackets, which may be nested. */
final class Brackets {
  private Brackets() {}

  /**
   * Splits {@code N;ACC(SG;PSS(1,SG))} at its first semicolon only. A bracket without a partner is
   * an ordinary character.
   */
  static List<String> splitOutside(String text, char separator) {
    List<Integer> cuts = new ArrayList<>();
    // For each open bracket, how many cuts come before it.
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == separator) {
        cuts.add(i);
      } else if ("([{".indexOf(c) >= 0) {
        open.push(cuts.size());
      } else if (")]}".indexOf(c) >= 0 && !open.isEmpty()) {
        cuts.subList(open.pop(), cuts.size()).clear();
      }
    }
    cuts.add(text.length());
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int cut : cuts) {
      parts.add(text.substring(start, cut));
      start = cut + 1;
    }
    return List.copyOf(parts);
  }
}
