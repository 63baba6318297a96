package org.lexfactor.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.support.names.Names;

/** Gathers the places of each name that one block of a grammar defines more than once. */
final class Redefinitions {
  private record Key(String block, String name) {}

  private final Map<Key, Redefinition> found = new LinkedHashMap<>();

  void note(String block, Redefinition.Kind kind, Entry lost, Entry kept) {
    Key key = new Key(block, Names.fold(kept.name()));
    Redefinition known = found.get(key);
    List<Position> places =
        new ArrayList<>(known == null ? List.of(lost.position()) : known.places());
    places.add(places.contains(lost.position()) ? kept.position() : lost.position());
    found.put(key, new Redefinition(kind, kept.name(), List.copyOf(places)));
  }

  List<Redefinition> all() {
    return List.copyOf(found.values());
  }
}
