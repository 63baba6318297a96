package org.lexfactor.cases.diagram;

import com.google.common.collect.Collections2;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Unites diagrams, and remembers the results for what follows in them. One thread may use it. */
public final class Union {
  private final int most;

  private final Map<Set<Diagram>, Diagram> known = new HashMap<>();

  /** Past so many unions, it throws {@link Diagram.TooLarge}. */
  public Union(int most) {
    this.most = most;
  }

  /** Returns the rows that are in any of some diagrams. */
  public Diagram of(Set<Diagram> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? Diagram.EMPTY : parts.iterator().next();
    }
    if (parts.contains(Diagram.END)) {
      return Diagram.END;
    }
    Diagram union = known.get(parts);
    if (union == null) {
      if (known.size() >= most) {
        throw new Diagram.TooLarge();
      }
      union = ofEdges(Iterables.concat(Collections2.transform(parts, Diagram::edges)));
      known.put(parts, union);
    }
    return union;
  }

  /** Returns the rows of some edges, of which several may have one symbol. */
  public Diagram ofEdges(Iterable<Diagram.Edge> edges) {
    SortedMap<Integer, Set<Diagram>> rests = new TreeMap<>();
    for (Diagram.Edge edge : edges) {
      rests.computeIfAbsent(edge.symbol(), first -> new HashSet<>(2)).add(edge.rest());
    }
    return Diagram.of(Maps.transformValues(rests, this::of));
  }
}
