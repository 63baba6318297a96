package org.lexfactor.format.data;

import java.util.List;
import org.lexfactor.format.table.Cells;
import org.lexfactor.support.diagnostics.Warnings;

/** Passes over the title and the header that people put above rows which need neither. */
final class Heading {
  /** More lines without a tab are no title, but another kind of file. */
  private static final int MOST_TITLE_LINES = 5;

  private Heading() {}

  /** Returns the lines below the title, which is the few lines before the first with two cells. */
  static List<Line> belowTitle(List<Line> lines) {
    for (int i = 0; i < lines.size() && i <= MOST_TITLE_LINES; i++) {
      if (lines.get(i).cells().size() > 1) {
        return lines.subList(i, lines.size());
      }
    }
    return lines;
  }

  /** Returns the same, and warns of each line of the title. */
  static List<Line> passOverTitle(List<Line> lines, Warnings warnings) {
    List<Line> rows = belowTitle(lines);
    lines
        .subList(0, lines.size() - rows.size())
        .forEach(line -> Cells.warnOfHeading("title", line.text(), line.position(), warnings));
    return rows;
  }

  /** Returns the lines without the first, which joined files have several times. */
  static List<Line> passOverHeader(List<Line> lines, Warnings warnings) {
    List<String> header = lines.get(0).unquotedCells();
    Cells.warnOfHeading("header", lines.get(0).text(), lines.get(0).position(), warnings);
    return lines.stream().filter(line -> !line.unquotedCells().equals(header)).toList();
  }
}
