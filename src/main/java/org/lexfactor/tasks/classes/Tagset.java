package org.lexfactor.tasks.classes;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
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
  private final Multiset<String> texts = HashMultiset.create();

  void add(Lexeme.Row row) {
    if (!tags.containsKey(row.features())) {
      tags.put(row.features(), new Tag(tags.size(), row.tag(), row.features()));
      texts.add(row.tag());
    }
    row.features().entrySet().forEach(value -> values.putIfAbsent(value, values.size()));
  }

  /**
   * Names the features where two cells are spelled alike, as a lone 1 for subject and object is.
   */
  String tag(Map<String, String> cell) {
    Tag tag = first(cell);
    return texts.count(tag.text) == 1
        ? tag.text
        : Joiner.on(';').withKeyValueSeparator('=').join(tag.features);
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
