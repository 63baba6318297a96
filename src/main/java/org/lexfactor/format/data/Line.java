package org.lexfactor.format.data;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lexfactor.format.Input;
import org.lexfactor.format.table.Cells;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** A line of a file that is not blank, without what an editor may have left at its ends. */
record Line(String text, Position position) {
  /** Joined files have byte-order marks at the start of a line, and DOS ends a file with 0x1A. */
  private static final CharMatcher MARKS = CharMatcher.anyOf("\uFEFF\u001A");

  /** Reads the whole file, and closes it. */
  static List<Line> all(Input input, Warnings warnings) {
    return all(input.name(), textOf(input, warnings));
  }

  static List<Line> all(String file, String text) {
    return all(file, text.lines().toList());
  }

  static List<Line> all(String file, List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Line(MARKS.trimFrom(lines.get(i)), new Position(file, i + 1, 1)))
        .filter(line -> !CharMatcher.whitespace().matchesAllOf(line.text))
        .toList();
  }

  static String textOf(Input input, Warnings warnings) {
    try (input) {
      return input.tolerant(warnings).text();
    }
  }

  /** One line that does not fit should be reported, and not make the file another kind. */
  static boolean most(List<Line> lines, Predicate<Line> test) {
    long fitting = lines.stream().filter(test).count();
    return fitting > 0 && 2 * fitting >= lines.size();
  }

  /** Returns the cells between tabs, without the empty ones at the end. */
  List<String> cells() {
    List<String> cells = new ArrayList<>();
    Splitter.on('\t').split(text).forEach(cell -> cells.add(Cells.trimmed(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /**
   * Returns them without the quotes of a spreadsheet, which adds them to all or to those that need
   * them.
   */
  List<String> unquotedCells() {
    List<String> cells = cells();
    if (text.indexOf('"') < 0) {
      return cells;
    }
    boolean allQuoted = cells.stream().allMatch(cell -> cell.isEmpty() || Cells.isQuoted(cell));
    return cells.stream()
        .map(cell -> allQuoted || Cells.hasNeededQuotes(cell) ? Cells.unquoted(cell) : cell)
        .toList();
  }

  /** A form may begin with a comment's sign too, but then other cells follow it. */
  boolean isCommentAmongRows() {
    return isComment() && cells().size() < 2;
  }

  boolean isComment() {
    String start = Cells.trimmed(text);
    return start.startsWith("#") || start.startsWith(";");
  }

  LexiconException unfit(String expected) {
    return new LexiconException(
        position, "expected " + expected + ", but this line is: " + Cells.shortened(text));
  }
}
