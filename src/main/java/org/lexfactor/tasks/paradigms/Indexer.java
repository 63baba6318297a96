package org.lexfactor.tasks.paradigms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers things by their first use, from 0. */
final class Indexer<T> {
  private final List<T> items = new ArrayList<>();
  private final Map<T, Integer> numbers = new HashMap<>();

  int indexOf(T item) {
    return numbers.computeIfAbsent(
        item,
        first -> {
          items.add(item);
          return items.size() - 1;
        });
  }

  /** Returns them by their numbers. */
  List<T> items() {
    return Collections.unmodifiableList(items);
  }
}
