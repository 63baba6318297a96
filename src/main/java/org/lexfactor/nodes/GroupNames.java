package org.lexfactor.nodes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lexfactor.support.names.Names;

/** Hands out group names that are not in use, even where case is ignored. */
public final class GroupNames {
  private final Set<String> used = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  /** Marks a name as in use, and tells whether it was free. */
  public boolean reserve(String name) {
    return used.add(Names.fold(name));
  }

  /** Returns a name itself if it is free, and else with a number after a separator. */
  public String like(String name, String separator) {
    return reserve(name) ? name : numbered(name + separator);
  }

  /** Returns the first free name of {@code d1}, {@code d2}, and so on, for the stem {@code d}. */
  public String numbered(String stem) {
    String name;
    do {
      name = stem + lastNumbers.merge(stem, 1, Integer::sum);
    } while (!reserve(name));
    return name;
  }
}
