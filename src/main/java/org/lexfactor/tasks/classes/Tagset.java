package org.lexfactor.tasks.classes;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cells of a whole lexicon: how each is first spelled, and in which order they came. */
final class Tagset {
  private record Tag(int number, String text, Map<String, String> features) {}

  private final Map<Map<String, String>, Tag> tags = new HashMap<>();
  private final Map<Map.Entry<String, String>, Integer> values = new HashMap<>();

  void add(Lexeme.Row row) {
    tags.putIfAbsent(row.features(), new Tag(tags.size(), row.tag(), row.features()));
    row.features().entrySet().forEach(value -> values.putIfAbsent(value, values.size()));
  }

  String tag(Map<String, String> cell) {
    return first(cell).text;
  }

  /** Returns some cells in their order, each with its features in the order of its tag. */
  List<Map<String, String>> asFirstSpelled(Collection<Map<String, String>> cells) {
    return cells.stream()
        .map(this::first)
        .sorted(Comparator.comparingInt(Tag::number))
        .map(Tag::features)
        .toList();
  }

  /** Sorts the values of a feature as they came. */
  Comparator<String> orderOf(String feature) {
    return Comparator.comparing(value -> requireNonNull(values.get(Map.entry(feature, value))));
  }

  private Tag first(Map<String, String> cell) {
    return requireNonNull(tags.get(cell));
  }
}
