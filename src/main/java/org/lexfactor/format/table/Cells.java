package org.lexfactor.format.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** Keeps a cell's text from being taken for anything else. */
public final class Cells {
  private static final Pattern FORMULA = Pattern.compile("'*\\s*[-=+@]|'*[\\t\\r]");

  private static final CharMatcher BLANK = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));

  private Cells() {}

  /** Spells out control characters, which would break a line or steer a terminal. */
  public static String visible(String cell) {
    int first = 0;
    while (first < cell.length() && !Character.isISOControl(cell.charAt(first))) {
      first++;
    }
    if (first == cell.length()) {
      return cell;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      int named = "\t\n\r".indexOf(c);
      if (named >= 0) {
        text.append('\\').append("tnr".charAt(named));
      } else {
        text.append(Character.isISOControl(c) ? String.format(Locale.ROOT, "\\u%04X", (int) c) : c);
      }
    }
    return text.toString();
  }

  /** Puts a spreadsheet's mark for text before what it would take for a formula. */
  static String guarded(String cell) {
    boolean isSign = cell.equals("+") || cell.equals("-");
    return !isSign && FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** Returns a cell without the quotes that a spreadsheet has put around all of it. */
  public static String unquoted(String cell) {
    return isQuoted(cell) ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
  }

  public static boolean isQuoted(String cell) {
    return cell.length() >= 2
        && cell.startsWith("\"")
        && cell.endsWith("\"")
        && !cell.substring(1, cell.length() - 1).replace("\"\"", "").contains("\"");
  }

  /** Tells whether a spreadsheet would have needed these quotes, as it does in {@code "N;SG"}. */
  public static boolean hasNeededQuotes(String cell) {
    return isQuoted(cell) && CharMatcher.anyOf("\",;").matchesAnyOf(unquoted(cell));
  }

  /** Tells whether a line has nothing but empty cells. */
  public static boolean isBlankRow(String line) {
    return CharMatcher.anyOf(",;\"\uFEFF").or(CharMatcher.whitespace()).matchesAllOf(line);
  }

  /** Returns as much of a text as a message can show. */
  public static String shortened(String text) {
    return Ascii.truncate(visible(text), 300, "...");
  }

  /** Warns that a line above the rows is taken for a title or a header. */
  public static void warnOfHeading(String kind, String line, Position place, Warnings warnings) {
    warnings.warn(
        place,
        "this line is taken for a " + kind + ", and passed over: " + shortened(trimmed(line)));
  }

  public static String trimmed(String cell) {
    return BLANK.trimFrom(cell);
  }
}
