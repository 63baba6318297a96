package org.lexfactor.tasks.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.names.Names;

/** Where a grammar writes its types, as it may write {@code dat} at {@code HEAD.CASE}. */
final class TypePaths {
  private final Signature signature;
  private final List<Graph> entries;
  private final Map<String, List<String>> shortest = new HashMap<>();

  /** Takes some readings of entries. A path that none of them has does not count. */
  TypePaths(LoadedGrammar grammar, List<Graph> entries) {
    this.signature = grammar.types().signature();
    this.entries = entries;
    grammar.sources().written().forEach(one -> visit(one.entry().root(), List.of()));
  }

  private void visit(Node node, List<String> path) {
    for (Term term : node.terms()) {
      if (term instanceof Term.Feature feature) {
        visit(feature.value(), Stream.concat(path.stream(), Stream.of(feature.name())).toList());
      } else if (term instanceof Term.Disjunction choice) {
        choice.disjuncts().forEach(one -> visit(one, path));
      } else if (term instanceof Term.Type type && !path.isEmpty()) {
        note(Names.fold(type.name()), path);
      }
    }
  }

  private void note(String type, List<String> path) {
    List<String> known = shortest.get(type);
    if ((known == null || path.size() < known.size())
        && entries.stream()
            .anyMatch(one -> new FeaturePath(path).in(one.shape(), signature) != null)) {
      shortest.put(type, path);
    }
  }

  /** Returns a type at the shortest of its paths, if the grammar writes it at any. */
  Optional<Node> describe(String type) {
    return Optional.ofNullable(shortest.get(type))
        .map(path -> Nodes.at(path, Node.of(new Term.Type(type))));
  }
}
