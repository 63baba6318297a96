package org.lexfactor.tasks.classes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.cases.diagram.FreeCombinations;
import org.lexfactor.cases.diagram.Relation;
import org.lexfactor.cases.table.Table;
import org.lexfactor.format.data.UniMorphSchema;
import org.lexfactor.model.Paradigm;

/** The cells of a class as a case form: each feature is a disjunction, and each cell is a case. */
final class CellSpace {
  private static final Comparator<Iterable<Integer>> IN_ORDER =
      Comparators.lexicographical(Comparator.<Integer>naturalOrder());

  private final List<String> features;

  /** For each feature its values in order, and last the empty one of a cell that lacks it. */
  private final List<List<String>> values;

  private final List<Map<String, String>> cells;
  private final List<Paradigm.Group> groups;

  CellSpace(Collection<Map<String, String>> unsorted, Tagset tagset) {
    List<Map<String, String>> all = tagset.asFirstSpelled(unsorted);
    // The longest tags show best in which order the features stand.
    features =
        all.stream()
            .sorted(Comparator.comparingInt(cell -> -cell.size()))
            .flatMap(cell -> cell.keySet().stream())
            .distinct()
            .toList();
    values = features.stream().map(feature -> values(feature, all, tagset)).toList();
    cells = all.stream().sorted(Comparator.comparing(this::row, IN_ORDER)).toList();
    // The cases have all been listed, so no confinement can be larger than they are.
    Relation relation =
        new Relation(
            Ints.asList(Table.range(features.size())),
            Diagram.ofRows(Lists.transform(cells, this::row)),
            Integer.MAX_VALUE);
    groups =
        relation.modularize().stream()
            .filter(group -> group.cases().intValue() > 1)
            .sorted(Comparator.comparing(Relation::cases))
            .map(this::group)
            .toList();
  }

  /** Returns them sorted by their values. */
  List<Map<String, String>> cells() {
    return cells;
  }

  /** Returns those with several cases, the smallest first. */
  List<Paradigm.Group> groups() {
    return groups;
  }

  private static List<String> values(
      String feature, List<Map<String, String>> cells, Tagset tagset) {
    List<String> own =
        cells.stream()
            .map(cell -> cell.get(feature))
            .filter(Objects::nonNull)
            .distinct()
            .sorted(tagset.orderOf(feature))
            .toList();
    List<String> all = new ArrayList<>(UniMorphSchema.inUsualOrder(own));
    all.add("");
    return all;
  }

  private List<Integer> row(Map<String, String> cell) {
    return IntStream.range(0, features.size())
        .mapToObj(i -> values.get(i).indexOf(cell.getOrDefault(features.get(i), "")))
        .toList();
  }

  private Paradigm.Group group(Relation group) {
    List<Integer> columns = group.columns();
    return new Paradigm.Group(
        List.of(),
        columns.stream().map(features::get).toList(),
        group.cases(),
        FreeCombinations.of(group, List::of).stream()
            .sorted(Comparator.comparing(line -> firstCase(line, columns), IN_ORDER))
            .map(line -> line(line, columns))
            .toList());
  }

  private static List<Integer> firstCase(Map<Integer, Set<Integer>> line, List<Integer> columns) {
    return Lists.transform(columns, column -> Collections.min(requireNonNull(line.get(column))));
  }

  private Paradigm.Line line(Map<Integer, Set<Integer>> line, List<Integer> columns) {
    return new Paradigm.Line(
        List.of(),
        columns.stream()
            .map(
                i -> requireNonNull(line.get(i)).stream().sorted().map(values.get(i)::get).toList())
            .toList());
  }
}
