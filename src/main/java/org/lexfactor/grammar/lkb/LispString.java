package org.lexfactor.grammar.lkb;

import org.lexfactor.grammar.lkb.Lisp.Text;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/** A file that the LKB reads as one string of Lisp, as it does a table of irregular forms. */
public final class LispString {
  private LispString() {}

  /** Returns what is between the quotes, on the lines that it has in the file. */
  public static String contents(String file, String text, Warnings warnings) {
    Warnings ofRows = warnings.about(Topic.IRREGULAR_ROWS);
    LispReader reader = new LispReader(file, text);
    if (reader.isAtEnd()) {
      return "";
    }
    Position start = reader.here();
    if (reader.peek() != '"') {
      ofRows.warn(start, "these rows are used, but the LKB reads them only between two quotes");
      return text;
    }
    String contents = ((Text) reader.next()).value();
    if (!reader.isAtEnd()) {
      ofRows.warn(reader.here(), "as in the LKB, what follows the closing quote is ignored");
    }
    return "\n".repeat(start.line() - 1) + contents;
  }
}
