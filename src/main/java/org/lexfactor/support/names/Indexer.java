package org.lexfactor.support.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers things by their first use, from 0. */
public final class Indexer<T> {
  private final List<T> items = new ArrayList<>();
  private final Map<T, Integer> numbers = new HashMap<>();

  public int indexOf(T item) {
    Integer number = numbers.get(item);
    if (number == null) {
      number = items.size();
      numbers.put(item, number);
      items.add(item);
    }
    return number;
  }

  /** Returns them by their numbers. */
  public List<T> items() {
    return Collections.unmodifiableList(items);
  }
}
