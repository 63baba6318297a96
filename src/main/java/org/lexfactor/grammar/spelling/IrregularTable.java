package org.lexfactor.grammar.spelling;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/** Reads the table of irregular forms as ACE does: lines of {@code form RULE stem}. */
public final class IrregularTable {
  private static final Splitter FIELDS = Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings();

  private IrregularTable() {}

  /** Returns the rows, each with a suffix added to its rule's name. */
  public static List<IrregularRow> read(
      String file, String text, String ruleSuffix, Warnings warnings) {
    Warnings ofRows = warnings.about(Topic.IRREGULAR_ROWS);
    List<IrregularRow> rows = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      Position position = new Position(file, ++number, 1);
      List<String> fields = FIELDS.splitToList(line);
      // The LKB reads the table as one Lisp string, so it usually stands between two quotes.
      if (line.isEmpty() || line.startsWith(";") || line.equals("\"")) {
        continue;
      }
      if (line.startsWith("\"") || fields.size() < 3) {
        ofRows.warn(position, "expected a form, a rule and a stem; this line is ignored");
        continue;
      }
      if (fields.size() > 3 && !fields.get(3).startsWith(";")) {
        ofRows.warn(position, "only the first rule and stem of a line count, as in ACE");
      } else if (fields.get(2).endsWith("\"")) {
        ofRows.warn(position, "the quote is part of the stem, as in ACE; give it its own line");
      }
      rows.add(
          new IrregularRow(fields.get(0), fields.get(1) + ruleSuffix, fields.get(2), position));
    }
    return rows;
  }
}
