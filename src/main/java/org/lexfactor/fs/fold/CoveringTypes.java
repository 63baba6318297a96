package org.lexfactor.fs.fold;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Folding;

/**
 * Finds types that stand for several others, as {@code nom+acc} does for {@code nom} and {@code
 * acc}. Such a type has exactly their leaves, and is {@linkplain #isUniform uniform}. So whatever
 * unifies with it unifies with one of them, in any structure. Several threads may use this.
 */
final class CoveringTypes {
  /** Some sorts, and the one that stands for them. */
  record Part(Set<Integer> sorts, int cover) {}

  /** The best partition is an exact cover. Past this many subproblems, the search is greedy. */
  private static final int EXACT_SEARCH = 2_000;

  private static final String PRED = "PRED";

  private final TypeConstraints types;
  private final Hierarchy hierarchy;
  private final IntPredicate takesSupertypes;

  /** The type of the predicates, if the grammar has one of its own for them. */
  private final OptionalInt predicate;

  private final Map<Integer, Boolean> uniform = new ConcurrentHashMap<>();

  CoveringTypes(TypeConstraints types, IntPredicate takesSupertypes) {
    this.types = types;
    this.hierarchy = types.hierarchy();
    this.takesSupertypes = takesSupertypes;
    predicate =
        hierarchy.hasFeature(PRED) ? valueType(hierarchy.feature(PRED)) : OptionalInt.empty();
  }

  private OptionalInt valueType(int feature) {
    Shape bearer =
        requireNonNull(types.constraint(hierarchy.introducer(feature, Signature.TOP))).shape();
    int sort = bearer.label(bearer.follow(0, feature));
    return sort > Signature.TOP ? OptionalInt.of(sort) : OptionalInt.empty();
  }

  /** A generator finds an entry by its predicates, so no other type may take the place of one. */
  private boolean mayBePredicate(int sort) {
    return predicate.isPresent() && hierarchy.meet(sort, predicate.getAsInt()) != Signature.CLASH;
  }

  /** Returns the labels of a reading's predicates, whatever type the grammar declares for them. */
  List<Integer> predicatesOf(Shape shape) {
    int feature = hierarchy.hasFeature(PRED) ? hierarchy.feature(PRED) : -1;
    return IntStream.range(0, shape.arcs())
        .filter(arc -> shape.feature(arc) == feature)
        .mapToObj(arc -> shape.label(shape.target(arc)))
        .toList();
  }

  /**
   * Tells whether no type below a sort says more than it does: none has a further constraint or a
   * disjunction, and no string or predicate is below it.
   */
  boolean isUniform(int sort) {
    return uniform.computeIfAbsent(sort, this::checkUniform);
  }

  private boolean checkUniform(int sort) {
    Optional<Graph> own = constraint(sort);
    return !hierarchy.holdsStrings(sort)
        && !mayBePredicate(sort)
        && Arrays.stream(types.disjunctive())
            .map(type -> hierarchy.meet(sort, type))
            .allMatch(meet -> meet == sort || meet == Signature.CLASH)
        && Arrays.stream(hierarchy.species(sort)).allMatch(leaf -> constraint(leaf).equals(own));
  }

  private Optional<Graph> constraint(int sort) {
    return Optional.ofNullable(types.constraint(sort)).map(Graph::withoutRootType);
  }

  /** Parts distinct sorts into few sets, for each of which one sort stands. */
  List<Part> parts(List<Integer> sorts, Folding folding) {
    List<Part> known = fewest(sorts, candidates(sorts), new HashMap<>());
    return folding == Folding.NEW_TYPES ? united(known) : known;
  }

  /** Returns the sets for which a named type stands, the largest first; and each sort alone. */
  private List<Part> candidates(List<Integer> sorts) {
    Iterable<Integer> above =
        Traverser.<Integer>forGraph(
                sort ->
                    Arrays.stream(hierarchy.supertypes(sort))
                        .filter(this::isUniform)
                        .boxed()
                        .toList())
            .breadthFirst(sorts);
    Map<Set<Integer>, Integer> lowest = new LinkedHashMap<>();
    for (int type : above) {
      Set<Integer> below =
          ImmutableSet.copyOf(
              Collections2.filter(sorts, sort -> hierarchy.isAtOrBelow(sort, type)));
      if (below.size() > 1
          && isUniform(type)
          && leaves(below).size() == hierarchy.species(type).length) {
        lowest.merge(below, type, (one, other) -> hierarchy.isAtOrBelow(other, one) ? other : one);
      }
    }
    sorts.forEach(sort -> lowest.put(Set.of(sort), sort));
    return lowest.entrySet().stream()
        .map(one -> new Part(one.getKey(), one.getValue()))
        .sorted(Comparator.comparingInt(part -> -part.sorts.size()))
        .toList();
  }

  private Set<Integer> leaves(Set<Integer> sorts) {
    Set<Integer> leaves = new HashSet<>();
    sorts.forEach(sort -> leaves.addAll(Ints.asList(hierarchy.species(sort))));
    return leaves;
  }

  /** The parts must not overlap, or a sentence would get an analysis from each. */
  private static List<Part> fewest(
      List<Integer> sorts, List<Part> candidates, Map<List<Integer>, List<Part>> known) {
    List<Part> best = sorts.isEmpty() ? List.of() : known.get(sorts);
    if (best != null) {
      return best;
    }
    Set<Integer> open = Set.copyOf(sorts);
    for (Part part : candidates) {
      if (part.sorts.contains(sorts.get(0))
          && open.containsAll(part.sorts)
          && (best == null || known.size() < EXACT_SEARCH)) {
        List<Integer> others = sorts.stream().filter(sort -> !part.sorts.contains(sort)).toList();
        List<Part> rest = fewest(others, candidates, known);
        if (best == null || 1 + rest.size() < best.size()) {
          best = ImmutableList.<Part>builder().add(part).addAll(rest).build();
        }
      }
    }
    known.put(sorts, requireNonNull(best));
    return best;
  }

  /** A new type has what the common supertypes of its members say, so they must say no more. */
  private List<Part> united(List<Part> parts) {
    List<Part> united = new ArrayList<>();
    for (Part part : parts) {
      int partner = Iterables.indexOf(united, earlier -> canUnite(earlier.cover, part.cover));
      if (partner < 0) {
        united.add(part);
      } else {
        Part earlier = united.get(partner);
        united.set(
            partner,
            new Part(
                Sets.union(earlier.sorts, part.sorts).immutableCopy(),
                hierarchy.union(List.of(earlier.cover, part.cover))));
      }
    }
    return united;
  }

  private boolean canUnite(int one, int other) {
    if (!isUniform(one) || !isUniform(other) || !constraint(one).equals(constraint(other))) {
      return false;
    }
    int union = hierarchy.union(List.of(one, other));
    return isUniform(union) && Arrays.stream(hierarchy.highestIn(union)).allMatch(takesSupertypes);
  }
}
