package org.lexfactor.format.paradigm;

import static org.lexfactor.format.paradigm.Markup.attribute;
import static org.lexfactor.format.paradigm.Markup.colour;
import static org.lexfactor.format.paradigm.Markup.escape;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Indexer;
import org.lexfactor.support.names.Names;

/** Draws the paradigms of a grammar on a web page. */
public final class PageChart {
  private static final String KEY =
      "A word takes one case of each group. Where a group has lines, a choice goes with each in the"
          + " other slots of its line. ∅ leaves the spelling as it is, and (none) skips the slot.";

  /** With more columns than this, a rule's name stands under its affix. */
  private static final int MOST_WIDE_COLUMNS = 4;

  private static final int MOST_INLINE_ROWS = 30;

  private final Markup out;

  private PageChart(Markup out) {
    this.out = out;
  }

  public static String of(String grammar, String summary, ChartedGrammar charts) {
    PageChart page = new PageChart(new Markup("Paradigms of " + grammar, summary, KEY, "class"));
    charts.classes().forEach(page::draw);
    for (ChartedGrammar.Reason reason : ChartedGrammar.Reason.values()) {
      List<String> entries = charts.leftOutFor(reason);
      if (!entries.isEmpty()) {
        page.out.footnote(
            "Left out: " + Quantity.of(entries.size(), "entry") + ". Each " + reason.ofEach + ".",
            entries);
      }
    }
    return page.out.page("Paradigms");
  }

  private void draw(Charted charted) {
    Chart chart = Chart.of(charted);
    out.open(chart.heading());
    out.html("<p class=\"template\" dir=\"auto\">");
    for (Chart.Place place : chart.template()) {
      out.element(place.isStem() ? "i" : "span" + colour(place.group(), "slot"), place.label());
      out.html(" ");
    }
    out.html("</p>\n<div class=\"groups\">\n");
    chart.blocks().forEach(this::draw);
    out.html("</div>\n");
    String all = Visible.line(String.join(", ", charted.setAside().rules()));
    chart.notes().forEach(note -> out.element("p class=\"aside\"" + attribute("title", all), note));
    out.close(charted.paradigm().entries(), "data-spellings", charted.spellings());
  }

  private void draw(Chart.Block block) {
    // A large table has a row of the page to itself, and may then run over several pages.
    boolean isWide =
        block.heads().size() > 2
            || block.lines().stream()
                    .mapToInt(line -> line.isEmpty() ? 0 : line.get(0).size())
                    .sum()
                > MOST_INLINE_ROWS;
    out.html("<figure" + colour(block.group(), isWide ? "wide" : "") + "><figcaption>");
    out.element("b", block.name()).html(" " + escape(block.claim()) + "</figcaption>\n");
    if (block.inventory() == null) {
      table(block.heads(), block.lines(), item -> "");
    } else if (block.slots() > 0) {
      draw(block, block.inventory());
    }
    out.html("</figure>\n");
  }

  private void draw(Chart.Block block, Chart.Inventory inventory) {
    out.html("<p class=\"caution\">Not all of these combine. <span role=\"status\"></span></p>\n");
    out.html(
        "<div class=\"inventory\"" + attribute("data-cases", json(inventory.tangle().cases())));
    out.html(">\n");
    for (int i = 0; i < block.heads().size(); i++) {
      int depth = inventory.depths().get(i);
      List<Integer> symbols = inventory.tangle().symbols().get(depth);
      table(
          List.of(block.heads().get(i)),
          List.of(List.of(block.lines().get(0).get(i))),
          item -> attribute("data-depth", depth) + attribute("data-symbol", symbols.get(item)));
    }
    out.html("</div>");
  }

  /** Lists the states of an automaton, each with its edges as a symbol and a later state. */
  private static String json(Diagram cases) {
    Indexer<Diagram> states = new Indexer<>();
    cases.parts().forEach(states::indexOf);
    List<List<List<Integer>>> edges = new ArrayList<>();
    for (Diagram state : states.items()) {
      edges.add(
          Lists.transform(
              state.edges(), edge -> List.of(edge.symbol(), states.indexOf(edge.rest()))));
    }
    return edges.toString().replace(" ", "");
  }

  /** Takes the further attributes of each item, by its place in its cell. */
  private void table(
      List<String> heads, List<List<List<Chart.Item>>> lines, IntFunction<String> attributes) {
    out.html(heads.size() > MOST_WIDE_COLUMNS ? "<table class=\"narrow\">" : "<table>");
    out.html("<thead><tr>");
    heads.forEach(head -> out.element("th", head));
    out.html("</tr></thead>\n");
    int[] affixWidths =
        IntStream.range(0, heads.size())
            .map(column -> Chart.widestAffix(Lists.transform(lines, line -> line.get(column))))
            .toArray();
    for (List<List<Chart.Item>> line : lines) {
      out.html("<tr>");
      for (int column = 0; column < line.size(); column++) {
        out.html("<td" + attribute("data-head", heads.get(column)) + ">");
        out.html("<dl style=\"--affix:" + affixWidths[column] + "\">");
        for (int i = 0; i < line.get(column).size(); i++) {
          draw(line.get(column).get(i), attributes.apply(i));
        }
        out.html("</dl></td>");
      }
      out.html("</tr>\n");
    }
    out.html("</table>\n");
  }

  /** Each side of an arrow keeps its own direction, and the arrow that of the page. */
  private void draw(Chart.Item item, String attributes) {
    out.html(
        "<div" + attributes + (item.affix().equals(Chart.ZERO) ? "><dt class=\"zero\">" : "><dt>"));
    if (!item.affix().isEmpty()) {
      out.html("<bdi>" + escape(item.affix()).replace(" → ", "</bdi> → <bdi>") + "</bdi>");
    }
    out.html("</dt>")
        .element("dd" + attribute("class", Names.fold(item.kind().name())), item.label());
    out.html("</div>");
  }
}
