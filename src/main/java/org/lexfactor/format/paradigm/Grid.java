package org.lexfactor.format.paradigm;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lexfactor.format.Columns;
import org.lexfactor.format.paradigm.GridCell.Word;

/**
 * A table with the forms of one lexeme. Neighbouring cells with the same forms are joined.
 *
 * @param places for each row and column
 */
record Grid(GridLayout layout, List<List<Place>> places) {
  /** The letters that the forms of a row may take in a terminal or on paper, and on a phone. */
  static final int WIDE = 96;

  static final int NARROW = 44;

  private static final int GUTTER = 2;
  private static final int MOST_COLUMNS = 9;

  /**
   * A rectangle of cells, from its first row and column.
   *
   * @param words none if the lexeme has no such cell
   */
  record Place(List<Word> words, int row, int column, int height, int width) {}

  /** Lays grids out. Most classes have the cells of some other, so it remembers their layouts. */
  static final class Maker {
    private record Task(List<Map<String, String>> cells, int mostColumns) {}

    private final Map<Task, List<GridLayout>> layouts = new HashMap<>();

    List<Grid> grids(List<GridCell> cells, int width) {
      int widest =
          cells.stream()
              .flatMap(cell -> cell.words().stream())
              .mapToInt(word -> Columns.of(word.form()))
              .max()
              .orElse(0);
      Task task =
          new Task(
              cells.stream().map(GridCell::features).toList(),
              Math.max(1, Math.min(width / (widest + GUTTER), MOST_COLUMNS)));
      Map<Map<String, String>, List<Word>> words = new HashMap<>();
      cells.forEach(cell -> words.put(cell.features(), cell.words()));
      return layouts
          .computeIfAbsent(task, first -> new GridPlanner(task.cells, task.mostColumns).layouts())
          .stream()
          .map(layout -> of(layout, words))
          .toList();
    }
  }

  private static Grid of(GridLayout layout, Map<Map<String, String>, List<Word>> words) {
    List<List<Place>> places = new ArrayList<>();
    for (int row = 0; row < layout.rows().size(); row++) {
      places.add(new ArrayList<>());
      for (int column = 0; column < layout.columns().size(); column++) {
        Map<String, String> cell = layout.cells().get(List.of(row, column));
        List<Word> own = cell == null ? List.of() : words.getOrDefault(cell, List.of());
        places.get(row).add(new Place(own, row, column, 1, 1));
      }
    }
    Grid grid = new Grid(layout, places);
    // A place that an earlier one has taken in is no longer alone when its turn comes.
    places.forEach(row -> IntStream.range(0, row.size()).forEach(x -> grid.join(row.get(x))));
    return grid;
  }

  /** Grows a single cell to the right, and then downward, as far as the same forms stand. */
  private void join(Place start) {
    if (start.words.isEmpty() || !isFreeWith(start.words, start.row, start.column)) {
      return;
    }
    int width = 1;
    while (isFreeWith(start.words, start.row, start.column + width)) {
      width++;
    }
    int height = 1;
    while (isStripFree(start, start.row + height, width)) {
      height++;
    }
    Place joined = new Place(start.words, start.row, start.column, height, width);
    for (List<Place> row : places.subList(start.row, start.row + height)) {
      row.subList(start.column, start.column + width).replaceAll(single -> joined);
    }
  }

  private boolean isStripFree(Place start, int row, int width) {
    return IntStream.range(start.column, start.column + width)
        .allMatch(column -> isFreeWith(start.words, row, column));
  }

  private boolean isFreeWith(List<Word> words, int row, int column) {
    return row < places.size()
        && column < places.get(row).size()
        && places.get(row).get(column).equals(new Place(words, row, column, 1, 1));
  }

  /** Counts the rows or columns under one heading; none if an earlier one is under it too. */
  static int span(List<List<String>> lines, int number, int depth) {
    if (depth + 1 == lines.get(number).size()) {
      return 1;
    }
    List<List<String>> outer = Lists.transform(lines, line -> line.subList(0, depth + 1));
    List<String> own = outer.get(number);
    return number > 0 && outer.get(number - 1).equals(own)
        ? 0
        : (int) outer.subList(number, lines.size()).stream().takeWhile(own::equals).count();
  }
}
