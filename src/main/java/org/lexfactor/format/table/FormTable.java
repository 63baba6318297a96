package org.lexfactor.format.table;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * A table that has a {@code form} column.
 *
 * @param position the place of its header
 * @param columns their names, of which some may be empty or the same
 * @param rows each has a cell for every column
 * @param lines the line on which each row begins
 * @param ambiguousCells the other meaning of each cell whose quotes may or may not be a
 *     spreadsheet's
 */
public record FormTable(
    Position position,
    List<String> columns,
    List<List<String>> rows,
    List<Integer> lines,
    Map<String, String> ambiguousCells) {
  public static final String FORM = "form";
  public static final String LEMMA = "lemma";
  public static final String TAG = "tag";

  /** What a table of data may call that column. */
  static final String WORD = "word";

  public Position positionOf(int row) {
    return new Position(position.file(), lines.get(row), 1);
  }

  /** Returns the same table with other text in the cells of a column, if it has that column. */
  public FormTable respelled(String name, UnaryOperator<String> spelling) {
    int column = column(name);
    if (column < 0) {
      return this;
    }
    List<List<String>> respelled = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row);
      cells.set(column, spelling.apply(row.get(column)));
      respelled.add(cells);
    }
    return new FormTable(position, columns, respelled, lines, ambiguousCells);
  }

  /** Returns the table without the rows that have a dash for an empty cell of a paradigm. */
  FormTable withoutDashes(Warnings warnings) {
    int form = column(FORM);
    int lemma = column(LEMMA);
    if (lemma < 0) {
      return this;
    }
    Dashes dashes = new Dashes();
    List<Integer> kept =
        IntStream.range(0, rows.size())
            .filter(
                i ->
                    !dashes.passesOver(
                        rows.get(i).get(form), rows.get(i).get(lemma), positionOf(i)))
            .boxed()
            .toList();
    dashes.warn(warnings);
    return new FormTable(
        position,
        columns,
        Lists.transform(kept, rows::get),
        Lists.transform(kept, lines::get),
        ambiguousCells);
  }

  static boolean isChainList(List<String> columns) {
    return Collections.indexOfSubList(columns, Row.CHAIN) == 0;
  }

  static boolean isSaved(List<String> columns) {
    return Collections.indexOfSubList(columns, Row.DERIVATION) == 0;
  }

  /**
   * Tells whether it begins as the tables do that lexfactor saves, whose other columns are paths.
   */
  public boolean isSaved() {
    return isSaved(columns);
  }

  /** Returns a column's number, or -1. The case of its name does not count. */
  public int column(String name) {
    return Iterables.indexOf(columns, column -> Names.same(column, name, true));
  }

  /** Returns the names of the columns besides the first form, entry and rules. */
  public List<String> otherColumns() {
    return IntStream.range(0, columns.size()).filter(this::isOther).mapToObj(columns::get).toList();
  }

  /** Returns the number of one of those, or -1. A feature may be named FORM too. */
  public int otherColumn(String name) {
    return IntStream.range(0, columns.size())
        .filter(i -> isOther(i) && Names.same(columns.get(i), name, true))
        .findFirst()
        .orElse(-1);
  }

  private boolean isOther(int column) {
    return !columns.get(column).isEmpty()
        && Row.DERIVATION.stream().noneMatch(name -> column(name) == column);
  }

  /** Warns of each column that has cells, and no name of its own. */
  public void warnOfNamelessColumns(String use, Warnings warnings) {
    for (int i = 0; i < columns.size(); i++) {
      int column = i;
      String name = columns.get(i);
      if ((name.isEmpty() || (isOther(i) && otherColumn(name) != i))
          && rows.stream().anyMatch(row -> !row.get(column).isEmpty())) {
        warnings.warn(
            position,
            "column "
                + (i + 1)
                + (name.isEmpty() ? " has no name" : " is named " + name + " too")
                + ", so it is not "
                + use);
      }
    }
  }
}
