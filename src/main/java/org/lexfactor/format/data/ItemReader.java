package org.lexfactor.format.data;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.format.Input;
import org.lexfactor.format.table.Cells;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/** Reads the item files of [incr tsdb()] profiles. Its warnings count over all of them. */
final class ItemReader {
  private static final int FEWEST_FIELDS = 12;
  private static final int USUAL_FIELDS = 15;
  private static final int INPUT = 6;

  /** The two usual versions differ in the fields between the input and the judgment. */
  private static final int JUDGMENT_FROM_END = 5;

  private static final Pattern ID = Pattern.compile("\\s*\\d+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\[sn\\\\]|\\r");

  /** How many fields an item has, and which are i-input and i-wf. The latter may be -1. */
  private record Layout(int width, int input, int judgment) {}

  private final Warnings warnings;
  private final PassedOver ignored = new PassedOver("item", "whose i-wf is neither 0 nor 1");
  private final PassedOver bulleted =
      new PassedOver("read", "item", "with a star in front as good, since i-wf is 1");

  ItemReader(Warnings warnings) {
    this.warnings = warnings;
  }

  static boolean isItem(Line line) {
    List<String> fields = fields(line);
    return fields.size() >= FEWEST_FIELDS && ID.matcher(fields.get(0)).matches();
  }

  private static List<String> fields(Line line) {
    return Splitter.on('@').splitToList(line.text());
  }

  /**
   * An item ends at a line feed only, since a suite that was typed on Windows leaves a carriage
   * return within each. But an editor may have ended all items with one.
   */
  static List<Line> records(String file, String text) {
    List<Line> lines = Line.all(file, text);
    return lines.stream().allMatch(ItemReader::isItem)
        ? lines
        : Line.all(file, Splitter.on('\n').splitToList(text));
  }

  /** Takes the names of the fields, or none if there are no relations to give them. */
  List<Data.Sentence> read(Input input, List<String> names) {
    List<Line> lines = records(input.name(), Line.textOf(input, warnings));
    if (lines.isEmpty()) {
      return List.of();
    }
    Layout layout = layout(lines, names);
    List<Data.Sentence> sentences = new ArrayList<>();
    for (Line line : lines) {
      List<String> fields = fields(line);
      // An unescaped @ in the input would shift the fields.
      if (fields.size() != layout.width) {
        throw line.unfit("an item of " + layout.width + " fields, with @ between them");
      }
      String judgment = layout.judgment < 0 ? "" : fields.get(layout.judgment).strip();
      if (!judgment.matches("(-?\\d)?")) {
        throw line.unfit("a digit for i-wf in field " + (layout.judgment + 1));
      }
      String text = Cells.trimmed(unescaped(fields.get(layout.input)));
      Data.Sentence marked = Data.Sentence.of(text, line.position());
      switch (judgment) {
        case "" -> sentences.add(marked);
        case "0" -> sentences.add(new Data.Sentence(marked.text(), true, line.position()));
        case "1" -> {
          sentences.add(new Data.Sentence(text, false, line.position()));
          if (marked.isStarred()) {
            bulleted.add(line.position());
          }
        }
        default -> ignored.add(line.position());
      }
    }
    return sentences;
  }

  private Layout layout(List<Line> lines, List<String> names) {
    Line first = lines.get(0);
    int width = fields(first).size();
    boolean isUsual = isItem(first) && (width == FEWEST_FIELDS || width == USUAL_FIELDS);
    // Some skeletons have other relations than their items were written for.
    boolean isUniform =
        isUsual
            || (lines.size() > 1
                && lines.stream().allMatch(line -> isItem(line) && fields(line).size() == width));
    Layout named = new Layout(names.size(), names.indexOf("i-input"), names.indexOf("i-wf"));
    if (!names.isEmpty() && (names.size() == width || !isUniform)) {
      if (named.input < 0) {
        throw first.unfit("a field that the file relations names i-input");
      }
      return named;
    }
    if (names.size() < width && lines.stream().allMatch(line -> endsInSpareFields(line, named))) {
      return new Layout(width, named.input, named.judgment);
    }
    if (!isItem(first)) {
      throw first.unfit(
          "an item: a number and at least "
              + (FEWEST_FIELDS - 1)
              + " more fields, with @ between them");
    }
    if (!isUsual || !names.isEmpty()) {
      warnings.warn(
          first.position(),
          "no file named relations describes these items of "
              + Quantity.of(width, "field")
              + ", so i-input is taken to be the seventh, and i-wf the fifth from the end");
    }
    return new Layout(width, INPUT, width - JUDGMENT_FROM_END);
  }

  /** An editor may leave an empty field after those that the relations name. */
  private static boolean endsInSpareFields(Line line, Layout named) {
    List<String> fields = fields(line);
    return named.input >= 0
        && named.judgment >= 0
        && fields.size() > named.width
        && fields.get(named.judgment).matches("-?\\d")
        && fields.stream().skip(named.width).allMatch(String::isBlank);
  }

  void warn() {
    ignored.warn(warnings);
    bulleted.warn(warnings);
  }

  private static String unescaped(String field) {
    return ESCAPE
        .matcher(field)
        .replaceAll(
            escape ->
                switch (escape.group()) {
                  case "\\s" -> "@";
                  case "\\n", "\r" -> " ";
                  default -> Matcher.quoteReplacement("\\");
                });
  }
}
