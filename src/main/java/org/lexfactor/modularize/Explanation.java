package org.lexfactor.modularize;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.cases.CaseForm;
import org.lexfactor.cases.table.Table;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.support.diagnostics.Quantity;

/** Shows each group in the paper's alternative-case form, with its split or why it has none. */
public final class Explanation {
  private static final int CASES_SHOWN = 32;
  private static final int GAPS_SHOWN = 5;
  private static final int VALUE_WIDTH = 72;

  private final StringBuilder out;
  private final Function<Node, String> speller;
  private final Group group;
  private final CaseForm form;

  private Explanation(StringBuilder out, Function<Node, String> speller, Group group, Table table) {
    this.out = out;
    this.speller = speller;
    this.group = group;
    // As in the paper, an alternative is numbered after the first case that has it.
    List<Map<Integer, Integer>> firstCases =
        group.sites().stream().<Map<Integer, Integer>>map(site -> new HashMap<>()).toList();
    List<List<Integer>> cases = new ArrayList<>();
    for (int row : Table.range(group.cases())) {
      cases.add(
          disjunctions().stream()
              .map(
                  column ->
                      firstCases
                          .get(column)
                          .computeIfAbsent(table.column(column)[row], value -> row))
              .toList());
    }
    this.form = CaseForm.of(cases);
  }

  /** Explains an entry's groups; the speller writes a disjunct on one line. */
  public static String of(Entry entry, Function<Node, String> speller) {
    Collector collector = new Collector(entry.root());
    StringBuilder out = new StringBuilder();
    if (collector.groups().isEmpty()) {
      out.append(entry.name()).append(": no disjunctions\n\n");
    }
    for (Group group : collector.groups()) {
      out.append(entry.name())
          .append(group.name() == null ? ", unnamed group" : ", group " + group.name());
      out.append(": ").append(Quantity.of(group.sites().size(), "disjunction"));
      out.append(", ").append(Quantity.of(group.cases(), "case")).append('\n');
      if (group.isInsideItself()) {
        out.append("  It stands inside a case of itself; modularize collapses that first.\n\n");
      } else {
        Table table = new Alternatives(collector, group, entry.ignoresCase()).table();
        new Explanation(out, speller, group, table).write();
      }
    }
    return out.toString();
  }

  private List<Integer> disjunctions() {
    return Ints.asList(Table.range(group.sites().size()));
  }

  private void write() {
    out.append("  alternatives\n");
    for (int column : disjunctions()) {
      out.append("    ").append(path(column)).append('\n');
      list(
          alternatives(column),
          "      ",
          row -> variable(column, row) + " → " + value(column, row));
    }
    out.append("  cases\n");
    writeCases(disjunctions(), "    ");
    List<List<Integer>> primes = form.primes();
    List<Integer> varying = primes.stream().flatMap(List::stream).sorted().toList();
    if (varying.size() < group.sites().size()) {
      out.append("  constant: ").append(paths(without(disjunctions(), varying))).append('\n');
    }
    if (primes.size() > 1) {
      out.append("  splits: ").append(Quantity.of(form.size())).append(" = ");
      out.append(join(primes, " × ", prime -> Quantity.of(form.confinement(prime).size())))
          .append('\n');
      for (List<Integer> prime : primes) {
        out.append("    ").append(paths(prime)).append('\n');
        writeCases(prime, "      ");
      }
    } else if (varying.size() == 1) {
      out.append("  prime: only one disjunction varies\n");
    } else if (!varying.isEmpty()) {
      writeWhyPrime(varying);
    }
    out.append('\n');
  }

  private void writeCases(List<Integer> columns, String indent) {
    list(
        form.confinement(columns).cases(),
        indent,
        rows ->
            "("
                + join(
                    Ints.asList(Table.range(columns.size())),
                    " ∧ ",
                    i -> variable(columns.get(i), rows.get(i)))
                + ")");
  }

  /** Shows the count tests that fail, and the gaps that keep the nearest split from holding. */
  private void writeWhyPrime(List<Integer> varying) {
    Collection<List<Integer>> bundles = inStep(varying);
    out.append("  prime: no split passes the count test\n");
    if (bundles.size() == 1) {
      out.append("    all its disjunctions vary in step\n");
      bundles = List.of(varying.subList(0, 1));
    }
    Map<List<Integer>, Long> products = new LinkedHashMap<>();
    list(
        List.copyOf(bundles),
        "    ",
        bundle -> {
          long own = form.confinement(bundle).size();
          long rest = form.confinement(without(varying, bundle)).size();
          products.put(bundle, own * rest);
          return paths(bundle)
              + " against the rest: "
              + Quantity.of(own)
              + " × "
              + Quantity.of(rest)
              + " = "
              + Quantity.of(own * rest)
              + ", not "
              + Quantity.of(form.size());
        });
    // A spelling that differs in every case would hide the gaps of the paradigm behind it.
    List<Integer> paradigm =
        varying.stream().filter(column -> alternatives(column).size() < form.size()).toList();
    if (paradigm.size() < varying.size() && inStep(paradigm).size() > 1) {
      out.append("    different in every case: ")
          .append(paths(without(varying, paradigm)))
          .append('\n');
      if (writeNearestGaps(paradigm)) {
        return;
      }
      out.append("    the other disjunctions combine freely\n");
    }
    List<Integer> nearest =
        Collections.min(products.entrySet(), Map.Entry.comparingByValue()).getKey();
    writeGaps(nearest, without(varying, nearest));
  }

