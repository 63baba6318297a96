package org.lexfactor.morphology.census;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.nodes.ListTypes;

/**
 * Finds the features whose values grow as a loop goes round, such as a list of relations or the
 * history of an append. Hiding those leaves the loop finitely many states.
 */
final class Growth {
  private final Family family;

  /**
   * Such as FIRST and REST. To hide those would hide every list, so the list's holder is hidden.
   */
  private final Set<Integer> ofLists;

  /** What must never be hidden: the spelling, and the features in the user's descriptions. */
  private final Set<Integer> needed;

  Growth(Family family) {
    this.family = family;
    RuleSet rules = family.rules();
    TypeConstraints types = rules.grammar().types();
    ListTypes lists = types.lists();
    ofLists =
        types
            .hierarchy()
            .definedFeatures(List.of(lists.first(), lists.rest(), lists.front(), lists.last()));
    needed =
        types
            .hierarchy()
            .definedFeatures(
                Iterables.concat(rules.grammar().orthPath().names(), rules.describedFeatures()));
  }

  /** Returns the features that have grown in each of the last two rounds of a loop. */
  Set<Integer> in(EntryChain loop) {
    List<Graph> rounds =
        Stream.of(loop.previousRound().previousRound(), loop.previousRound(), loop)
            .flatMap(chain -> family.formsAt(chain).stream().limit(1))
            .map(form -> form.state().graph())
            .toList();
    return rounds.size() < LexicalRule.LOOP
        ? Set.of()
        : Sets.intersection(
            between(rounds.get(0), rounds.get(1)), between(rounds.get(1), rounds.get(2)));
  }

  /** Returns the features without which a later reading is no larger than an earlier one. */
  private Set<Integer> between(Graph earlier, Graph later) {
    Set<Integer> found = new TreeSet<>();
    while (true) {
      Shape before = family.applier().without(earlier, found).shape();
      Shape after = family.applier().without(later, found).shape();
      Optional<Integer> holder =
          after.nodes() <= before.nodes()
              ? Optional.empty()
              : newPaths(before, after).stream().flatMap(path -> holder(path).stream()).findFirst();
      if (holder.isEmpty()) {
        return found;
      }
      found.add(holder.get());
    }
  }

  /** Returns a shortest path to each place where a shape goes on and an earlier one does not. */
  private static List<List<Integer>> newPaths(Shape before, Shape after) {
    record Place(int before, int after, List<Integer> path) {}

    List<List<Integer>> found = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    for (Queue<Place> open = new ArrayDeque<>(List.of(new Place(0, 0, List.of())));
        !open.isEmpty(); ) {
      Place place = open.remove();
      for (int arc = after.firstArc(place.after); arc < after.endArc(place.after); arc++) {
        List<Integer> path =
            ImmutableList.<Integer>builder().addAll(place.path).add(after.feature(arc)).build();
        int old = before.follow(place.before, after.feature(arc));
        if (old < 0) {
          found.add(path);
        } else if (seen.add(List.of(old, after.target(arc)))) {
          open.add(new Place(old, after.target(arc), path));
        }
      }
    }
    return found;
  }

  /**
   * Returns the feature to hide on a path: RELS for {@code CONT.RELS.REST.REST}, or else one that
   * recurs.
   */
  private Optional<Integer> holder(List<Integer> path) {
    int list = Iterables.indexOf(path, ofLists::contains);
    return (list > 0
            ? Optional.of(path.get(list - 1))
            : path.stream().filter(feature -> Collections.frequency(path, feature) > 1).findFirst())
        .filter(feature -> !needed.contains(feature) && !ofLists.contains(feature));
  }
}
