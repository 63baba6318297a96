package org.lexfactor.format.table;

import com.google.common.collect.Iterables;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lexfactor.format.Input;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * Reads a table as a program or a spreadsheet has saved it, and warns of all that it passes over.
 */
public final class TableReader {
  private static final Pattern JSON_OBJECT = Pattern.compile("\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:");

  private final String file;
  private final boolean takesWord;
  private final List<String> lines;
  private final Map<String, String> ambiguousCells = new HashMap<>();

  private TableReader(String file, String text, boolean takesWord) {
    this.takesWord = takesWord;
    this.file = file;
    lines = text.lines().toList();
  }

  /**
   * Reads TSV, CSV with commas or semicolons, or JSON Lines. Stray bytes are taken to be from
   * Windows.
   */
  public static FormTable read(Input input, Warnings warnings) {
    return read(input, false, warnings);
  }

  private static FormTable read(Input input, boolean takesWord, Warnings warnings) {
    try (input) {
      TableReader reader =
          new TableReader(input.name(), input.tolerant(warnings).text(), takesWord);
      boolean isJson = JSON_OBJECT.matcher(input.head()).lookingAt();
      return (isJson ? reader.jsonLines() : reader.delimited(warnings)).withoutDashes(warnings);
    }
  }

  /** Reads a table in which a column named word stands for the form, if that has none. */
  public static FormTable readWithWords(Input input, Warnings warnings) {
    return read(input, true, warnings);
  }

  /** Tells whether a file is a table of several columns, and not a list of words. */
  static boolean hasColumns(Input input) {
    return JSON_OBJECT.matcher(input.head()).lookingAt()
        || header(input, false).filter(header -> header.names().size() > 1).isPresent();
  }

  /**
   * Returns the number of the line that names the columns, if a file is a table of data. Only its
   * name tells one column from a list of words.
   */
  public static OptionalInt headerLine(Input input) {
    if (JSON_OBJECT.matcher(input.head()).lookingAt()) {
      return OptionalInt.of(0);
    }
    boolean isNamedSo = input.name().matches("(?is).*\\.[ct]sv(\\.gz)?");
    List<String> lines = input.head().lines().toList();
    return header(input, true).stream()
        .filter(
            header ->
                header.names().size() > 1
                    ? isNamedSo || !header.mayBeASentence(lines)
                    : isNamedSo && !header.followsARow(lines))
        .mapToInt(header -> header.line() + 1)
        .findFirst();
  }

  /** Tells whether a file can be read as a table, without taking word for form. */
  public static boolean namesForm(Input input) {
    return JSON_OBJECT.matcher(input.head()).lookingAt() || header(input, false).isPresent();
  }

  /** Tells whether a file is a table of forms with some column. */
  public static boolean names(Input input, String column) {
    return header(input, true).filter(header -> header.has(column)).isPresent();
  }

  private static Optional<Header> header(Input input, boolean takesWord) {
    return Header.find(input.head().lines().toList(), takesWord);
  }

  private FormTable delimited(Warnings warnings) {
    Header header = Header.find(lines, takesWord).orElseThrow(this::noHeader);
    header.passOverTitle(file, lines, warnings);
    List<String> body = lines.subList(header.line(), lines.size());
    Position position = new Position(file, header.line() + 1, 1);
    NavigableMap<Integer, List<String>> rows =
        header.separator() == '\t'
            ? tabbed(body, header)
            : separated(body, header, position, warnings);
    List<String> columns = new ArrayList<>(rows.pollFirstEntry().getValue());
    if (FormTable.isChainList(columns)) {
      Collections.copy(columns, Row.DERIVATION);
    }
    return table(position, columns, rows);
  }

  /** Takes the rows by their lines. */
  private FormTable table(
      Position position, List<String> columns, Map<Integer, List<String>> rows) {
    int width =
        Math.max(columns.size(), rows.values().stream().mapToInt(List::size).max().orElse(0));
    rows.values().removeIf(row -> row.stream().allMatch(String::isEmpty));
    List<String> names = new ArrayList<>(padded(columns, width));
    int word = Iterables.indexOf(names, name -> Names.same(name, FormTable.WORD, true));
    if (takesWord
        && word >= 0
        && names.stream().noneMatch(name -> Names.same(name, FormTable.FORM, true))) {
      names.set(word, FormTable.FORM);
    }
    FormTable table =
        new FormTable(
            position,
            names,
            rows.values().stream().map(row -> padded(row, width)).toList(),
            List.copyOf(rows.keySet()),
            ambiguousCells);
    if (table.column(FormTable.FORM) < 0) {
      throw noFormColumn(position, columns);
    }
    return table;
  }