  private boolean writeNearestGaps(List<Integer> columns) {
    Optional<List<Integer>> nearest =
        inStep(columns).stream()
            .limit(CASES_SHOWN)
            .map(bundle -> Map.entry(bundle, gaps(bundle, without(columns, bundle))))
            .filter(split -> split.getValue() > 0)
            .min(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    nearest.ifPresent(bundle -> writeGaps(bundle, without(columns, bundle)));
    return nearest.isPresent();
  }

  private long gaps(List<Integer> part, List<Integer> rest) {
    return (long) form.confinement(part).size() * form.confinement(rest).size()
        - form.confinement(concat(part, rest)).size();
  }

  private void writeGaps(List<Integer> part, List<Integer> rest) {
    List<Integer> columns = concat(part, rest);
    Set<List<Integer>> present = Set.copyOf(form.confinement(columns).cases());
    List<List<Integer>> others = form.confinement(rest).cases();
    long gaps = gaps(part, rest);
    out.append("  missing: ").append(Quantity.of(gaps, "combination"));
    out.append(gaps > GAPS_SHOWN ? ", such as\n" : "\n");
    List<Integer> written =
        Arrays.stream(Table.range(columns.size()))
            .boxed()
            .sorted(Comparator.comparing(columns::get))
            .toList();
    form.confinement(part).cases().stream()
        .flatMap(
            own ->
                others.stream()
                    .map(other -> concat(own, other))
                    .filter(rows -> !present.contains(rows))
                    .limit(GAPS_SHOWN))
        .limit(GAPS_SHOWN)
        .map(
            rows ->
                join(
                    written,
                    ", ",
                    i -> path(columns.get(i)) + " " + value(columns.get(i), rows.get(i))))
        .forEachOrdered(gap -> out.append("    ").append(gap).append('\n'));
  }

  /** Bundles the disjunctions that tell exactly the same cases apart. */
  private Collection<List<Integer>> inStep(List<Integer> columns) {
    List<List<Integer>> cases = form.cases();
    Map<List<Integer>, List<Integer>> bundles = new LinkedHashMap<>();
    for (int column : columns) {
      bundles
          .computeIfAbsent(
              cases.stream().map(rows -> rows.get(column)).toList(), first -> new ArrayList<>())
          .add(column);
    }
    return bundles.values();
  }

  private List<Integer> alternatives(int column) {
    return form.confinement(List.of(column)).cases().stream().map(rows -> rows.get(0)).toList();
  }

  private <T> void list(List<T> items, String indent, Function<T, String> line) {
    items.stream()
        .limit(CASES_SHOWN)
        .forEachOrdered(item -> out.append(indent).append(line.apply(item)).append('\n'));
    if (items.size() > CASES_SHOWN) {
      out.append(indent)
          .append("and ")
          .append(Quantity.of(items.size() - CASES_SHOWN))
          .append(" more\n");
    }
  }

  private String path(int column) {
    return group.sites().get(column).path.toString();
  }

  private String paths(List<Integer> columns) {
    return join(columns, ", ", this::path);
  }

  private String value(int column, int row) {
    String value = speller.apply(group.sites().get(column).disjunct(row));
    return value.codePointCount(0, value.length()) <= VALUE_WIDTH
        ? value
        : value.substring(0, value.offsetByCodePoints(0, VALUE_WIDTH - 1)) + "…";
  }

  private static String variable(int column, int row) {
    return "a" + digits(column + 1, "⁰¹²³⁴⁵⁶⁷⁸⁹") + digits(row + 1, "₀₁₂₃₄₅₆₇₈₉");
  }

  private static String digits(int number, String digits) {
    return (number < 10 ? "" : digits(number / 10, digits)) + digits.charAt(number % 10);
  }

  private static <T> String join(List<T> items, String separator, Function<T, String> speller) {
    return items.stream().map(speller).collect(Collectors.joining(separator));
  }

  private static List<Integer> without(List<Integer> all, List<Integer> some) {
    return Ints.asList(Table.without(Ints.toArray(all), Ints.toArray(some)));
  }

  private static List<Integer> concat(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
