package org.lexfactor.fs.packed;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.LetterCase;
import org.lexfactor.support.names.Names;

/** The types and features of entries that keep their case, for a description that ignores it. */
public final class Respeller {
  private final Map<String, Set<String>> types = new HashMap<>();
  private final Map<String, Set<String>> features = new HashMap<>();

  public Respeller learn(Entry entry) {
    Nodes.forEachTerm(
        entry.root(),
        term -> {
          if (term instanceof Type type) {
            add(types, type.name());
          } else if (term instanceof Feature feature) {
            add(features, feature.name());
          }
        });
    return this;
  }

  private static void add(Map<String, Set<String>> spellings, String name) {
    spellings.computeIfAbsent(Names.fold(name), folded -> new TreeSet<>()).add(name);
  }

  /** Returns the description in these spellings. An exact one wins; else there must be only one. */
  public Entry respell(Entry description) {
    // These have their meaning only in lower case.
    ListTypes lists = ListTypes.DEFAULT;
    types.put(Names.TOP, new TreeSet<>(Set.of(Names.TOP)));
    for (String type : List.of(lists.list(), lists.cons(), lists.nil())) {
      types.computeIfAbsent(type, unused -> new TreeSet<>(Set.of(type)));
    }
    Node root =
        Nodes.map(
            description.root(),
            term -> {
              if (term instanceof Feature feature) {
                return new Feature(spelling(features, feature.name()), feature.value());
              }
              return term instanceof Type type ? new Type(spelling(types, type.name())) : term;
            });
    return description.withRoot(root).withIgnoresCase(false);
  }

  private static String spelling(Map<String, Set<String>> spellings, String name) {
    Set<String> known = spellings.computeIfAbsent(Names.fold(name), folded -> Set.of(name));
    return requireNonNull(LetterCase.resolve(name, known));
  }
}
