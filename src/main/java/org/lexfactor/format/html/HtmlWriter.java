package org.lexfactor.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lexfactor.format.Statement;
import org.lexfactor.format.avm.Avm;
import org.lexfactor.format.avm.View;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Quantity;

/**
 * Writes a page that holds its own style and script. Each entry is a line with two pieces of JSON:
 * a summary, which the page reads at once, and the AVM, which it reads when the entry is opened.
 * The strings are in the summary, and an AVM that an earlier line has is just that AVM's number.
 */
public final class HtmlWriter implements View {
  private final ListTypes lists;
  private final Function<Entry, String> readings;
  private final Map<HashCode, Integer> writtenTables = new HashMap<>();

  /**
   * Draws list notation for these types.
   *
   * @param readings gives an entry's number of readings as it is to be shown, on any thread
   */
  public HtmlWriter(ListTypes lists, Function<Entry, String> readings) {
    this.lists = lists;
    this.readings = readings;
  }

  @Override
  public String opening() {
    return PageTemplate.opening(
        "Lexicon",
        HtmlWriter.class,
        List.of("page.css", "avm.css"),
        List.of(
            PageTemplate.SEARCH,
            "entry.js",
            "labels.js",
            "folding.js",
            "drawing.js",
            "viewer.js",
            "lexicon.js"));
  }

  @Override
  public String entry(Entry entry) {
    return line(entry).get();
  }

  @Override
  public Supplier<byte[]> prepare(Statement statement) {
    if (statement instanceof Statement.Definition definition) {
      Supplier<String> line = line(definition.entry());
      return () -> line.get().getBytes(UTF_8);
    }
    return View.super.prepare(statement);
  }

  /** Only in the page's order is it known which entry of a class is the first. */
  private Supplier<String> line(Entry entry) {
    NodeTable table = new NodeTable(Avm.of(entry, lists));
    Json.Value summary =
        json ->
            json.beginArray()
                .value(Visible.line(entry.name()))
                .value(Quantity.of(entry.root().size()))
                .value(readings.apply(entry))
                .value(String.join("\n", table.strings()))
                .value(String.join("\n", Visible.notes(entry)))
                .endArray();
    String head = Json.text(summary);
    String nodes = Json.text(table::writeTo);
    HashCode digest = Hashing.sha256().hashString(nodes, UTF_8);
    return () -> {
      Integer earlier = writtenTables.putIfAbsent(digest, writtenTables.size());
      return head + "\t" + (earlier == null ? nodes : earlier.toString()) + "\n";
    };
  }

  @Override
  public String verbatim(String lines) {
    return Json.text(json -> json.value(String.join("\n", Visible.lines(lines)))) + "\n";
  }

  @Override
  public String closing() {
    return PageTemplate.CLOSING;
  }
}
