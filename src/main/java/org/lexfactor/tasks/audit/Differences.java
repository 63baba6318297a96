package org.lexfactor.tasks.audit;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.Sets;
import java.util.Set;

/**
 * Counts the cells in which a lexeme differs from a class. Where one cell lacks just what another
 * has too much, that is one slip in a tag, and counts once.
 */
final class Differences {
  private final Multiset<Set<String>> lacking = HashMultiset.create();
  private final Multiset<Set<String>> extra = HashMultiset.create();
  private final boolean countsGaps;
  private int odd;

  Differences(boolean countsGaps) {
    this.countsGaps = countsGaps;
  }

  /** Takes the forms of one cell; either side may have none. */
  void add(Set<String> given, Set<String> own) {
    if (own.equals(given)) {
      return;
    }
    if (given.containsAll(own)) {
      lacking.add(Sets.difference(given, own), countsGaps ? 1 : 0);
    } else if (own.containsAll(given)) {
      extra.add(Sets.difference(own, given));
    } else {
      odd++;
    }
  }

  /** Returns what no further cell can bring the count below. */
  int atLeast() {
    return odd + Math.max(lacking.size(), extra.size());
  }

  int count() {
    return odd + Multisets.union(lacking, extra).size();
  }
}
