package org.lexfactor.morphology.derive;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The vertices of one entry, by their forms and what the bounds know of their chains. */
final class Vertices {

  private record Key(Form form, Usage usage) {}

  private final Map<Form, Vertex> firsts = new HashMap<>();

  /** A form seldom has more than one vertex, so most need no key of their own. */
  private final Map<Key, Vertex> others = new HashMap<>();

  private int size;

  /** Adds a vertex and returns null, or returns the one that has its place already. */
  @Nullable Vertex add(Vertex vertex) {
    Vertex first = firsts.putIfAbsent(vertex.form.plain(), vertex);
    if (first != null) {
      Vertex known =
          first.usage.equals(vertex.usage) && Objects.equals(first.form.parser, vertex.form.parser)
              ? first
              : others.putIfAbsent(new Key(vertex.form, vertex.usage), vertex);
      if (known != null) {
        return known;
      }
      vertex.sibling = first;
    }
    size++;
    return null;
  }

  int size() {
    return size;
  }
}
