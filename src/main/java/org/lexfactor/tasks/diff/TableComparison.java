package org.lexfactor.tasks.diff;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.data.TagSpellings;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.io.TableTarget;

/**
 * Compares a table with a grammar or with another table.
 *
 * @param symbols spells a string so that all spellings of one symbol are equal
 */
record TableComparison(KeyedRows was, KeyedRows is, UnaryOperator<String> symbols) {
  private static final Pattern STRING = Pattern.compile("\"([^\"]*)\"");

  static TableComparison ofTables(
      FormTable old, FormTable other, Predicate<Entry> selection, Warnings warnings) {
    List<String> paths = paths(old, name -> other.otherColumn(name) >= 0, warnings);
    paths(other, name -> old.otherColumn(name) >= 0, warnings);
    KeyedRows.Columns columns = KeyedRows.Columns.of(List.of(old, other), paths);
    TagSpellings tags = new TagSpellings();
    FormTable before = old.respelled(FormTable.TAG, tags::first);
    FormTable after = other.respelled(FormTable.TAG, tags::first);
    return new TableComparison(
        KeyedRows.of(before, columns, selection, among(() -> meanings(after))),
        KeyedRows.of(after, columns, selection, among(() -> meanings(before))),
        UnaryOperator.identity());
  }

  /** In a saved table, a column that is no path of the grammar was one, so its values have gone. */
  static TableComparison withGrammar(FormTable table, GrammarJob job, Predicate<Entry> selection) {
    Predicate<String> isPath = job.grammar().types().hierarchy()::hasFeatures;
    List<String> paths = paths(table, isPath.or(name -> table.isSaved()), job.workers());
    List<String> present = paths.stream().filter(isPath).toList();
    List<String> gone = paths.stream().filter(isPath.negate()).toList();
    for (String name : gone) {
      job.workers()
          .warn(
              table.position(),
              "the grammar has no "
                  + name
                  + ", so each value in that column counts as a change; if it holds your own notes, make it the first column");
    }
    KeyedRows.Columns columns =
        KeyedRows.Columns.of(List.of(table), ImmutableList.copyOf(Iterables.concat(present, gone)));
    KeyedRows derived = new KeyedRows(columns);
    FormColumns shown =
        new FormColumns(Lists.transform(present, FeaturePath::parse), job.grammar());
    job.pass(
            (entry, outputs) -> shown.rows(outputs, job.maxReadings()),
            () -> shown.warn(job.workers()))
        .forEach("listing", rows -> rows.forEach(row -> derived.add(row.cells())));
    return new TableComparison(
        KeyedRows.of(table, columns, selection, among(derived::cells)),
        derived,
        job.grammar().symbols()::ignoringCase);
  }

  /** Returns the table's other columns that can be compared, and warns of the rest. */
  private static List<String> paths(
      FormTable table, Predicate<String> comparable, Warnings warnings) {
    table.warnOfNamelessColumns("compared", warnings);
    List<String> paths = new ArrayList<>();
    for (String name : table.otherColumns()) {
      if (!comparable.test(name)) {
        warnings.warn(
            table.position(), "the other side has no " + name + ", so that column is not compared");
      } else if (paths.stream().noneMatch(path -> Names.same(path, name, true))) {
        paths.add(name);
      }
    }
    return paths;
  }

  /** Few tables have a doubt to settle, so the cells are gathered only then. */
  private static Predicate<String> among(Supplier<Set<String>> cells) {
    Supplier<Set<String>> known = Suppliers.memoize(cells::get);
    return cell -> known.get().contains(cell);
  }

  private static Set<String> meanings(FormTable table) {
    return Stream.concat(
            table.rows().stream().flatMap(List::stream), table.ambiguousCells().values().stream())
        .map(Changes::normal)
        .collect(Collectors.toSet());
  }

  TableComparison reversed() {
    return new TableComparison(is, was, symbols);
  }

  Changes changes(TableTarget target) {
    List<Changes.Change> found = new ArrayList<>();
    was.byKey()
        .forEach(
            (key, before) -> {
              KeyedRows.Matched after = is.byKey().get(key);
              if (after == null) {
                found.add(new Changes.Change(Changes.Kind.REMOVED, before.derivation(), ""));
              } else if (!after.values().equals(before.values())
                  && !alike(after.values()).equals(alike(before.values()))) {
                found.add(
                    new Changes.Change(
                        Changes.Kind.CHANGED,
                        after.derivation(),
                        difference(before.values(), after.values())));
              }
            });
    is.byKey()
        .forEach(
            (key, after) -> {
              if (!was.byKey().containsKey(key)) {
                found.add(new Changes.Change(Changes.Kind.ADDED, after.derivation(), ""));
              }
            });
    Changes changes = new Changes(target);
    changes.add(found);
    return changes;
  }

  private Set<List<String>> alike(Set<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(this::alike).toList())
        .collect(Collectors.toSet());
  }

  /** A cell is one value or several, and a value that is a structure has its strings in quotes. */
  private String alike(String cell) {
    return Splitter.on(" | ")
        .splitToStream(cell)
        .map(
            value ->
                STRING
                    .matcher(symbols.apply(value))
                    .replaceAll(
                        string ->
                            Matcher.quoteReplacement('"' + symbols.apply(string.group(1)) + '"')))
        .collect(Collectors.joining(" | "));
  }

  private String difference(Set<List<String>> before, Set<List<String>> after) {
    List<String> differing = new ArrayList<>();
    for (int path = 0; path < was.paths().size(); path++) {
      String from = values(before, path);
      String to = values(after, path);
      if (!alike(from).equals(alike(to))) {
        differing.add(was.paths().get(path) + ": " + from + " → " + to);
      }
    }
    return differing.isEmpty()
        ? "the same values come in other combinations"
        : String.join("; ", differing);
  }

  private static String values(Set<List<String>> rows, int path) {
    return rows.stream()
        .map(row -> row.get(path).isEmpty() ? "(absent)" : row.get(path))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
