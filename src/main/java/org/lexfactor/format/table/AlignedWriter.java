package org.lexfactor.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lexfactor.format.Columns;

/** Writes columns for a terminal. It measures the first rows, and later only widens a column. */
final class AlignedWriter implements TableWriter {
  private static final int MEASURED_ROWS = 2_000;

  /** A cell that is wider than this pushes its own row aside, and no other. */
  private static final int WIDEST = 80;

  private final int[] widths;
  private final List<Row> held = new ArrayList<>();
  private boolean started;

  AlignedWriter(List<String> columns) {
    widths = new int[columns.size()];
    held.add(Row.of(columns));
  }

  @Override
  public String rows(List<Row> batch) {
    held.addAll(batch);
    started |= held.size() > MEASURED_ROWS;
    return started ? closing() : "";
  }

  @Override
  public String held() {
    // The header waits for the first rows, which say how wide its columns are.
    started |= held.size() > 1;
    return started ? closing() : "";
  }

  @Override
  public String closing() {
    for (Row row : held) {
      for (int i = 0; i < widths.length; i++) {
        int width = Columns.of(Cells.visible(row.cells().get(i)));
        widths[i] = width > WIDEST ? widths[i] : Math.max(widths[i], width);
      }
    }
    String text = held.stream().map(this::line).collect(Collectors.joining());
    held.clear();
    return text;
  }

  private String line(Row row) {
    StringBuilder line = new StringBuilder();
    int cells = row.note().isEmpty() ? widths.length : 1;
    for (int i = 0; i < cells; i++) {
      String cell = Cells.visible(row.cells().get(i));
      line.append(cell).append(" ".repeat(2 + Math.max(widths[i] - Columns.of(cell), 0)));
    }
    return line.append(Cells.visible(row.note())).toString().stripTrailing() + "\n";
  }

  @Override
  public boolean isConcurrent() {
    return false;
  }
}
