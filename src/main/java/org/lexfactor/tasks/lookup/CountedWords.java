package org.lexfactor.tasks.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexfactor.support.diagnostics.Quantity;

/** Counts the words of a list that one warning is about, and keeps only the first few. */
final class CountedWords {
  private static final int MOST_NAMED = 5;

  private final List<String> first = new ArrayList<>();
  private long count;

  void add(String word) {
    if (count++ < MOST_NAMED) {
      first.add(word);
    }
  }

  /** Names them, if there are any: "a, b, c, d and 7 more". */
  Optional<String> named() {
    return count == 0 ? Optional.empty() : Optional.of(Quantity.some(first, count, MOST_NAMED));
  }
}
