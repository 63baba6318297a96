package org.lexfactor.tasks.diff;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.format.table.Row;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormListing;
import org.lexfactor.tasks.forms.FormSource;

/** The rows of one side of a comparison, gathered by what matches them with the other side's. */
final class KeyedRows {
  /** The rows with one key: the first one's form, entry and rules, and all their values. */
  record Matched(List<String> derivation, Set<List<String>> values) {}

  /**
   * The columns that count.
   *
   * @param entry whether entries do
   * @param chain the name of the column for rules or tags
   * @param matchesChains whether that counts
   */
  record Columns(boolean entry, String chain, boolean matchesChains, List<String> paths) {
    static Columns of(List<FormTable> tables, String chain, List<String> paths) {
      return new Columns(
          tables.stream().allMatch(table -> table.column("entry") >= 0),
          chain,
          tables.stream().allMatch(table -> table.column(chain) >= 0),
          paths);
    }
  }

  private static final int FIXED = Row.DERIVATION.size();

  private final Columns columns;
  private final Map<String, Matched> byKey = new LinkedHashMap<>();

  private KeyedRows(Columns columns) {
    this.columns = columns;
  }

  /**
   * Reads a table.
   *
   * @param known the cells of the other side, by which a doubt about quotes is settled
   */
  static KeyedRows of(
      FormTable table, Columns columns, Predicate<Entry> selection, Predicate<String> known) {
    KeyedRows rows = new KeyedRows(columns);
    int[] numbers =
        IntStream.concat(
                Stream.of(FormTable.FORM, "entry", columns.chain).mapToInt(table::column),
                columns.paths.stream().mapToInt(table::otherColumn))
            .toArray();
    for (List<String> row : table.rows()) {
      List<String> cells =
          Arrays.stream(numbers)
              .mapToObj(i -> i < 0 ? "" : meaning(row.get(i), table, known))
              .toList();
      if (row.stream().allMatch(cell -> meaning(cell, table, known).isEmpty())) {
        continue;
      }
      // A row that names no entry may be meant for any.
      if (cells.get(1).isEmpty()
          || selection.test(Entry.of(cells.get(1), Node.EMPTY).withIgnoresCase(true))) {
        rows.add(cells);
      }
    }
    return rows;
  }

  /**
   * Lists the forms of a grammar or a lexicon, with their values at the first of the paths. Tags
   * are left out where the column is for rules.
   */
  static KeyedRows of(FormSource source, Columns columns, List<String> present) {
    KeyedRows rows = new KeyedRows(columns);
    boolean hasChains = source.columns().contains(columns.chain);
    FormColumns shown = new FormColumns(Lists.transform(present, FeaturePath::parse), source);
    new FormListing(source, shown)
        .list(
            forms -> {
              List<List<String>> own = new ArrayList<>();
              for (WordForm form : forms) {
                List<String> cells = new ArrayList<>(shown.row(form).cells());
                cells.set(FIXED - 1, hasChains ? form.label() : "");
                own.add(cells);
              }
              return () -> own.forEach(rows::add);
            });
    return rows;
  }

  private static String meaning(String written, FormTable table, Predicate<String> known) {
    String cell = Changes.normal(written);
    String other = table.ambiguousCells().get(written);
    boolean meansOther =
        other != null
            && !known.test(cell)
            && (other.isEmpty() || known.test(Changes.normal(other)));
    return meansOther ? Changes.normal(requireNonNull(other)) : cell;
  }

  /** Adds a form, an entry and rules, and the values of the first paths; the others are absent. */
  private void add(List<String> cells) {
    String key =
        Changes.key(
            cells.get(0),
            columns.entry ? cells.get(1) : "",
            columns.matchesChains ? cells.get(2) : "");
    int paths = columns.paths.size();
    Matched matched =
        byKey.computeIfAbsent(
            key,
            first ->
                new Matched(
                    List.copyOf(cells.subList(0, FIXED)),
                    paths == 0 ? Set.of() : new LinkedHashSet<>(2)));
    if (paths > 0) {
      matched.values.add(
          IntStream.range(FIXED, FIXED + paths)
              .mapToObj(i -> i < cells.size() ? Changes.normal(cells.get(i)) : "")
              .toList());
    }
  }

  List<String> paths() {
    return columns.paths;
  }

  Map<String, Matched> byKey() {
    return byKey;
  }

  /** Returns every form and value. */
  Set<String> cells() {
    Set<String> cells = new HashSet<>();
    for (Matched matched : byKey.values()) {
      cells.add(Changes.normal(matched.derivation.get(0)));
      matched.values.forEach(cells::addAll);
    }
    return cells;
  }
}
