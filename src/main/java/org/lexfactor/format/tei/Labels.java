package org.lexfactor.format.tei;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tei.Element.Attribute;
import org.lexfactor.model.Position;
import org.lexfactor.support.names.Escapes;

/**
 * Names imported labels as the Guidelines' "Re-entrant Feature Structures" does: {@code L1} of the
 * structure {@code NVA} becomes {@code NVAL1}.
 */
final class Labels {
  private record Imported(String prefix, String label) {}

  private final Map<Imported, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Names the scope of an outermost {@code fs}. No id begins with a digit, as a place does. */
  static String scope(@Nullable String id, Position position) {
    return id == null || id.isEmpty() ? position.line() + "." + position.column() + "." : id;
  }

  /**
   * Puts a prefix before each label in an element.
   *
   * @param cost is told of the characters that are made
   */
  Element prefixed(Element element, String prefix, LongConsumer cost) {
    if (!element.holdsLabel()) {
      return element;
    }
    cost.accept(element.kind().length());
    List<Attribute> attributes = new ArrayList<>(element.attributes());
    if (element.is("vLabel")) {
      String name = XmlNames.word(name(prefix, Escapes.unescape(element.required("name"))));
      cost.accept(name.length());
      attributes.replaceAll(old -> old.is("name") ? new Attribute(old.name(), name) : old);
    }
    List<Markup> children = new ArrayList<>(element.children());
    children.replaceAll(
        child -> child instanceof Element inner ? prefixed(inner, prefix, cost) : child);
    return element.with(attributes, children);
  }

  // The label 11 of s1 and the label 1 of s11 must not meet in s111.
  private String name(String prefix, String label) {
    return names.computeIfAbsent(
        new Imported(prefix, label),
        unnamed -> {
          String name = prefix + label;
          for (int i = 2; !taken.add(name); i++) {
            name = prefix + ":" + label + ":" + i;
          }
          return name;
        });
  }
}
