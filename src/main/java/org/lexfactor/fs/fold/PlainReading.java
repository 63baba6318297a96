package org.lexfactor.fs.fold;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;

/**
 * A reading of an instance, and a description without disjunctions that has just that reading. The
 * graph decides what folds, and the description keeps the words of its author.
 */
record PlainReading(Graph graph, Node written) {

  /** Returns the description with other sorts at some nodes of the graph. */
  Node writtenWith(Map<Integer, Integer> sorts, Signature signature) {
    return retyped(written, 0, sorts, signature);
  }

  private Node retyped(Node node, int at, Map<Integer, Integer> sorts, Signature signature) {
    Integer sort = sorts.get(at);
    Set<Term> terms = new LinkedHashSet<>();
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        int value = graph.shape().follow(at, signature.feature(feature.name()));
        terms.add(new Feature(feature.name(), retyped(feature.value(), value, sorts, signature)));
      } else {
        terms.addAll(term instanceof Type && sort != null ? signature.terms(sort) : List.of(term));
      }
    }
    return new Node(List.copyOf(terms));
  }
}