  private static List<String> padded(List<String> cells, int width) {
    return IntStream.range(0, width).mapToObj(i -> i < cells.size() ? cells.get(i) : "").toList();
  }

  private LexiconException noHeader() {
    return Header.widest(lines)
        .map(header -> noFormColumn(new Position(file, header.line() + 1, 1), header.names()))
        .orElseGet(() -> noFormColumn(new Position(file, 1, 1), List.of()));
  }

  private static LexiconException noFormColumn(Position position, List<String> found) {
    String problem = "a table in TSV, CSV or JSON Lines needs a column named form, but this ";
    if (found.isEmpty()) {
      return new LexiconException(position, problem + "file is empty");
    }
    return new LexiconException(
        position,
        found.stream().anyMatch(name -> Names.same(name, FormTable.FORM, true))
            ? "this line could be a header, but the lines below it have no such columns; put a header on the first line"
            : problem + "has " + Cells.shortened(String.join(", ", found)));
  }

  /**
   * A form may really have quotes around it, and lexfactor's own TSV adds none. A spreadsheet puts
   * them on all cells, or on those that need them.
   */
  private NavigableMap<Integer, List<String>> tabbed(List<String> body, Header header) {
    boolean allQuoted = body.get(0).contains("\"");
    boolean isOwn = FormTable.isSaved(header.names()) || FormTable.isChainList(header.names());
    NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    int next = 0;
    while (next < body.size()) {
      List<String> own = QuotedBreaks.firstRow(body.subList(next, body.size()), body.get(0));
      List<String> row = new ArrayList<>();
      for (String written : QuotedBreaks.cells(String.join("\n", own), body.get(0))) {
        String cell = Cells.trimmed(written);
        String bare = Cells.trimmed(Cells.unquoted(cell));
        boolean mayBeAdded =
            header.names().size() == 1 || cell.equals("\"\"") || Cells.hasNeededQuotes(cell);
        boolean isCertain = allQuoted || cell.contains("\n") || cell.contains("\t");
        boolean isLikely = mayBeAdded && (!isOwn || bare.contains("\""));
        // Two quotes are a blank row to a spreadsheet, but to drop the row would settle the doubt.
        boolean unquotes = isCertain || (isLikely && !bare.isEmpty());
        if (!isCertain && mayBeAdded && !bare.equals(cell) && !(isOwn && bare.isEmpty())) {
          ambiguousCells.put(unquotes ? bare : cell, unquotes ? cell : bare);
        }
        row.add(unquotes ? bare : cell);
      }
      rows.put(header.line() + 1 + next, row);
      next += own.size();
    }
    return rows;
  }

  private static NavigableMap<Integer, List<String>> separated(
      List<String> body, Header header, Position start, Warnings warnings) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(header.separator())
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    long line = 0;
    try (CSVParser parser = CSVParser.parse(String.join("\n", body), format)) {
      for (CSVRecord row : parser) {
        if (row.stream().anyMatch(cell -> QuotedBreaks.mayHoldRows(cell, header))) {
          warnings.warn(
              new Position(start.file(), start.line() + (int) line, 1),
              "a quote in this row runs on to line "
                  + (start.line() - 1 + parser.getCurrentLineNumber())
                  + ", so what looks like rows is read as one cell; write a quote itself as \"\"\"\"");
        }
        rows.put(
            start.line() + (int) line,
            row.stream().map(cell -> Cells.unguarded(Cells.trimmed(cell))).toList());
        line = parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new LexiconException(
          new Position(start.file(), start.line() + (int) line, 1),
          "a quote in this row is never closed");
    }
    return rows;
  }

  private FormTable jsonLines() {
    Set<String> columns = new LinkedHashSet<>();
    Map<Integer, List<String>> rows = new TreeMap<>();
    for (int line = 0; line < lines.size(); line++) {
      if (!lines.get(line).isBlank()) {
        try {
          JsonObject object = JsonParser.parseString(lines.get(line)).getAsJsonObject();
          columns.addAll(object.keySet());
          rows.put(
              line + 1,
              columns.stream()
                  .map(name -> object.has(name) ? object.get(name).getAsString() : "")
                  .toList());
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
          throw new LexiconException(
              new Position(file, line + 1, 1), "expected a JSON object of strings on this line");
        }
      }
    }
    return table(new Position(file, 1, 1), List.copyOf(columns), rows);
  }
}
