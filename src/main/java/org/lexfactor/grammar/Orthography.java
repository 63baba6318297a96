package org.lexfactor.grammar;

import com.google.common.base.Splitter;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.types.UndefinedName;
import org.lexfactor.unify.Graph;
import org.lexfactor.unify.Shape;
import org.lexfactor.unify.TypeSystem;
import org.lexfactor.unify.Unifier;

/** Reads and sets the spelling at a grammar's {@code orth-path}: a list of strings, or one. */
final class Orthography {
  /**
   * Where a shape has its words.
   *
   * @param atoms the number of each word's atom
   * @param isList whether they stand in a list
   * @param isClosed whether the list ends after them
   */
  record Words(ImmutableIntArray atoms, boolean isList, boolean isClosed) {}

  private final List<String> path;
  private final int[] features;
  private final TypeSystem types;

  Orthography(List<String> path, Position position, TypeSystem types) {
    this.path =
        path.stream()
            .flatMap(step -> Splitter.on('.').omitEmptyStrings().splitToStream(step))
            .toList();
    this.types = types;
    try {
      features = this.path.stream().mapToInt(types.signature()::feature).toArray();
    } catch (UndefinedName e) {
      throw new LexiconException(position, "orth-path: " + e.getMessage());
    }
  }

  List<String> path() {
    return path;
  }

  Words find(Graph graph) {
    Shape shape = graph.shape();
    int node = shape.follow(features);
    if (isString(graph, node)) {
      return new Words(ImmutableIntArray.of(~shape.label(node)), false, true);
    }
    ImmutableIntArray.Builder atoms = ImmutableIntArray.builder();
    boolean closed = false;
    if (node >= 0 && !shape.isCyclic() && types.hierarchy().hasFeature(types.lists().first())) {
      for (;
          node >= 0 && isString(graph, shape.follow(node, first()));
          node = shape.follow(node, rest())) {
        atoms.add(~shape.label(shape.follow(node, first())));
      }
      closed =
          node >= 0
              && shape.label(node) >= 0
              && types.signature().meet(shape.label(node), nil()) == shape.label(node);
    }
    return new Words(atoms.build(), true, closed);
  }

  private static boolean isString(Graph graph, int node) {
    int label = node < 0 ? 0 : graph.shape().label(node);
    return label < 0 && graph.atoms().get(~label) instanceof Text;
  }

  /** Unifies a spelling in, in the form that the input had. Returns false if that fails. */
  boolean set(Unifier unifier, int root, List<Term> words, Words form) {
    int node = root;
    for (int i = 0; i < features.length && node >= 0; i++) {
      node = unifier.demand(node, features[i]);
    }
    if (!form.isList) {
      return node >= 0 && unifier.restrict(node, words.get(0));
    }
    for (int i = 0; i < words.size() && node >= 0; i++) {
      int item = unifier.demand(node, first());
      node = item >= 0 && unifier.restrict(item, words.get(i)) ? unifier.demand(node, rest()) : -1;
    }
    return node >= 0 && (!form.isClosed || unifier.restrict(node, nil()));
  }

  private int first() {
    return types.signature().feature(types.lists().first());
  }

  private int rest() {
    return types.signature().feature(types.lists().rest());
  }

  private int nil() {
    return types.signature().sort(types.lists().nil());
  }
}
