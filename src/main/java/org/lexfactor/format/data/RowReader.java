package org.lexfactor.format.data;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.diagnostics.PassedOver;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.table.Cells;

/** Reads the full-form lexicons that have a row on each line, with tabs and without a header. */
final class RowReader {
  private static final List<String> CONLLU_FIELDS =
      List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");

  /** With this comment, CoNLL-U Plus names other fields. */
  private static final Pattern CONLLU_COLUMNS = Pattern.compile("#\\s*global\\.columns\\s*=.*");

  private static final Pattern CONLLU_ID = Pattern.compile("\\d+([-.]\\d+)?");
  private static final String UNSPECIFIED = "_";

  /** HFST adds one to each analysis. */
  private static final Pattern WEIGHT = Pattern.compile("-?\\d+([.,]\\d+)?(e[-+]?\\d+)?|inf");

  private final List<Data.FullForm> forms = new ArrayList<>();
  private final Map<String, Data.Tag> tags = new HashMap<>();
  private final PassedOver formless = new PassedOver("row", "without a form");
  private final PassedOver unanalysed = new PassedOver("form", "without an analysis");
  private final PassedOver extra = new PassedOver("cell", "after the tag");
  private List<String> columns = CONLLU_FIELDS;

  private RowReader() {}

  static List<Data.FullForm> read(
      List<Line> lines, BiConsumer<RowReader, Line> row, Warnings warnings) {
    RowReader reader = new RowReader();
    lines.forEach(line -> row.accept(reader, line));
    Stream.of(reader.formless, reader.unanalysed, reader.extra)
        .forEach(some -> some.warn(warnings));
    return reader.forms;
  }

  void unimorph(Line line) {
    if (line.isCommentAmongRows()) {
      return;
    }
    List<String> cells = new ArrayList<>(line.unquotedCells());
    // Published tables have a row here and there whose tag is empty.
    if (cells.size() == 2 && CharMatcher.is('\t').countIn(line.text()) > 1) {
      cells.add("");
    }
    if (cells.size() < 3
        || cells.get(0).isEmpty()
        // A tab within a form would shift the tag.
        || (cells.size() > 3 && !Tags.isLikeUniMorph(cells.get(2)))) {
      throw line.unfit("a lemma, a form and a tag, with tabs between them");
    }
    cells.subList(3, cells.size()).forEach(cell -> extra.add(line.position()));
    add(line, cells.get(1), cells.get(0), tags.computeIfAbsent(cells.get(2), Tags::unimorph));
  }

  static boolean isAnalysis(List<String> cells) {
    return (cells.size() == 2 || (cells.size() == 3 && WEIGHT.matcher(cells.get(2)).matches()))
        && !cells.get(1).isEmpty();
  }

  void analysis(Line line) {
    if (line.isCommentAmongRows()) {
      return;
    }
    List<String> cells = line.unquotedCells();
    // Xerox's lookup has one more tab before its sign of failure.
    if (cells.size() > 1 && cells.stream().skip(1).anyMatch(cell -> cell.endsWith("+?"))) {
      unanalysed.add(line.position());
      return;
    }
    if (!isAnalysis(cells)) {
      throw line.unfit("a form, a tab, and an analysis such as lemma+V+PRS");
    }
    String analysis = cells.get(1);
    int end = analysis.indexOf('+', 1);
    // Only the last of several signs in a row begins a tag, as in C+++N.
    while (end > 0 && analysis.startsWith("+", end + 1)) {
      end++;
    }
    boolean hasTag = end > 0 && end + 1 < analysis.length();
    add(
        line,
        cells.get(0),
        hasTag ? analysis.substring(0, end) : analysis,
        tags.computeIfAbsent(hasTag ? analysis.substring(end + 1) : "", Tags::analyser));
  }

  static boolean isConllu(List<String> cells) {
    return cells.size() == CONLLU_FIELDS.size() && CONLLU_ID.matcher(cells.get(0)).matches();
  }

  static boolean namesConlluColumns(Line line) {
    return CONLLU_COLUMNS.matcher(line.text()).matches();
  }

  /** A range of words, and a node that has no word, have an ID that is no whole number. */
  void conllu(Line line) {
    if (namesConlluColumns(line)) {
      columns =
          Splitter.on(CharMatcher.whitespace())
              .omitEmptyStrings()
              .splitToList(line.text().substring(line.text().indexOf('=') + 1));
      if (!columns.contains("FORM")) {
        throw line.unfit("a column named FORM");
      }
    }
    List<String> cells = line.cells();
    boolean mayBeAWord =
        columns.indexOf("ID") != 0 && cells.size() > 1 && cells.size() == columns.size();
    if (Cells.trimmed(line.text()).startsWith("#") && !mayBeAWord) {
      return;
    }
    if (cells.size() != columns.size()
        || (columns.contains("ID") && !CONLLU_ID.matcher(field(cells, "ID")).matches())) {
      throw line.unfit("the fields " + String.join(" ", columns) + ", with tabs between them");
    }
    if (CharMatcher.anyOf("-.").matchesNoneOf(field(cells, "ID"))) {
      String form = field(cells, "FORM");
      String lemma = field(cells, "LEMMA");
      String tag =
          Stream.of(field(cells, "UPOS"), field(cells, "FEATS"))
              .filter(part -> !part.equals(UNSPECIFIED) && !part.isEmpty())
              .collect(Collectors.joining("|"));
      add(
          line,
          form,
          lemma.equals(UNSPECIFIED) && !form.equals(UNSPECIFIED) ? "" : lemma,
          tags.computeIfAbsent(tag, Tags::conllu));
    }
  }

  private String field(List<String> cells, String column) {
    int place = columns.indexOf(column);
    return place < 0 ? "" : cells.get(place);
  }

  private void add(Line line, String form, String lemma, Data.Tag tag) {
    if (form.isEmpty()) {
      formless.add(line.position());
    } else {
      forms.add(new Data.FullForm(Data.Sentence.of(form, line.position()), lemma, tag, Map.of()));
    }
  }
}
