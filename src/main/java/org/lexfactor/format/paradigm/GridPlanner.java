package org.lexfactor.format.paradigm;

import com.google.common.collect.Comparators;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.cases.table.Partition;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.data.UniMorphSchema;

/** Chooses the tables for the cells of one class, and their rows and columns. */
final class GridPlanner {
  private static final int MOST_NESTED_COLUMNS = 3;

  private static final double FULL = 0.75;

  /** Such a value says nothing without its feature. */
  private static final Pattern TRUTH = Pattern.compile("(?i)[-+]|yes|no|true|false|plus|minus");

  private final List<Map<String, String>> all;
  private final int mostColumns;

  /** The features that share a value with another. Imp may be a mood, and also a tense. */
  private final Set<String> ambiguous = new HashSet<>();

  /** How many features have one value in all cells. */
  private final int constants;

  GridPlanner(List<Map<String, String>> cells, int mostColumns) {
    all = cells;
    this.mostColumns = mostColumns;
    constants = Sets.difference(cells.get(0).keySet(), Set.copyOf(varying(cells))).size();
    SetMultimap<String, String> owners = HashMultimap.create();
    cells.forEach(cell -> cell.forEach((feature, value) -> owners.put(value, feature)));
    owners.values().removeIf(TableNotes::isPlace);
    owners.asMap().values().stream().filter(some -> some.size() > 1).forEach(ambiguous::addAll);
  }

  /**
   * Makes one table of all cells, if they nearly fill it. Else it makes one of each set of cells
   * that belong together, as finite forms do and participles do. The sets in which at most one
   * feature varies then share a list at the end.
   */
  List<GridLayout> layouts() {
    List<String> varying = varying(all);
    List<String> across = across(varying, all);
    long places = count(across, all) * count(without(across, varying), all);
    if (!across.isEmpty() && all.size() >= FULL * places) {
      return List.of(table(all, varying, across));
    }
    List<GridLayout> tables = new ArrayList<>();
    List<Map<String, String>> others = new ArrayList<>();
    for (List<Map<String, String>> related : related(all)) {
      List<String> own = varying(related);
      if (own.size() > 1) {
        tables.add(table(related, own, across(own, related)));
      } else {
        others.addAll(related);
      }
    }
    if (!others.isEmpty()) {
      tables.add(list(others));
    }
    return tables;
  }

