package org.lexfactor.grammar;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.nodes.PathFromRoot;
import org.lexfactor.nodes.PlainNodes;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * Hands the disjunctions of types down to their instances. After {@code pair := noun & [ NUM sg |
 * pl ].}, the entry {@code deer := pair.} is as if it had {@code [ NUM sg | pl ]} itself. That says
 * nothing of a value of such a type, so no definition may have one.
 */
final class TypeDisjunctions {
  private final Hierarchy hierarchy;

  /** For each type that has disjunctions, those alone, under names that no instance has. */
  private final Map<Integer, Node> ownDisjunctions = new LinkedHashMap<>();

  private final Set<Integer> inherited = new HashSet<>();

  private TypeDisjunctions(TypeConstraints types) {
    hierarchy = types.hierarchy();
    for (int type : types.disjunctive()) {
      Node all = Node.EMPTY;
      for (Entry definition : hierarchy.definitions(type)) {
        Undecidable.reportFor(definition, () -> checkNames(definition.root()));
        Node own = PlainNodes.disjunctionsOf(definition.root());
        all = Nodes.conjoin(all, Nodes.withSuffix(own, " " + definition.position()));
      }
      ownDisjunctions.put(type, all);
    }
  }

  static void passOn(TypeConstraints types, Definitions definitions, Warnings warnings) {
    TypeDisjunctions all = new TypeDisjunctions(types);
    if (!all.ownDisjunctions.isEmpty()) {
      for (int type = 0; type < all.hierarchy.namedTypes(); type++) {
        all.hierarchy.definitions(type).forEach(all::checkUses);
      }
      definitions.changeInstances(
          instance -> {
            all.checkUses(instance);
            return instance.withRoot(all.inherit(instance.root(), Signature.TOP, Set.of()));
          });
      all.warnOfUnused(warnings);
    }
  }

  /** Such a type is likely to be meant as a value that unification arrives at, or as a root. */
  private void warnOfUnused(Warnings warnings) {
    for (int type : Sets.difference(ownDisjunctions.keySet(), inherited)) {
      Entry definition = hierarchy.definitions(type).get(0);
      warnings.warn(
          definition.position(),
          "the disjunction of "
              + definition.name()
              + " has no effect, since it holds only for instances, and lexfactor loads none of that type");
    }
  }

  /** A slip in a disjunct is the type's fault, and not that of its first instance. */
  private Node checkNames(Node root) {
    Nodes.all(Type.class, root).forEach(type -> hierarchy.sort(type.name()));
    Nodes.all(Feature.class, root).forEach(feature -> hierarchy.feature(feature.name()));
    return root;
  }

  private void checkUses(Entry definition) {
    checkUses(definition, definition.root(), Signature.TOP, PathFromRoot.ROOT);
  }

  private void checkUses(Entry definition, Node node, int known, PathFromRoot path) {
    int sort = sortOf(node, known);
    List<Integer> above = path.equals(PathFromRoot.ROOT) ? List.of() : disjunctiveAbove(sort);
    if (!above.isEmpty()) {
      Entry type = hierarchy.definitions(above.get(0)).get(0);
      throw new LexiconException(
          definition.position(),
          definition.name()
              + ": the value at "
              + path
              + " is of the type "
              + type.name()
              + ", which has a disjunction ("
              + type.position()
              + ") and so can only be the type of instances; use a supertype here");
    }
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        checkUses(definition, feature.value(), Signature.TOP, path.then(feature.name()));
      } else if (term instanceof Disjunction disjunction) {
        disjunction.disjuncts().forEach(disjunct -> checkUses(definition, disjunct, sort, path));
      }
    }
  }

  /** Returns what a node's types and features make of a sort. Undefined names are found later. */
  private int sortOf(Node node, int known) {
    int sort = known;
    for (Term term : Nodes.arranged(node.terms()).terms()) {
      if (sort == Signature.CLASH) {
        break;
      }
      if (term instanceof Type type) {
        sort = hierarchy.meet(sort, Math.max(hierarchy.find(type.name()), Signature.TOP));
      } else if (term instanceof Feature feature && hierarchy.hasFeature(feature.name())) {
        sort = hierarchy.meet(sort, hierarchy.introducer(hierarchy.feature(feature.name()), sort));
      }
    }
    return sort;
  }

  private List<Integer> disjunctiveAbove(int sort) {
    return ownDisjunctions.keySet().stream()
        .filter(type -> sort != Signature.CLASH && hierarchy.isAtOrBelow(sort, type))
        .toList();
  }

  /** Returns a root, or one of its disjuncts, with what it inherits from all types but some. */
  private Node inherit(Node root, int known, Set<Integer> done) {
    int sort = sortOf(root, known);
    for (int type : disjunctiveAbove(sort)) {
      if (!done.contains(type)) {
        inherited.add(type);
        Node added = Nodes.conjoin(root, requireNonNull(ownDisjunctions.get(type)));
        return inherit(added, sort, Sets.union(done, Set.of(type)).immutableCopy());
      }
    }
    return inheritByCase(root, sort, done);
  }

  /**
   * In {@code ( a | b ) & ( c | d )}, it may take both choices to reach a type with a disjunction.
   * So the later of such choices move into each case of the first.
   */
  private Node inheritByCase(Node root, int sort, Set<Integer> done) {
    boolean mayReachMore =
        sort != Signature.CLASH
            && ownDisjunctions.keySet().stream()
                .anyMatch(
                    type -> !done.contains(type) && hierarchy.meet(sort, type) != Signature.CLASH);
    Map<Boolean, List<Term>> terms =
        root.terms().stream()
            .collect(Collectors.partitioningBy(term -> mayReachMore && narrows(term, sort)));
    List<Term> choices = requireNonNull(terms.get(true));
    if (choices.isEmpty()) {
      return root;
    }
    Disjunction first = (Disjunction) choices.get(0);
    Node later = new Node(choices.subList(1, choices.size()));
    List<Node> cases =
        first.disjuncts().stream()
            .map(one -> inherit(Nodes.conjoin(one, later), sort, done))
            .toList();
    return Nodes.conjoin(
        new Node(requireNonNull(terms.get(false))), Node.of(new Disjunction(first.group(), cases)));
  }

  /** Tells whether a term is a disjunction with a case that gives its node a lower sort. */
  private boolean narrows(Term term, int sort) {
    return term instanceof Disjunction disjunction
        && disjunction.disjuncts().stream()
            .anyMatch(
                one ->
                    sortOf(one, sort) != sort
                        || one.terms().stream().anyMatch(inner -> narrows(inner, sort)));
  }
}
