package org.lexfactor.testing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.Nodes;

/**
 * A type hierarchy for the {@link Oracle}, as plain sets of names. Some types unify if they have a
 * common subtype, and then amount to every type that is above all their common subtypes.
 */
public final class OracleHierarchy {
  private final Map<String, Node> definitions = new LinkedHashMap<>();
  private final Map<Set<String>, Optional<Set<String>>> known = new HashMap<>();
  private final Map<String, String> introducers = new HashMap<>();

  public OracleHierarchy(List<Entry> types) {
    types.forEach(type -> definitions.put(type.name(), type.root()));
  }

  /** Reads types in TDL, and puts what an addendum says into its type's definition. */
  public static OracleHierarchy of(String tdl) {
    Map<String, Entry> types = new LinkedHashMap<>();
    for (Entry one : Tdl.entries(tdl.replace(":+", ":="))) {
      types.merge(
          one.name(), one, (type, more) -> type.withRoot(Nodes.conjoin(type.root(), more.root())));
    }
    return new OracleHierarchy(List.copyOf(types.values()));
  }

  private boolean isAtOrBelow(String type, String other) {
    return type.equals(other)
        || definitions.getOrDefault(type, Node.EMPTY).terms().stream()
            .anyMatch(term -> term instanceof Type parent && isAtOrBelow(parent.name(), other));
  }

  /** Returns all that some types and quoted strings amount to; nothing if they clash. */
  Optional<Set<String>> unified(Set<String> label) {
    return known.computeIfAbsent(Set.copyOf(label), this::unify);
  }

  private Optional<Set<String>> unify(Set<String> label) {
    List<String> strings = label.stream().filter(name -> name.startsWith("\"")).toList();
    List<String> types =
        label.stream().map(name -> strings.contains(name) ? "string" : name).toList();
    List<String> common =
        definitions.keySet().stream()
            .filter(type -> types.stream().allMatch(other -> isAtOrBelow(type, other)))
            .toList();
    Set<String> all = new TreeSet<>(strings);
    definitions.keySet().stream()
        .filter(type -> common.stream().allMatch(subtype -> isAtOrBelow(subtype, type)))
        .forEach(all::add);
    return common.isEmpty() || strings.size() > 1 ? Optional.empty() : Optional.of(all);
  }

  /** Returns the features that a type's own definition gives. */
  Node constraint(String type) {
    return new Node(
        definitions.getOrDefault(type, Node.EMPTY).terms().stream()
            .filter(term -> !(term instanceof Type))
            .toList());
  }

  /** Returns the most general type that has a feature. */
  String introducer(String feature) {
    return introducers.computeIfAbsent(
        feature,
        first ->
            definitions.keySet().stream()
                .filter(
                    type ->
                        constraint(type).terms().stream()
                            .anyMatch(
                                term -> term instanceof Feature own && own.name().equals(feature)))
                .reduce((a, b) -> isAtOrBelow(a, b) ? b : a)
                .orElseThrow());
  }
}