  /** Two cells belong together if they have the same features, and differ in the value of one. */
  private static List<List<Map<String, String>>> related(List<Map<String, String>> cells) {
    Partition sets = new Partition(cells.size());
    Map<Map<String, String>, Integer> firsts = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      int number = i;
      for (String feature : cells.get(i).keySet()) {
        Map<String, String> open = new HashMap<>(cells.get(i));
        open.put(feature, "");
        sets.join(number, firsts.computeIfAbsent(open, first -> number));
      }
    }
    return sets.blocks(cells);
  }

  /** Those that some cells lack come last, so that they only subdivide the others. */
  private static List<String> varying(List<Map<String, String>> cells) {
    return cells.stream()
        .flatMap(cell -> cell.keySet().stream())
        .distinct()
        .filter(feature -> count(List.of(feature), cells) > 1)
        .sorted(
            Comparator.comparing(
                feature -> !cells.stream().allMatch(cell -> cell.containsKey(feature))))
        .toList();
  }

  /** Counts the combinations of values that some features have. */
  private static long count(List<String> features, List<Map<String, String>> cells) {
    return cells.stream().map(cell -> values(features, cell)).distinct().count();
  }

  private static List<String> values(List<String> features, Map<String, String> cell) {
    return features.stream().map(feature -> cell.getOrDefault(feature, "")).toList();
  }

  private GridLayout list(List<Map<String, String>> cells) {
    List<String> varying = varying(cells);
    Map<List<Integer>, Map<String, String>> places = new HashMap<>();
    cells.forEach(cell -> places.put(List.of(places.size(), 0), cell));
    return new GridLayout(
        caption(cells.get(0), varying),
        cells.stream()
            .map(cell -> List.of(label(Maps.filterKeys(cell, varying::contains))))
            .map(headings -> varying.isEmpty() ? headings : named(headings))
            .toList(),
        List.of(List.of()),
        places,
        Set.of());
  }

  private GridLayout table(
      List<Map<String, String>> cells, List<String> varying, List<String> across) {
    List<String> down = without(across, varying);
    List<List<String>> rows = lines(down, cells);
    List<List<String>> columns = lines(across, cells);
    Map<List<Integer>, Map<String, String>> places = new HashMap<>();
    for (Map<String, String> cell : cells) {
      places.put(
          List.of(rows.indexOf(values(down, cell)), columns.indexOf(values(across, cell))), cell);
    }
    Set<List<Integer>> covered = new HashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        Map<String, String> place = new HashMap<>(cells.get(0));
        Streams.forEachPair(down.stream(), rows.get(row).stream(), place::put);
        Streams.forEachPair(across.stream(), columns.get(column).stream(), place::put);
        place.values().removeIf(String::isEmpty);
        if (!places.containsKey(List.of(row, column)) && isCovered(place.entrySet())) {
          covered.add(List.of(row, column));
        }
      }
    }
    return new GridLayout(
        caption(cells.get(0), varying),
        headings(down, rows),
        headings(across, columns),
        places,
        covered);
  }

  /** A bare tag such as V, for a headword, stands for no other cell. */
  private boolean isCovered(Set<Map.Entry<String, String>> place) {
    return all.stream()
        .map(Map::entrySet)
        .anyMatch(
            cell ->
                cell.containsAll(place) || (cell.size() > constants && place.containsAll(cell)));
  }

  /**
   * Chooses the features of the columns so that the table has few rows and columns together. Of two
   * such ways it takes the taller, and then the one with case, not number and gender, in the rows.
   */
  private List<String> across(List<String> varying, List<Map<String, String>> cells) {
    Map<List<String>, List<Long>> costs = new LinkedHashMap<>();
    Set<String> narrow =
        varying.stream()
            .filter(feature -> count(List.of(feature), cells) <= mostColumns)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (int size = 0; size <= Math.min(narrow.size(), MOST_NESTED_COLUMNS); size++) {
      for (Set<String> chosen : Sets.combinations(narrow, size)) {
        List<String> across = List.copyOf(chosen);
        long columns = count(across, cells);
        if (columns <= mostColumns) {
          long lines = columns + count(without(across, varying), cells);
          costs.put(across, List.of(lines, columns, (long) -size));
        }
      }
    }
    // Tags name number last, and grammars have it across, and outside of person.
    return Collections.min(
            Lists.reverse(List.copyOf(costs.entrySet())),
            Map.Entry.comparingByValue(
                Comparators.lexicographical(Comparator.<Long>naturalOrder())))
        .getKey()
        .stream()
        .sorted(Comparator.comparingLong(feature -> count(List.of(feature), cells)))
        .toList();
  }

  private static List<String> without(List<String> some, List<String> all) {
    return all.stream().filter(feature -> !some.contains(feature)).toList();
  }

  /** Returns the rows or the columns, each with a value for each of some features. */
  private static List<List<String>> lines(List<String> features, List<Map<String, String>> cells) {
    Comparator<List<String>> order = Ordering.allEqual()::compare;
    for (int i = 0; i < features.size(); i++) {
      int depth = i;
      List<String> usual =
          UniMorphSchema.inUsualOrder(
              cells.stream()
                  .map(cell -> cell.get(features.get(depth)))
                  .filter(Objects::nonNull)
                  .distinct()
                  .toList());
      // A cell that lacks the feature is the unmarked one, and comes first.
      order = order.thenComparingInt(line -> usual.indexOf(line.get(depth)));
    }
    return cells.stream().map(cell -> values(features, cell)).distinct().sorted(order).toList();
  }

  private List<List<String>> headings(List<String> features, List<List<String>> lines) {
    return lines.stream()
        .map(line -> Streams.zip(features.stream(), line.stream(), this::label).toList())
        .map(GridPlanner::named)
        .toList();
  }

  /** A row without any heading would seem to go on from the one above it. */
  private static List<String> named(List<String> headings) {
    return headings.isEmpty() || !String.join("", headings).isEmpty()
        ? headings
        : Stream.concat(Stream.of("(none)"), headings.stream().skip(1)).toList();
  }

  private String caption(Map<String, String> cell, List<String> varying) {
    return label(Maps.filterKeys(cell, feature -> !varying.contains(feature)));
  }

  private String label(Map<String, String> values) {
    return values.entrySet().stream()
        .map(one -> label(one.getKey(), one.getValue()))
        .collect(Collectors.joining(" "));
  }

  private String label(String feature, String value) {
    boolean needsName =
        TRUTH.matcher(value).matches() || (ambiguous.contains(feature) && !value.isEmpty());
    return Visible.line(needsName ? feature + "=" + value : value);
  }
}
