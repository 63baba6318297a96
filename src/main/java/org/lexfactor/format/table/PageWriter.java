package org.lexfactor.format.table;

import com.google.common.base.Splitter;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.format.html.Json;
import org.lexfactor.format.html.PageTemplate;
import org.lexfactor.support.names.Indexer;

/**
 * Writes a table as a web page, whose script draws what is asked for. The data is lines of JSON: a
 * heading, a line for each batch, and {@code "end"}, by which the page knows that it is whole.
 *
 * <p>A batch is {@code [rows, values]}. A row has a number into the values for each cell, and then
 * one for its note, if it has one; a chain is a list of such numbers. A value is its text, or
 * {@code [text, coverage]}, and a coverage is {@code [general, [[rank, leaf], ...], [part, ...]]}.
 */
final class PageWriter implements TableWriter {
  /** Whether the page is one table, or has one for each batch. */
  enum Layout {
    ROWS,
    PARADIGMS
  }

  private record Value(String text, Coverage coverage) {}

  private static final Splitter RULES = Splitter.on(' ');

  private final String title;
  private final String summary;
  private final List<String> columns;
  private final Layout layout;
  private final int chainColumn;

  PageWriter(String title, String summary, List<String> columns, Layout layout) {
    this.title = title;
    this.summary = summary;
    this.columns = columns;
    this.layout = layout;
    // A paradigm shows a form's tag where it would show its chain.
    chainColumn =
        layout == Layout.PARADIGMS ? Row.DERIVATION.indexOf("rules") : columns.indexOf("rules");
  }

  @Override
  public String opening() {
    return PageTemplate.opening(
            "Forms",
            PageWriter.class,
            List.of(PageTemplate.BAR, "page.css"),
            List.of(
                PageTemplate.SEARCH,
                "data.js",
                "axes.js",
                "grid.js",
                "list.js",
                "paradigm.js",
                "page.js"))
        + Json.text(this::writeHeading)
        + "\n";
  }

  private void writeHeading(JsonWriter json) throws IOException {
    json.beginObject().name("title").value(Visible.line(title));
    json.name("summary").value(Visible.line(summary));
    json.name("paradigms").value(layout == Layout.PARADIGMS).name("columns").beginArray();
    for (String column : columns) {
      json.value(Visible.line(column));
    }
    json.endArray().endObject();
  }

  @Override
  public String rows(List<Row> batch) {
    return batch.isEmpty() ? "" : Json.text(json -> writeBatch(batch, json)) + "\n";
  }

  private void writeBatch(List<Row> batch, JsonWriter json) throws IOException {
    Indexer<Value> values = new Indexer<>();
    json.beginArray().beginArray();
    for (Row row : batch) {
      writeRow(row, values, json);
    }
    json.endArray().beginArray();
    for (Value value : values.items()) {
      writeValue(value, json);
    }
    json.endArray().endArray();
  }

  private void writeRow(Row row, Indexer<Value> values, JsonWriter json) throws IOException {
    json.beginArray();
    int firstCoverage = columns.size() - (layout == Layout.PARADIGMS ? row.coverages().size() : 0);
    for (int i = 0; i < columns.size(); i++) {
      String cell = row.cells().get(i);
      if (i == chainColumn) {
        json.beginArray();
        for (String rule : steps(cell)) {
          json.value(values.indexOf(new Value(rule, Coverage.LITERAL)));
        }
        json.endArray();
      } else {
        Coverage coverage =
            i < firstCoverage ? Coverage.LITERAL : row.coverages().get(i - firstCoverage);
        json.value(values.indexOf(new Value(cell, coverage)));
      }
    }
    if (!row.note().isEmpty()) {
      json.value(values.indexOf(new Value(row.note(), Coverage.LITERAL)));
    }
    json.endArray();
  }

  private List<String> steps(String chain) {
    if (chain.isEmpty()) {
      return List.of();
    }
    return columns.get(chainColumn).equals("rules") ? RULES.splitToList(chain) : List.of(chain);
  }

  private static void writeValue(Value value, JsonWriter json) throws IOException {
    if (value.coverage().equals(Coverage.LITERAL)) {
      json.value(Visible.line(value.text()));
      return;
    }
    json.beginArray().value(Visible.line(value.text()));
    writeCoverage(value.coverage(), json);
    json.endArray();
  }

  private static void writeCoverage(Coverage coverage, JsonWriter json) throws IOException {
    json.beginArray().value(coverage.general()).beginArray();
    for (Coverage.Leaf leaf : coverage.leaves()) {
      json.beginArray().value(leaf.rank()).value(Visible.line(leaf.name())).endArray();
    }
    json.endArray().beginArray();
    for (Coverage part : coverage.parts()) {
      writeCoverage(part, json);
    }
    json.endArray().endArray();
  }

  @Override
  public String closing() {
    return "\"end\"\n" + PageTemplate.CLOSING;
  }
}
