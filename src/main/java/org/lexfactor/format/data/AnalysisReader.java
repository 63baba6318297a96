package org.lexfactor.format.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;

/** Reads an analyser's output, as the tools of Xerox, foma, HFST and Apertium write it. */
final class AnalysisReader {
  /** HFST adds one to each analysis. */
  private static final Pattern WEIGHT = Pattern.compile("-?\\d+([.,]\\d+)?(e[-+]?\\d+)?|inf");

  private final Rows rows = new Rows();
  private final Map<List<List<String>>, Data.Tag> tags = new HashMap<>();
  private final PassedOver unanalysed = new PassedOver("form", "without an analysis");
  private final PassedOver patterns = new PassedOver("row", "with a pattern in place of a form");
  private final PassedOver otherText = new PassedOver("line", "of words without ^ and $");
  private final PassedOver guessed =
      new PassedOver("guessed the lemma of", "row", "in which several parts may be the lemma");
  private final PassedOver joined =
      new PassedOver("read only the form of", "row", "whose analysis has several lemmas");

  private AnalysisReader() {}

  static boolean isRow(Line line) {
    return analysis(line.unquotedCells())
            .filter(analysis -> analysis.contains("+") || Apertium.isAnalysis(analysis))
            .isPresent()
        || expansion(line).isPresent();
  }

  /** A stream keeps the lines of its text, so some have only markup or punctuation. */
  static boolean isStream(List<Line> lines) {
    return Line.most(
        lines.stream()
            .filter(line -> Apertium.hasUnit(line) || Apertium.hasOtherWords(line))
            .toList(),
        Apertium::hasUnit);
  }

  static List<Data.FullForm> read(List<Line> lines, Warnings warnings) {
    AnalysisReader reader = new AnalysisReader();
    if (lines.stream().anyMatch(line -> line.text().contains("^")) && isStream(lines)) {
      lines.forEach(reader::addUnits);
    } else {
      belowHeading(lines, warnings).forEach(reader::addRow);
    }
    Stream.of(reader.unanalysed, reader.patterns, reader.otherText, reader.guessed, reader.joined)
        .forEach(some -> some.warn(warnings));
    return reader.rows.finish(warnings);
  }

  private static List<Line> belowHeading(List<Line> all, Warnings warnings) {
    List<Line> lines =
        all.stream()
            .filter(line -> !line.isCommentAmongRows() || expansion(line).isPresent())
            .toList();
    if (lines.isEmpty() || isRow(lines.get(0))) {
      return lines;
    }
    List<Line> rows = Heading.passOverTitle(lines, warnings);
    return isHeader(rows.get(0)) ? Heading.passOverHeader(rows, warnings) : rows;
  }

  static boolean isHeader(Line line) {
    return String.join("\t", line.unquotedCells())
        .matches("(?i)(?!analys)[^\t]+\tanalys[ei]s(\tweight)?");
  }

  /** A comment has more than its sign before the first colon, which {@code #:#<sym>} has not. */
  private static Optional<Apertium.Unit> expansion(Line line) {
    return Apertium.expansion(line).filter(unit -> !line.isComment() || unit.form().length() == 1);
  }

  /** Xerox's lookup has one more tab, between the lemma and its tags. */
  private static Optional<String> analysis(List<String> cells) {
    if (cells.size() == 3 && cells.get(2).startsWith("+")) {
      return Optional.of(cells.get(1) + cells.get(2));
    }
    return cells.size() == 2 || (cells.size() == 3 && WEIGHT.matcher(cells.get(2)).matches())
        ? Optional.of(cells.get(1)).filter(analysis -> !analysis.isEmpty())
        : Optional.empty();
  }

  private void addRow(Line line) {
    List<String> cells = line.unquotedCells();
    Optional<String> analysis = analysis(cells);
    if (analysis.isPresent()) {
      add(cells.get(0), analysis.get(), line.position());
    } else if (line.text().startsWith("__REGEXP__")) {
      patterns.add(line.position());
    } else {
      add(
          expansion(line)
              .orElseThrow(
                  () ->
                      line.unfit("a form, a tab, and an analysis such as dog+N+Pl or dog<n><pl>")));
    }
  }

  private void addUnits(Line line) {
    List<Apertium.Unit> units = Apertium.units(line);
    units.forEach(this::add);
    if (units.isEmpty() && Apertium.hasOtherWords(line)) {
      otherText.add(line.position());
    }
  }

  private void add(Apertium.Unit unit) {
    unit.analyses().forEach(analysis -> add(unit.form(), analysis, unit.position()));
  }

  private void add(String form, String text, Position position) {
    boolean isApertium = Apertium.isAnalysis(text);
    if (text.endsWith("+?") || (!isApertium && text.replace("\\", "").equals("*" + form))) {
      unanalysed.add(position);
      return;
    }
    Optional<Analysis> found =
        isApertium ? Apertium.analysis(text) : Analysis.withPluses(text, form);
    Analysis analysis = found.orElse(new Analysis(List.of(), "", List.of(), false));
    if (found.isEmpty() && !form.isEmpty()) {
      joined.add(position);
    } else if (analysis.isGuessed()) {
      guessed.add(position);
    }
    Data.Tag tag =
        tags.computeIfAbsent(
            List.of(analysis.before(), analysis.after()),
            first -> Tags.analyser(analysis.before(), analysis.after()));
    rows.add(form, analysis.lemma(), tag, position);
  }
}
