package org.lexfactor.format.data;

import java.util.List;
import java.util.regex.Pattern;
import org.lexfactor.format.table.Cells;
import org.lexfactor.support.diagnostics.Warnings;

/** Reads a test suite that has a sentence on each line. */
final class SentenceReader {
  private static final Pattern JUDGMENT = Pattern.compile("(?i)Judge?ment:\\s*[gu]\\s*");

  private SentenceReader() {}

  static List<Data.Sentence> text(List<Line> lines, Warnings warnings) {
    lines.stream()
        .filter(line -> JUDGMENT.matcher(line.text()).matches())
        .findFirst()
        .ifPresent(
            line ->
                warnings.warn(
                    line.position(),
                    "this looks like a glossed test suite, but each line is read as a sentence;"
                        + " name the item file that make_item makes of it"));
    List<Line> filled =
        lines.stream().filter(line -> !line.isComment() && !Cells.isBlankRow(line.text())).toList();
    // A spreadsheet may have put quotes around every line.
    boolean allQuoted =
        filled.size() > 1
            && filled.stream().allMatch(line -> Cells.isQuoted(Cells.trimmed(line.text())));
    return filled.stream()
        .map(
            line ->
                Data.Sentence.of(
                    allQuoted
                        ? Cells.unquoted(Cells.trimmed(line.text()))
                        : Cells.trimmed(line.text()),
                    line.position()))
        .toList();
  }
}
