package org.lexfactor.format.paradigm;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lexfactor.format.Columns;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.format.text.Box;
import org.lexfactor.model.InflectionClass;

/** Draws the classes of a lexicon for the terminal. */
public final class TextGrids {
  private static final String INDENT = "    ";
  private static final int GUTTER = 2;

  private final Grid.Maker maker = new Grid.Maker();
  private final StringBuilder out = new StringBuilder();

  private TextGrids() {}

  public static String of(List<InflectionClass> classes) {
    TextGrids text = new TextGrids();
    classes.forEach(text::draw);
    return text.out.toString();
  }

  private void draw(InflectionClass type) {
    out.append(out.isEmpty() ? "" : "\n").append(Heading.of(type).line()).append('\n');
    String stem = Visible.line(String.join("…", type.members().get(0).stem()));
    out.append("  ").append(Heading.kind(type));
    out.append(stem.isEmpty() ? "; no stem" : "; stem " + stem).append('\n');
    maker.grids(GridCell.ofExample(type), Grid.WIDE).forEach(this::draw);
    if (type.members().size() > 1) {
      list(Lists.transform(type.members(), member -> Visible.line(member.entry())));
    }
  }

  private void draw(Grid grid) {
    GridLayout layout = grid.layout();
    List<List<Box>> rows = new ArrayList<>();
    for (int depth = 0; depth < layout.columns().get(0).size(); depth++) {
      List<Box> row = new ArrayList<>(Lists.transform(layout.rows().get(0), any -> Box.line("")));
      for (int column = 0; column < layout.columns().size(); column++) {
        row.add(heading(layout.columns(), column, depth));
      }
      rows.add(row);
    }
    for (int number = 0; number < layout.rows().size(); number++) {
      List<Box> row = new ArrayList<>();
      for (int depth = 0; depth < layout.rows().get(number).size(); depth++) {
        row.add(heading(layout.rows(), number, depth));
      }
      for (int column = 0; column < layout.columns().size(); column++) {
        row.add(cell(grid, number, column));
      }
      rows.add(row);
    }
    out.append('\n').append(layout.caption().isEmpty() ? "" : "  " + layout.caption() + "\n");
    align(rows);
  }

  private static Box heading(List<List<String>> lines, int number, int depth) {
    return Box.line(Grid.span(lines, number, depth) == 0 ? "" : lines.get(number).get(depth));
  }

  private static Box cell(Grid grid, int row, int column) {
    Grid.Place place = grid.places().get(row).get(column);
    if (place.words().isEmpty()) {
      return Box.line(grid.layout().filler(row, column));
    }
    if (row > place.row() || column > place.column()) {
      return Box.line(row > place.row() ? "↑" : "←");
    }
    return Box.stack(Lists.transform(place.words(), word -> Box.line(hyphenated(word))));
  }

  private static String hyphenated(GridCell.Word word) {
    return Visible.line(
        word.parts().stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("-")));
  }

  private void align(List<List<Box>> rows) {
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      int width = Box.widest(Lists.transform(rows, row -> row.get(column)));
      rows.forEach(
          row -> row.set(column, row.get(column).widened(width == 0 ? 0 : width + GUTTER)));
    }
    rows.forEach(row -> Box.beside(Box.line(INDENT), Box.beside(row)).appendTo(out));
  }

  /** Breaks the lines only between names, so that each can be searched for. */
  private void list(List<String> names) {
    int width = Grid.WIDE;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i) + (i + 1 < names.size() ? "," : "");
      if (width + Columns.of(name) >= Grid.WIDE) {
        out.append("\n ");
        width = 1;
      }
      out.append(' ').append(name);
      width += 1 + Columns.of(name);
    }
    out.append('\n');
  }
}
