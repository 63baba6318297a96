package org.lexfactor.cases.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lexfactor.cases.table.Table;

/** Factoring on diagrams is held to factoring on tables. */
class RelationTest {
  /** Multiplies a few random tables, shuffles the columns, and may drop a row. */
  private static List<List<Integer>> rows(Random random) {
    List<Set<List<Integer>>> factors = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      int width = 1 + random.nextInt(3);
      factors.add(
          Stream.generate(() -> random.ints(width, 0, 3).boxed().toList())
              .limit(1 + random.nextInt(5))
              .collect(Collectors.toSet()));
    }
    long order = random.nextLong();
    List<List<Integer>> rows = new ArrayList<>();
    for (List<List<Integer>> parts : Sets.cartesianProduct(factors)) {
      List<Integer> row = Lists.newArrayList(Iterables.concat(parts));
      Collections.shuffle(row, new Random(order));
      rows.add(row);
    }
    return rows.subList(rows.size() > 1 && random.nextInt(4) == 0 ? 1 : 0, rows.size());
  }

  private static Relation relation(List<List<Integer>> rows) {
    return new Relation(
        Ints.asList(Table.range(rows.get(0).size())), Diagram.ofRows(rows), Integer.MAX_VALUE);
  }

  @Property(tries = 1_000, seed = "71")
  void theGroupsAreThoseOfTheTable(@ForAll long seed) {
    List<List<Integer>> rows = rows(new Random(seed));
    int[] columns = Table.range(rows.get(0).size());
    Table table =
        new Table(
            Arrays.stream(columns)
                .mapToObj(column -> rows.stream().mapToInt(row -> row.get(column)).toArray())
                .toArray(int[][]::new));
    int[] all = Table.range(rows.size());
    List<int[]> primes = new ArrayList<>(table.primes(all, columns));
    for (int constant : Table.without(columns, table.varying(all, columns))) {
      primes.add(new int[] {constant});
    }
    primes.sort(Comparator.comparingInt(prime -> prime[0]));

    List<Relation> groups = relation(rows).modularize();

    assertThat(Lists.transform(groups, Relation::columns))
        .isEqualTo(Lists.transform(primes, Ints::asList));
    assertThat(Lists.transform(groups, group -> group.cases().intValueExact()))
        .isEqualTo(Lists.transform(primes, prime -> table.confine(all, prime).length));
  }

  @Property(tries = 500, seed = "72")
  void eachCaseIsInJustOneLine(@ForAll long seed) {
    List<List<Integer>> rows = rows(new Random(seed));
    Relation relation = relation(rows);

    List<List<Integer>> multiplied = new ArrayList<>();
    for (Map<Integer, Set<Integer>> line :
        FreeCombinations.of(relation, rows.size()).orElseThrow()) {
      multiplied.addAll(Sets.cartesianProduct(Lists.transform(relation.columns(), line::get)));
    }

    assertThat(multiplied).containsExactlyInAnyOrderElementsOf(rows);
  }
}
