package org.lexfactor.format.data;

import static org.lexfactor.format.data.Line.most;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexfactor.format.Input;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.model.DataFormat;

/** Tells the kind of a file from its first lines. */
public final class DataDetector {
  private static final Pattern CONLLU_COMMENT = Pattern.compile("#\\s*(sent_id|text|newdoc)\\b.*");

  /** TDL may have tabs and commas, and the word "form", but no table has these. */
  private static final Pattern TDL =
      Pattern.compile("(?m)^[^;\\n]*(:=|\\s:[+<]\\s)|^\\s*+(:(begin|end|include)|%\\s*\\(|#\\|)");

  private DataDetector() {}

  /**
   * Returns nothing for XML, which only its whole content can tell, and for what may be any text.
   */
  public static Optional<DataFormat> ofRows(Input input) {
    List<Line> all = lines(input);
    List<Line> lines = all.stream().filter(line -> !line.isCommentAmongRows()).toList();
    if (isXml(input)) {
      return Optional.empty();
    }
    if (most(lines, ConlluReader::isRow)
        || all.stream().limit(1).anyMatch(ConlluReader::namesColumns)
        || (lines.isEmpty()
            && all.stream().anyMatch(line -> CONLLU_COMMENT.matcher(line.text()).matches()))) {
      return Optional.of(DataFormat.CONLLU);
    }
    if (most(whole(input, ItemReader.records(input.name(), input.head())), ItemReader::isItem)) {
      return Optional.of(DataFormat.ITEM);
    }
    if (AnalysisReader.isStream(all)) {
      return Optional.of(DataFormat.ANALYSES);
    }
    List<Line> rows = Heading.belowTitle(lines);
    Optional<DataFormat> tabbed =
        Stream.of(DataFormat.UNIMORPH, DataFormat.ANALYSES)
            .filter(kind -> most(rows, line -> fits(kind, line)))
            .findFirst();
    OptionalInt header = TableReader.headerLine(input);
    // In a list of English forms, a row may have the word "form" too.
    boolean isTable =
        header.isPresent()
            && rows.stream()
                .takeWhile(line -> line.position().line() <= header.getAsInt())
                .noneMatch(line -> tabbed.filter(kind -> fits(kind, line)).isPresent());
    return isTable ? Optional.of(DataFormat.TABLE) : tabbed.or(() -> byName(input));
  }

  /** The tags of a grammar's forms are names of rules or types, which do not look like UniMorph. */
  private static Optional<DataFormat> byName(Input input) {
    return Optional.of(DataFormat.UNIMORPH)
        .filter(kind -> input.name().matches("(?is).*\\.unimorph(\\.gz)?") && hasTabs(input));
  }

  /** Tells the kind of a file that is known to be data. */
  public static DataFormat of(Input input) {
    return isXml(input) ? DataFormat.DICTIONARY : ofRows(input).orElse(DataFormat.TEXT);
  }

  /** Tells whether a text has what only a test suite has: comments, stars, or mostly sentences. */
  public static boolean hasSentences(Input input) {
    List<Line> lines = lines(input);
    return most(lines, line -> line.text().strip().contains(" "))
        || lines.stream().anyMatch(line -> line.text().matches("[*;#]+\\s*\\p{L}.*"));
  }

  /** Tells whether a file that is of no known kind has cells, and nothing of TDL. */
  public static boolean mayBeATable(Input input) {
    return !isTdl(input)
        && most(
            lines(input),
            line -> !line.isComment() && CharMatcher.anyOf("\t,;").matchesAnyOf(line.text()));
  }

  static boolean hasTabs(Input input) {
    return most(lines(input), line -> line.cells().size() > 1);
  }

  /** Tells whether a file has what only TDL has. */
  public static boolean isTdl(Input input) {
    return TDL.matcher(input.head()).find() || isAllComment(lines(input));
  }

  private static boolean isAllComment(List<Line> lines) {
    // A long comment may be all that is seen, but a spreadsheet's first column may be empty too.
    return lines.stream().allMatch(line -> line.text().strip().startsWith(";"))
        && !(lines.isEmpty() || lines.get(0).text().matches("(?i);+(\\w+;)*(form|word)(;\\w+)+"));
  }

  /** A row may begin with an angle bracket too. */
  public static boolean isXml(Input input) {
    if (!input.head().stripLeading().startsWith("<")) {
      return false;
    }
    Line first = lines(input).get(0);
    // Elements with a tab between them would pass for an analysis in Apertium's notation.
    return !UniMorphReader.isRow(first)
        && !(AnalysisReader.isRow(first) && first.text().contains("+"));
  }

  private static List<Line> lines(Input input) {
    return whole(input, Line.all(input.name(), input.head()));
  }

  /** The last line of the head may have been cut. */
  private static List<Line> whole(Input input, List<Line> lines) {
    return input.isAllInHead() || lines.size() < 2 ? lines : lines.subList(0, lines.size() - 1);
  }

  private static boolean fits(DataFormat kind, Line line) {
    return kind == DataFormat.UNIMORPH
        ? UniMorphReader.isRow(line)
        : AnalysisReader.isRow(line) || AnalysisReader.isHeader(line);
  }
}
