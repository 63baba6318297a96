package org.lexfactor.format.paradigm;

import com.google.common.collect.Lists;
import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.stream.IntStream;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.format.html.PageTemplate;
import org.lexfactor.model.Paradigm;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Names;

/** Draws paradigms on a web page. The tables are plain HTML, and a script only searches them. */
public final class PageChart {
  /** With more columns than this, a rule's name stands under its affix. */
  private static final int MOST_WIDE_COLUMNS = 4;

  private static final int MOST_INLINE_ROWS = 30;

  /** The angle between the colours of two groups, which never comes back to the same one. */
  private static final int HUE_STEP = 137;

  private static final int FIRST_HUE = 255;

  private final StringBuilder out = new StringBuilder();

  private PageChart() {}

  public static String of(String grammar, List<Paradigm> paradigms) {
    PageChart page = new PageChart();
    page.element("h1", "Paradigms of " + Visible.line(grammar));
    page.out.append("\n<main>\n");
    paradigms.forEach(page::draw);
    page.out.append("</main>\n");
    return PageTemplate.whole(
        "Paradigms",
        PageChart.class,
        List.of(PageTemplate.BAR, "page.css"),
        List.of("page.js"),
        page.out);
  }

  private void draw(Paradigm paradigm) {
    Chart chart = Chart.of(paradigm);
    out.append("<section>\n<h2>");
    element("bdi", chart.title());
    out.append(" <span class=\"sum\">").append(chart.cells());
    for (int i = 0; i < chart.factors().size(); i++) {
      out.append(i == 0 ? " = " : " × ");
      element("b" + colour(i + 1, "factor"), chart.factors().get(i));
    }
    out.append("</span></h2>\n<p class=\"template\" dir=\"auto\">");
    for (Chart.Place place : chart.template()) {
      element(place.isStem() ? "i" : "span" + colour(place.group(), "slot"), place.label());
      out.append(' ');
    }
    out.append("</p>\n<div class=\"groups\">\n");
    chart.blocks().forEach(this::draw);
    out.append("</div>\n<details>");
    element("summary", Quantity.of(paradigm.entries().size(), "entry"));
    element("p dir=\"auto\"", Visible.line(String.join(", ", paradigm.entries())));
    out.append("</details>\n</section>\n");
  }

  private void draw(Chart.Block block) {
    // A large table has a row of the page to itself, and may then run over several pages.
    boolean isWide =
        block.heads().size() > 2
            || block.lines().stream()
                    .mapToInt(line -> line.isEmpty() ? 0 : line.get(0).size())
                    .sum()
                > MOST_INLINE_ROWS;
    out.append("<figure")
        .append(colour(block.group(), isWide ? "wide" : ""))
        .append("><figcaption>");
    element("b", block.name());
    out.append(' ').append(escape(block.claim())).append("</figcaption>\n");
    if (block.isInventory()) {
      out.append("<div class=\"inventory\">\n");
      for (int i = 0; i < block.heads().size(); i++) {
        table(List.of(block.heads().get(i)), List.of(List.of(block.lines().get(0).get(i))));
      }
      out.append("</div>");
    } else {
      table(block.heads(), block.lines());
    }
    out.append("</figure>\n");
  }

  private void table(List<String> heads, List<List<List<Chart.Item>>> lines) {
    out.append(heads.size() > MOST_WIDE_COLUMNS ? "<table class=\"narrow\">" : "<table>")
        .append("<thead><tr>");
    heads.forEach(head -> element("th", head));
    out.append("</tr></thead>\n");
    int[] affixWidths =
        IntStream.range(0, heads.size())
            .map(column -> Chart.widestAffix(Lists.transform(lines, line -> line.get(column))))
            .toArray();
    for (List<List<Chart.Item>> line : lines) {
      out.append("<tr>");
      for (int column = 0; column < line.size(); column++) {
        out.append("<td><dl style=\"--affix:").append(affixWidths[column]).append("\">");
        for (Chart.Item item : line.get(column)) {
          affix(item.affix());
          element("dd class=\"" + Names.fold(item.kind().name()) + '"', item.label());
        }
        out.append("</dl></td>");
      }
      out.append("</tr>\n");
    }
    out.append("</table>\n");
  }

  /** Each side of an arrow keeps its own direction, and the arrow that of the page. */
  private void affix(String affix) {
    out.append(affix.equals(Chart.ZERO) ? "<dt class=\"zero\">" : "<dt>");
    if (!affix.isEmpty()) {
      out.append("<bdi>").append(escape(affix).replace(" → ", "</bdi> → <bdi>")).append("</bdi>");
    }
    out.append("</dt>");
  }

  private static String colour(int group, String style) {
    return group == Chart.FIXED
        ? " class=\"" + style + '"'
        : " class=\"coloured "
            + style
            + "\" style=\"--hue:"
            + (FIRST_HUE + (group - 1) * HUE_STEP) % 360
            + '"';
  }

  /** Takes a tag, which may have attributes. */
  private void element(String tag, String text) {
    out.append('<').append(tag).append('>').append(escape(text));
    out.append("</").append(tag.split(" ", 2)[0]).append('>');
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}
