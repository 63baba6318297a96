package org.lexfactor.format.text;

import java.util.Arrays;
import java.util.List;
import org.lexfactor.format.Columns;

/** A rectangle of terminal cells. Boxes nest without copying, and are written row by row. */
public record Box(int width, int height, Painter painter) {
  /** A longer line sticks out of its box, rather than making every other line as long. */
  private static final int MAX_LINE = 400;

  /** Writes one row, padded to the width of its box. */
  public interface Painter {
    void paint(int row, StringBuilder out);
  }

  public static Box line(String text) {
    int width = Math.min(Columns.of(text), MAX_LINE);
    return new Box(width, 1, (row, out) -> out.append(text));
  }

  public static Box beside(Box... boxes) {
    return beside(List.of(boxes));
  }

  /** Sets boxes side by side, aligned at the top. */
  public static Box beside(List<Box> boxes) {
    int width = 0;
    int height = 0;
    for (Box box : boxes) {
      width += box.width;
      height = Math.max(height, box.height);
    }
    return new Box(
        width,
        height,
        (row, out) -> {
          for (Box box : boxes) {
            box.paint(row, box.width, out);
          }
        });
  }

  /** Sets boxes one below the other, aligned at the left. */
  public static Box stack(List<Box> boxes) {
    int[] tops = new int[boxes.size()];
    int height = 0;
    for (int i = 0; i < tops.length; i++) {
      tops[i] = height;
      height += boxes.get(i).height;
    }
    int width = widest(boxes);
    return new Box(
        width,
        height,
        (row, out) -> {
          int found = Arrays.binarySearch(tops, row);
          int i = found >= 0 ? found : -found - 2;
          boxes.get(i).paint(row - tops[i], width, out);
        });
  }

  public static int widest(List<Box> boxes) {
    int width = 0;
    for (Box box : boxes) {
      width = Math.max(width, box.width);
    }
    return width;
  }

  public Box widened(int cells) {
    return new Box(cells, height, (row, out) -> paint(row, cells, out));
  }

  /** Returns this box with a mark after its last row. */
  Box endingWith(String mark) {
    Box end = line(mark);
    return beside(
        this,
        new Box(end.width, height, (row, out) -> end.paint(height - 1 - row, end.width, out)));
  }

  /** Writes the rows, without the spaces at their ends. */
  public void appendTo(StringBuilder out) {
    for (int row = 0; row < height; row++) {
      painter.paint(row, out);
      while (out.charAt(out.length() - 1) == ' ') {
        out.setLength(out.length() - 1);
      }
      out.append('\n');
    }
  }

  private void paint(int row, int cells, StringBuilder out) {
    if (row < height) {
      painter.paint(row, out);
    }
    out.append(" ".repeat(row < height ? cells - width : cells));
  }
}
