package org.lexfactor.format.table;

import com.google.common.base.Splitter;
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
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.Input;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.names.Names;

/**
 * Reads a table as a program or a spreadsheet has saved it, and warns of all that it passes over.
 */
public final class TableReader {
  private static final Pattern JSON_OBJECT = Pattern.compile("\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:");

  private final String file;
  private final List<String> lines;
  private final Map<String, String> doubts = new HashMap<>();

  private TableReader(String file, String text) {
    this.file = file;
    lines = text.lines().toList();
  }

  /**
   * Reads TSV, CSV with commas or semicolons, or JSON Lines. Stray bytes are taken to be from
   * Windows.
   */
  public static FormTable read(Input input, Warnings warnings) {
    try (input) {
      TableReader reader = new TableReader(input.name(), input.tolerant(warnings).text());
      return JSON_OBJECT.matcher(input.head()).lookingAt()
          ? reader.jsonLines()
          : reader.delimited(warnings);
    } catch (IOException e) {
      throw Input.unreadable(new Position(input.name(), 0, 0), e);
    }
  }

  /** Tells whether a file is a table of several columns, and not a list of words. */
  static boolean hasColumns(Input input) {
    return JSON_OBJECT.matcher(input.head()).lookingAt()
        || Header.find(input.head().lines().toList())
            .filter(header -> header.names().size() > 1)
            .isPresent();
  }

  private FormTable delimited(Warnings warnings) {
    Header header = Header.find(lines).orElseThrow(this::noHeader);
    header.passOverTitle(file, lines, warnings);
    List<String> body = lines.subList(header.line(), lines.size());
    Position position = new Position(file, header.line() + 1, 1);
    List<List<String>> rows =
        header.separator() == '\t'
            ? tabbed(body, header)
            : separated(body, header.separator(), position);
    List<String> columns = new ArrayList<>(rows.get(0));
    if (FormTable.isChainList(columns)) {
      Collections.copy(columns, Row.DERIVATION);
    }
    return table(position, columns, rows.subList(1, rows.size()));
  }

  private FormTable table(Position position, List<String> columns, List<List<String>> rows) {
    int width = Math.max(columns.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    FormTable table =
        new FormTable(
            position,
            padded(columns, width),
            rows.stream()
                .filter(row -> !row.stream().allMatch(String::isEmpty))
                .map(row -> padded(row, width))
                .toList(),
            doubts);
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
   * them on all cells, or on those with a quote or a comma.
   */
  private List<List<String>> tabbed(List<String> body, Header header) {
    boolean allQuoted = body.get(0).contains("\"");
    boolean isOwn = FormTable.isSaved(header.names()) || FormTable.isChainList(header.names());
    List<List<String>> rows = new ArrayList<>();
    for (String line : body) {
      List<String> row = new ArrayList<>();
      for (String written : Splitter.on('\t').split(line)) {
        String cell = Cells.trimmed(written);
        String bare = Cells.trimmed(Cells.unquoted(cell));
        boolean mayBeAdded =
            header.names().size() == 1 || cell.contains("\"\"") || cell.contains(",");
        // Two quotes are a blank row to a spreadsheet, but to drop the row would settle the doubt.
        boolean unquotes = allQuoted || (mayBeAdded && !isOwn && !bare.isEmpty());
        if (!allQuoted && mayBeAdded && !bare.equals(cell) && !(isOwn && bare.isEmpty())) {
          doubts.put(unquotes ? bare : cell, unquotes ? cell : bare);
        }
        row.add(unquotes ? bare : cell);
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<List<String>> separated(List<String> body, char separator, Position start) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<List<String>> rows = new ArrayList<>();
    long line = 0;
    try (CSVParser parser = CSVParser.parse(String.join("\n", body), format)) {
      for (CSVRecord row : parser) {
        rows.add(row.stream().map(cell -> Cells.unguarded(Cells.trimmed(cell))).toList());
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
    List<List<String>> rows = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      if (!lines.get(line).isBlank()) {
        try {
          JsonObject object = JsonParser.parseString(lines.get(line)).getAsJsonObject();
          columns.addAll(object.keySet());
          rows.add(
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
