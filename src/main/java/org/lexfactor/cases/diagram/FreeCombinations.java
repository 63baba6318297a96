package org.lexfactor.cases.diagram;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Writes a relation as a few lines. A line has some values for each column, which combine freely,
 * and each case is in just one line. The search is greedy, so there may be a way with fewer.
 */
public final class FreeCombinations {
  /** Another order of the columns does not save more than this many times the lines. */
  private static final int MOST_SAVED = 20;

  /** Says which values of a column may stand together in a line. */
  @FunctionalInterface
  public interface Grouping {
    /** Parts some values into as few sets as it can. */
    List<Set<Integer>> parts(Set<Integer> values);
  }

  private final Grouping grouping;
  private final Map<Diagram, Double> estimates = new HashMap<>();
  private final List<Map<Integer, Set<Integer>>> lines = new ArrayList<>();

  private FreeCombinations(Grouping grouping) {
    this.grouping = grouping;
  }

  /** Returns the lines, each with its values by their columns; nothing if it finds too many. */
  public static Optional<List<Map<Integer, Set<Integer>>>> of(Relation relation, int most) {
    FreeCombinations search = new FreeCombinations(List::of);
    if (search.estimate(relation.diagram()) > (double) most * MOST_SAVED) {
      return Optional.empty();
    }
    return Optional.of(search.cover(relation)).filter(all -> all.size() <= most);
  }

  /** Returns lines in which only those values stand together that a grouping allows. */
  public static List<Map<Integer, Set<Integer>>> of(Relation relation, Grouping grouping) {
    return new FreeCombinations(grouping).cover(relation);
  }

  private List<Map<Integer, Set<Integer>>> cover(Relation relation) {
    divide(relation, Map.of());
    List<Map<Integer, Set<Integer>>> found = lines;
    for (int before = Integer.MAX_VALUE; found.size() < before; ) {
      before = found.size();
      for (int column : relation.columns()) {
        found = joined(found, column);
      }
    }
    return found;
  }

  /** Counts the lines that dividing by each column in turn would give. */
  private double estimate(Diagram diagram) {
    Double estimate = diagram.edges().isEmpty() ? Double.valueOf(1) : estimates.get(diagram);
    if (estimate == null) {
      estimate =
          diagram.edges().stream()
              .map(Diagram.Edge::rest)
              .distinct()
              .mapToDouble(this::estimate)
              .sum();
      estimates.put(diagram, estimate);
    }
    return estimate;
  }

  private double estimate(Map<Relation, Set<Integer>> split) {
    return split.entrySet().stream()
        .mapToDouble(
            part -> grouping.parts(part.getValue()).size() * estimate(part.getKey().diagram()))
        .sum();
  }

  private void divide(Relation relation, Map<Integer, Set<Integer>> chosen) {
    if (relation.columns().isEmpty()) {
      lines.add(chosen);
      return;
    }
    // Where one line is left, the first column is as good as any.
    List<Integer> candidates =
        estimate(relation.diagram()) == 1 ? relation.columns().subList(0, 1) : relation.columns();
    Map.Entry<Integer, Map<Relation, Set<Integer>>> best =
        Collections.min(
            Maps.toMap(candidates, relation::split).entrySet(),
            Comparator.comparingDouble(split -> estimate(split.getValue())));
    int column = best.getKey();
    best.getValue()
        .forEach(
            (rest, values) ->
                grouping.parts(values).forEach(part -> divide(rest, with(chosen, column, part))));
  }

  /** Joins the lines that differ only in one column. */
  private List<Map<Integer, Set<Integer>>> joined(
      List<Map<Integer, Set<Integer>>> found, int column) {
    Map<Map<Integer, Set<Integer>>, List<Set<Integer>>> byOthers = new LinkedHashMap<>();
    for (Map<Integer, Set<Integer>> line : found) {
      byOthers
          .computeIfAbsent(with(line, column, Set.of()), first -> new ArrayList<>())
          .add(requireNonNull(line.get(column)));
    }
    List<Map<Integer, Set<Integer>>> joined = new ArrayList<>();
    byOthers.forEach(
        (others, before) -> {
          List<Set<Integer>> after = grouping.parts(Sets.newHashSet(Iterables.concat(before)));
          (after.size() < before.size() ? after : before)
              .forEach(values -> joined.add(with(others, column, values)));
        });
    return joined;
  }

  private static Map<Integer, Set<Integer>> with(
      Map<Integer, Set<Integer>> line, int column, Set<Integer> values) {
    Map<Integer, Set<Integer>> changed = new HashMap<>(line);
    changed.put(column, values);
    return changed;
  }
}
