package org.lexfactor.tasks.paradigms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.Grammar;
import org.lexfactor.cases.PaperSearch;
import org.lexfactor.cases.table.Table;
import org.lexfactor.model.Paradigm;

/** Holds paradigms to the plain list of forms, and their groups to the paper's search. */
public final class ParadigmOracle {
  private record Cell(List<String> rules, List<String> values) {}

  private ParadigmOracle() {}

  public static void check(
      List<Paradigm> paradigms, Stream<Grammar.WordForm> forms, List<String> paths) {
    Map<String, Set<Cell>> byEntry = new LinkedHashMap<>();
    forms.forEach(
        form ->
            byEntry
                .computeIfAbsent(form.entry(), first -> new HashSet<>())
                .add(new Cell(form.rules(), form.values())));
    Map<Set<Cell>, List<String>> classes = new LinkedHashMap<>();
    byEntry.forEach(
        (entry, cells) -> classes.computeIfAbsent(cells, first -> new ArrayList<>()).add(entry));

    assertThat(Lists.transform(paradigms, Paradigm::entries))
        .isEqualTo(List.copyOf(classes.values()));
    for (Paradigm paradigm : paradigms) {
      List<List<Object>> rows =
          byEntry.get(paradigm.entries().get(0)).stream().map(cell -> row(cell, paradigm)).toList();
      assertThat(paradigm.cells()).isEqualTo(rows.size());
      checkGroups(paradigm, rows, paths);
    }
  }

  /** Returns the rules in each slot, and then the values. */
  private static List<Object> row(Cell cell, Paradigm paradigm) {
    List<List<String>> choices =
        paradigm.slots().stream()
            .map(slot -> cell.rules.stream().filter(slot.rules()::contains).toList())
            .toList();
    assertThat(choices.stream().flatMap(List::stream).toList()).isEqualTo(cell.rules);
    return ImmutableList.copyOf(Iterables.concat(choices, cell.values));
  }

  private static void checkGroups(Paradigm paradigm, List<List<Object>> rows, List<String> paths) {
    List<Integer> all = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    for (Paradigm.Group group : paradigm.groups()) {
      List<Integer> columns = new ArrayList<>(group.slots());
      group.paths().forEach(path -> columns.add(paradigm.slots().size() + paths.indexOf(path)));
      Set<List<Object>> cases =
          rows.stream()
              .map(row -> columns.stream().map(row::get).toList())
              .collect(Collectors.toSet());
      assertThat(group.cases()).isEqualTo(cases.size());
      checkIsPrime(cases, columns.size());
      if (!group.lines().isEmpty()) {
        List<List<Object>> multiplied =
            group.lines().stream().flatMap(ParadigmOracle::cases).toList();
        assertThat(multiplied.size()).isEqualTo(cases.size());
        assertThat(Set.copyOf(multiplied)).isEqualTo(cases);
      }
      all.addAll(columns);
      product = product.multiply(group.cases());
    }
    // Each cell is a combination of cases, so with equal numbers each combination is a cell.
    assertThat(product).isEqualTo(rows.size());
    assertThat(all.stream().sorted()).isEqualTo(Ints.asList(Table.range(rows.get(0).size())));
  }

  private static void checkIsPrime(Set<List<Object>> cases, int width) {
    Map<Object, Integer> numbers = new HashMap<>();
    List<List<Integer>> numbered =
        cases.stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> numbers.computeIfAbsent(cell, first -> numbers.size()))
                        .toList())
            .toList();
    if (width == 1) {
      return;
    }
    if (numbered.size() < 1_000) {
      assertThat(PaperSearch.primes(numbered)).containsExactly(Ints.asList(Table.range(width)));
    } else {
      int[][] columns = new int[width][];
      Arrays.setAll(
          columns, column -> numbered.stream().mapToInt(row -> row.get(column)).toArray());
      assertThat(new Table(columns).primes(Table.range(numbered.size()), Table.range(width)))
          .containsExactly(Table.range(width));
    }
  }

  private static Stream<List<Object>> cases(Paradigm.Line line) {
    List<List<?>> columns = new ArrayList<>();
    line.choices()
        .forEach(choices -> columns.add(Lists.transform(choices, Paradigm.Choice::rules)));
    columns.addAll(line.values());
    return Lists.<Object>cartesianProduct(columns).stream();
  }
}
