package org.lexfactor.format.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a line break or a tab in a quoted cell from stray quotes in several cells. */
final class QuotedBreaks {
  private static final String CONTENT = "(?:[^\"\\t]++|\"\")*+";
  private static final Pattern OPENS = Pattern.compile("(?:^|\\t)\"" + CONTENT + "\\z");
  private static final Pattern OPENS_ANOTHER = Pattern.compile("\\t\"" + CONTENT + "\\z");
  private static final Pattern WITHIN = Pattern.compile(CONTENT);
  private static final Pattern CLOSES = Pattern.compile(CONTENT + "\"(?:\\t|\\z)");
  private static final Pattern CELL =
      Pattern.compile("\\t(\"(?:[^\"]++|\"\")*+\"(?=\\t|\\z)|[^\\t]*+)");
  private static final CharMatcher TAB = CharMatcher.is('\t');

  private QuotedBreaks() {}

  /**
   * Returns the lines of the first row among some lines with tabs. They are several only if each
   * quote is closed within its cell, and together they have no more cells than the header.
   */
  static List<String> firstRow(List<String> lines, String header) {
    List<String> single = lines.subList(0, 1);
    int tabs = TAB.countIn(header);
    if (tabs == 0 || lines.get(0).indexOf('"') < 0 || !OPENS.matcher(lines.get(0)).find()) {
      return single;
    }
    for (int last = 1; last < lines.size(); last++) {
      String line = lines.get(last);
      if (!WITHIN.matcher(line).matches()) {
        if (!CLOSES.matcher(line).lookingAt()) {
          return single;
        }
        if (!OPENS_ANOTHER.matcher(line).find()) {
          List<String> row = lines.subList(0, last + 1);
          return row.stream().mapToInt(TAB::countIn).sum() <= tabs ? row : single;
        }
      }
    }
    return single;
  }

  /** Splits a row at its tabs. Quotes hide some only if that makes it as wide as the header. */
  static List<String> cells(String row, String header) {
    List<String> plain = Splitter.on('\t').splitToList(row);
    int width = TAB.countIn(header) + 1;
    if (plain.size() <= width) {
      return plain;
    }
    List<String> quoted = CELL.matcher("\t" + row).results().map(cell -> cell.group(1)).toList();
    return quoted.size() == width ? quoted : plain;
  }

  /** Two ditto marks in a column make one cell of all the rows between them. */
  static boolean mayHoldRows(String cell, Header header) {
    return cell.indexOf('\n') >= 0
        && CharMatcher.is(header.separator()).countIn(cell) >= header.names().size() - 1;
  }
}
