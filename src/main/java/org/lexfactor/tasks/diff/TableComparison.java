package org.lexfactor.tasks.diff;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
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
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;

/**
 * Compares two sides by their rows, and not by their whole readings.
 *
 * @param symbols spells a string so that all spellings of one symbol are equal
 */
record TableComparison(KeyedRows was, KeyedRows is, UnaryOperator<String> symbols) {
  private static final Pattern STRING = Pattern.compile("\"([^\"]*)\"");

  static TableComparison ofTables(
      FormTable old, FormTable other, Predicate<Entry> selection, Warnings warnings) {
    List<String> paths = paths(old, name -> other.otherColumn(name) >= 0, warnings);
    paths(other, name -> old.otherColumn(name) >= 0, warnings);
    KeyedRows.Columns columns = KeyedRows.Columns.of(List.of(old, other), "rules", paths);
    TagSpellings tags = new TagSpellings();
    FormTable before = old.respelled(FormTable.TAG, tags::first);
    FormTable after = other.respelled(FormTable.TAG, tags::first);
    return new TableComparison(
        KeyedRows.of(before, columns, selection, among(() -> meanings(after))),
        KeyedRows.of(after, columns, selection, among(() -> meanings(before))),
        UnaryOperator.identity());
  }

  /** In a saved table, a column that is no path of the grammar was one, so its values have gone. */
  static TableComparison withForms(FormTable table, FormSource source, Predicate<Entry> selection) {
    String chain = source.columns().get(source.columns().size() - 1);
    Predicate<String> isPath = source::hasFeatures;
    Predicate<String> isChain =
        name -> chain.equals(FormTable.TAG) && Names.same(name, chain, true);
    List<String> paths =
        paths(table, isChain.or(isPath).or(name -> table.isSaved()), source.workers()).stream()
            .filter(isChain.negate())
            .toList();
    List<String> present = paths.stream().filter(isPath).toList();
    List<String> gone = paths.stream().filter(isPath.negate()).toList();
    for (String name : gone) {
      source
          .workers()
          .warn(
              table.position(),
              "the "
                  + source.kind()
                  + " has no "
                  + name
                  + ", so each value in that column counts as a change; if it holds your own notes, make it the first column");
    }
    KeyedRows.Columns columns =
        KeyedRows.Columns.of(
            List.of(table), chain, ImmutableList.copyOf(Iterables.concat(present, gone)));
    KeyedRows listed = KeyedRows.of(source, columns, present);
    return new TableComparison(
        KeyedRows.of(table, columns, selection, among(listed::cells)),
        listed,
        source instanceof GrammarForms grammar
            ? grammar.job().grammar().symbols()::ignoringCase
            : UnaryOperator.identity());
  }

  /**
   * Compares the spellings of a grammar and a lexicon, or of a table and a lexicon without tags.
   * The entries count too, unless one side has lemmas for them.
   */
  static TableComparison ofKinds(FormSource old, FormSource other, String chain) {
    KeyedRows.Columns columns =
        new KeyedRows.Columns(!old.hasTags() && !other.hasTags(), chain, false, List.of());
    // A compiled entry does not show its stem, so one that either side has chosen counts on both.
    Set<String> chosen = Sets.union(names(old), names(other));
    UnaryOperator<FormSource> alike =
        side ->
            columns.entry() ? side.withEntries(name -> chosen.contains(Names.fold(name))) : side;
    return new TableComparison(
        KeyedRows.of(alike.apply(old), columns, List.of()),
        KeyedRows.of(alike.apply(other), columns, List.of()),
        UnaryOperator.identity());
  }

  private static Set<String> names(FormSource source) {
    return source.entries().stream().map(one -> Names.fold(one.name())).collect(Collectors.toSet());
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

  void addTo(Changes changes) {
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
              } else {
                changes.addUnchanged(after.derivation());
              }
            });
    is.byKey()
        .forEach(
            (key, after) -> {
              if (!was.byKey().containsKey(key)) {
                found.add(new Changes.Change(Changes.Kind.ADDED, after.derivation(), ""));
              }
            });
    changes.add(found);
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
