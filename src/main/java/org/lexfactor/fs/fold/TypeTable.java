package org.lexfactor.fs.fold;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.cases.diagram.FreeCombinations;
import org.lexfactor.cases.diagram.Relation;
import org.lexfactor.cases.table.Table;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.model.Folding;
import org.lexfactor.support.names.Indexer;

/**
 * Readings that differ only in their types, as the paper's case form: a column for each node at
 * which they differ, and a row for each reading. It is split into independent groups, and each of
 * those is covered with free combinations whose values one type can stand for.
 */
final class TypeTable {
  private final List<PlainReading> readings;
  private final CoveringTypes covers;
  private final Folding folding;

  /** The node of each column. */
  private final List<Integer> nodes;

  /** A cell holds a sort's number in here, which unlike the sort is the same in every run. */
  private final Indexer<Integer> sorts = new Indexer<>();

  private final Map<List<Integer>, Integer> rows = new LinkedHashMap<>();
  private final Map<Set<Integer>, List<Set<Integer>>> parts = new HashMap<>();
  private final Map<Set<Integer>, Integer> coverOfPart = new HashMap<>();

  /** Readings that have become one: the first of them, and the sorts in place of its own. */
  record Joined(PlainReading first, Map<Integer, Integer> sorts) {}

  /** Takes distinct readings with the same arcs and strings. */
  TypeTable(List<PlainReading> readings, CoveringTypes covers, Folding folding) {
    this.readings = readings;
    this.covers = covers;
    this.folding = folding;
    List<Shape> shapes = readings.stream().map(reading -> reading.graph().shape()).toList();
    Shape first = shapes.get(0);
    nodes =
        IntStream.range(0, first.nodes())
            .filter(node -> shapes.stream().anyMatch(one -> one.label(node) != first.label(node)))
            .boxed()
            .toList();
    for (Shape shape : shapes) {
      rows.put(nodes.stream().map(node -> sorts.indexOf(shape.label(node))).toList(), rows.size());
    }
  }

  /** Returns few free combinations, of which each reading is in exactly one. */
  List<Joined> joined() {
    List<Integer> columns = Ints.asList(Table.range(nodes.size()));
    Relation all = new Relation(columns, Diagram.ofRows(rows.keySet()), Integer.MAX_VALUE);
    List<List<Map<Integer, Set<Integer>>>> groups =
        all.modularize().stream().map(group -> FreeCombinations.of(group, this::partsOf)).toList();
    return Lists.cartesianProduct(groups).stream().map(this::joined).toList();
  }

  private Joined joined(List<Map<Integer, Set<Integer>>> lineOfEachGroup) {
    Map<Integer, Set<Integer>> line = new TreeMap<>();
    lineOfEachGroup.forEach(line::putAll);
    Map<Integer, Integer> changed = new HashMap<>();
    line.forEach(
        (column, values) -> {
          if (values.size() > 1) {
            changed.put(nodes.get(column), requireNonNull(coverOfPart.get(values)));
          }
        });
    List<Integer> row = line.values().stream().map(Collections::min).toList();
    return new Joined(readings.get(requireNonNull(rows.get(row))), changed);
  }

  private List<Set<Integer>> partsOf(Set<Integer> values) {
    return parts.computeIfAbsent(values, this::findParts);
  }

  private List<Set<Integer>> findParts(Set<Integer> values) {
    List<Set<Integer>> found = new ArrayList<>();
    for (CoveringTypes.Part part :
        covers.parts(values.stream().sorted().map(sorts.items()::get).toList(), folding)) {
      Set<Integer> numbers = part.sorts().stream().map(sorts::indexOf).collect(Collectors.toSet());
      coverOfPart.put(numbers, part.cover());
      found.add(numbers);
    }
    return found;
  }
}
