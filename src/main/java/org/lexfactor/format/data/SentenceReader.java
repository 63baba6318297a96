package org.lexfactor.format.data;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.diagnostics.PassedOver;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.table.Cells;

/** Reads test suites. */
final class SentenceReader {
  private static final int FEWEST_FIELDS = 12;
  private static final int INPUT = 6;

  /** Versions of the item file differ in the fields between the input and the judgment. */
  private static final int JUDGMENT_FROM_END = 5;

  private static final Pattern ID = Pattern.compile("\\s*\\d+");
  private static final Pattern JUDGMENT = Pattern.compile("(?i)Judge?ment:\\s*[gu]\\s*");
  private static final Pattern ESCAPE = Pattern.compile("\\\\[sn\\\\]");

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

  static boolean isItem(Line line) {
    return isItem(fields(line));
  }

  private static boolean isItem(List<String> fields) {
    return fields.size() >= FEWEST_FIELDS && ID.matcher(fields.get(0)).matches();
  }

  private static List<String> fields(Line line) {
    return Splitter.on('@').splitToList(line.text());
  }

  static List<Data.Sentence> items(List<Line> lines, Warnings warnings) {
    List<Data.Sentence> sentences = new ArrayList<>();
    PassedOver ignored = new PassedOver("item", "whose i-wf is neither 0 nor 1");
    int width = lines.isEmpty() ? 0 : fields(lines.get(0)).size();
    for (Line line : lines) {
      List<String> fields = fields(line);
      if (!isItem(fields)) {
        throw line.unfit(
            "an item: a number and at least "
                + (FEWEST_FIELDS - 1)
                + " more fields, with @ between them");
      }
      String judgment = fields.get(fields.size() - JUDGMENT_FROM_END).strip();
      // An unescaped @ in the input would shift the fields.
      if (!judgment.matches("(-?\\d)?") || fields.size() != width) {
        throw line.unfit(
            "as many fields as in the first item, with i-wf as the fifth from the end");
      }
      Data.Sentence sentence =
          Data.Sentence.of(Cells.trimmed(unescaped(fields.get(INPUT))), line.position());
      switch (judgment) {
        case "0" -> sentences.add(new Data.Sentence(sentence.text(), true, line.position()));
        case "1", "" -> sentences.add(sentence);
        default -> ignored.add(line.position());
      }
    }
    ignored.warn(warnings);
    return sentences;
  }

  private static String unescaped(String field) {
    return ESCAPE
        .matcher(field)
        .replaceAll(
            escape ->
                switch (escape.group().charAt(1)) {
                  case 's' -> "@";
                  case 'n' -> " ";
                  default -> Matcher.quoteReplacement("\\");
                });
  }
}
