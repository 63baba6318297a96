package org.lexfactor.tasks.rules;

import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.Set;
import org.lexfactor.nodes.Gaps;

/**
 * Picks out the stems on which a prefix and a suffix could give one word. The entries of a
 * continuation all get the same affixes, yet <i>ab-</i> and <i>-ba</i> both make <i>ababa</i> of
 * <i>aba</i>, and two words of <i>dog</i>. That takes a stem which begins by repeating the end of a
 * prefix, and ends by repeating the start of a suffix.
 */
final class Overlaps {
  /** How many characters each stem has before its middle, and after it. */
  private final int head;

  private final int tail;

  private final int searchedMiddle;
  private final Set<String> befores = new HashSet<>();

  /** Backwards, so that they are tested as the others are. */
  private final Set<String> afters = new HashSet<>();

  /**
   * Takes the spelling of a continuation, which must have a gap, and of the entry that is searched.
   */
  Overlaps(String abridged, String searched) {
    head = Gaps.indexIn(abridged);
    tail = Gaps.indexIn(reversed(abridged));
    searchedMiddle = middle(searched).length();
  }

  /** Notes a form of the searched entry, whose prefixes have made it so much longer. */
  void add(String spelling, int prefixed) {
    int start = Ints.constrainToRange(head + prefixed, 0, spelling.length());
    befores.add(spelling.substring(0, start));
    afters.add(reversed(spelling.substring(Math.min(start + searchedMiddle, spelling.length()))));
  }

  /** Tells whether another entry's stem could stand at two places in one word. */
  boolean arePossibleIn(String stem) {
    String middle = middle(stem);
    return repeatsAnEnd(middle, befores) && repeatsAnEnd(reversed(middle), afters);
  }

  private String middle(String stem) {
    return stem.substring(head, stem.length() - tail);
  }

  private static boolean repeatsAnEnd(String middle, Set<String> texts) {
    for (String text : texts.size() > 1 ? texts : Set.<String>of()) {
      String both = text + middle;
      for (int start = 0; start < text.length(); start++) {
        if (both.regionMatches(true, start, middle, 0, middle.length())) {
          return true;
        }
      }
    }
    return false;
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }
}
