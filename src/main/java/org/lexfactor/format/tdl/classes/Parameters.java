package org.lexfactor.format.tdl.classes;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lexfactor.nodes.Gaps;

/**
 * The parameters that build some rows of strings, a row for each member of a class. What all
 * strings of a column begin and end with is written in the class; columns in which the same then
 * remains, row by row, share a parameter.
 */
final class Parameters {
  /** A parameter's value is the string in this column, without so much at its start and end. */
  private record Source(int column, int start, int end) {}

  private record Split(int leader, String core) {}

  private final List<String> first;
  private final int[] prefixes;
  private final int[] suffixes;
  private final boolean[] varies;
  private final List<Source> sources = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final String[] expressions;
  private final PlainTdl tdl;

  /** For each column that varies, the number of its parameter. */
  private final int[] parameterOf;

  /** Takes at least one row. All have the same length. */
  Parameters(List<List<String>> rows, PlainTdl tdl) {
    this.tdl = tdl;
    first = List.copyOf(rows.get(0));
    prefixes = first.stream().mapToInt(String::length).toArray();
    suffixes = prefixes.clone();
    varies = new boolean[first.size()];
    expressions = first.stream().map(tdl::string).toArray(String[]::new);
    parameterOf = new int[first.size()];
    findAffixes(rows);
    int stems = 0;
    for (List<Integer> columns : columnsWithEqualCores(rows)) {
      stems += columns.size() > 1 ? 1 : 0;
      add(
          columns.size() > 1 ? numbered("$stem", stems) : numbered("$s", names.size() - stems + 1),
          columns);
    }
  }

  private static String numbered(String name, int number) {
    return number == 1 ? name : name + number;
  }

  private void findAffixes(List<List<String>> rows) {
    int[] shortest = prefixes.clone();
    for (List<String> row : rows) {
      for (int column = 0; column < prefixes.length; column++) {
        String a = first.get(column);
        String b = row.get(column);
        if (!a.equals(b)) {
          varies[column] = true;
          shortest[column] = Math.min(shortest[column], b.length());
          int start = 0;
          while (start < Math.min(prefixes[column], b.length())
              && a.charAt(start) == b.charAt(start)) {
            start++;
          }
          int end = 0;
          while (end < Math.min(suffixes[column], b.length())
              && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
          }
          prefixes[column] = start;
          suffixes[column] = end;
        }
      }
    }
    for (int column = 0; column < prefixes.length; column++) {
      // The affixes may not overlap, nor part a surrogate pair. Suffixes are the commoner kind.
      String a = first.get(column);
      if (suffixes[column] > 0
          && Character.isLowSurrogate(a.charAt(a.length() - suffixes[column]))) {
        suffixes[column]--;
      }
      prefixes[column] = Math.min(prefixes[column], shortest[column] - suffixes[column]);
      if (prefixes[column] > 0 && Character.isHighSurrogate(a.charAt(prefixes[column] - 1))) {
        prefixes[column]--;
      }
    }
  }

  /** Starts with all columns that vary in one part, which each row may divide further. */
  private Iterable<List<Integer>> columnsWithEqualCores(List<List<String>> rows) {
    int[] columns = IntStream.range(0, varies.length).filter(column -> varies[column]).toArray();
    int[] leaders = new int[columns.length];
    String[] cores = new String[columns.length];
    for (List<String> row : rows) {
      Map<Split, Integer> newLeaders = new HashMap<>();
      for (int i = 0; i < columns.length; i++) {
        String string = row.get(columns[i]);
        cores[i] = string.substring(prefixes[columns[i]], string.length() - suffixes[columns[i]]);
        if (!cores[i].equals(cores[leaders[i]])) {
          Integer earlier = newLeaders.putIfAbsent(new Split(leaders[i], cores[i]), i);
          leaders[i] = earlier == null ? i : earlier;
        }
      }
    }
    Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
    for (int i = 0; i < columns.length; i++) {
      parts.computeIfAbsent(leaders[i], leader -> new ArrayList<>()).add(columns[i]);
    }
    return parts.values();
  }

  /** What stands next to the core in all its columns belongs to the stem. */
  private void add(String name, List<Integer> columns) {
    int leader = columns.get(0);
    String before = prefix(leader);
    String after = suffix(leader);
    for (int column : columns) {
      before = Strings.commonSuffix(before, prefix(column));
      after = Strings.commonPrefix(after, suffix(column));
    }
    names.add(name);
    sources.add(
        new Source(leader, prefixes[leader] - before.length(), suffixes[leader] - after.length()));
    for (int column : columns) {
      parameterOf[column] = names.size() - 1;
      String prefix = prefix(column).substring(0, prefixes[column] - before.length());
      String suffix = suffix(column).substring(after.length());
      expressions[column] =
          (prefix.isEmpty() ? "" : tdl.string(prefix) + " + ")
              + name
              + (suffix.isEmpty() ? "" : " + " + tdl.string(suffix));
    }
  }

  private String prefix(int column) {
    return first.get(column).substring(0, prefixes[column]);
  }

  private String suffix(int column) {
    return first.get(column).substring(first.get(column).length() - suffixes[column]);
  }

  /**
   * Returns two rows with a mark for each parameter's value, another in each. All that holds of
   * both holds whatever the values are.
   */
  List<List<String>> unknowns() {
    return IntStream.range(0, 2)
        .mapToObj(
            row ->
                IntStream.range(0, first.size())
                    .mapToObj(
                        column ->
                            varies[column]
                                ? prefix(column)
                                    + Gaps.mark((parameterOf[column] + row) % Gaps.KINDS)
                                    + suffix(column)
                                : first.get(column))
                    .toList())
        .toList();
  }

  /** Returns the parameters' names, with their signs. */
  List<String> names() {
    return List.copyOf(names);
  }

  /** Returns the TDL that builds each column. */
  List<String> expressions() {
    return List.of(expressions);
  }

  /** Returns a view of the parameters' values for one of the rows. */
  List<String> arguments(List<String> row) {
    return Lists.transform(
        sources,
        source -> {
          String string = row.get(source.column);
          return string.substring(source.start, string.length() - source.end);
        });
  }
}
