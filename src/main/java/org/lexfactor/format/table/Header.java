package org.lexfactor.format.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * The line that names a table's columns.
 *
 * @param line its number, from 0
 */
record Header(int line, char separator, List<String> names) {
  private static final String SEPARATORS = "\t;,";

  /** How many lines a title may have. */
  private static final int TITLE_LINES = 50;

  /** Excel's way to name the separator. */
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=.\"?");

  /** Returns the first line that names a form column, and that the lines below it bear out. */
  static Optional<Header> find(List<String> lines, boolean takesWord) {
    return candidates(lines)
        .filter(header -> header.namesForm() || (takesWord && header.has(FormTable.WORD)))
        .filter(header -> header.fits(lines))
        .findFirst();
  }

  /** Returns the line that is most like a header, for a message. */
  static Optional<Header> widest(List<String> lines) {
    return candidates(lines)
        .filter(header -> !header.names.isEmpty())
        .reduce((best, next) -> next.names.size() > best.names.size() ? next : best);
  }

  private static Stream<Header> candidates(List<String> lines) {
    return IntStream.range(0, Math.min(lines.size(), TITLE_LINES))
        .boxed()
        .flatMap(
            line ->
                SEPARATORS
                    .chars()
                    .mapToObj(c -> new Header(line, (char) c, filled(lines.get(line), (char) c))));
  }

  private static List<String> filled(String line, char separator) {
    return Splitter.on(separator)
        .splitToStream(line)
        .map(name -> Cells.trimmed(Cells.unquoted(Cells.trimmed(name))))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private boolean namesForm() {
    return FormTable.isChainList(names) || has(FormTable.FORM);
  }

  boolean has(String column) {
    return names.stream().anyMatch(name -> Names.same(name, column, true));
  }

  /** In a list of words, a line such as "form, shape" is one more item. */
  private boolean fits(List<String> lines) {
    if (names.size() == 1 || separator == '\t') {
      return true;
    }
    List<String> below =
        lines.subList(line + 1, lines.size()).stream().filter(row -> !row.isBlank()).toList();
    long separated = below.stream().filter(row -> row.indexOf(separator) >= 0).count();
    boolean isProse = lines.get(line).contains(separator + " ");
    return above(lines).length == 0 ? separated > 0 || !isProse : 2 * separated > below.size();
  }

  /** Tells whether it reads as prose does, as in "Yes, word, please". */
  boolean mayBeASentence(List<String> lines) {
    return separator != '\t'
        && lines.get(line).contains(separator + " ")
        && Stream.of("lemma", "tag", "entry", "rules").noneMatch(this::has);
  }

  /** Returns the numbers of the lines above this one that say anything. */
  private int[] above(List<String> lines) {
    return IntStream.range(0, line)
        .filter(number -> !Cells.isBlankRow(lines.get(number)))
        .filter(number -> !SEPARATOR_LINE.matcher(Cells.trimmed(lines.get(number))).matches())
        .toArray();
  }

  /** Warns of each line that is taken for a title, and refuses one that could as well be a row. */
  void passOverTitle(String file, List<String> lines, Warnings warnings) {
    for (int number : above(lines)) {
      Position position = new Position(file, number + 1, 1);
      String text = Cells.shortened(Cells.trimmed(lines.get(number)));
      if (number == line - 1 && followsARow(lines)) {
        throw new LexiconException(
            position,
            "this line, "
                + text
                + ", looks like a row, but the header comes only after it; put the header"
                + " first, or a blank line after a title");
      }
      Cells.warnOfHeading("title", lines.get(number), position, warnings);
    }
  }

  /** Tells whether the line just above is more like a row than a title, as in a list of words. */
  boolean followsARow(List<String> lines) {
    return Ints.contains(above(lines), line - 1) && isLikeARow(lines.get(line - 1));
  }

  private boolean isLikeARow(String text) {
    List<String> cells = filled(text, separator);
    return names.size() == 1
        ? cells.size() == 1 && CharMatcher.whitespace().matchesNoneOf(cells.get(0))
        : cells.size() > 1
            && !text.contains(separator + " ")
            && Splitter.on(separator).splitToList(text).size() >= names.size();
  }
}
