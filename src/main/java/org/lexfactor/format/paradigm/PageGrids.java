package org.lexfactor.format.paradigm;

import static org.lexfactor.format.paradigm.Markup.attribute;

import com.google.common.collect.Lists;
import java.util.List;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.support.names.Names;

/**
 * Draws the grids of a lexicon on a web page: one for each class, or for each suspect of an audit.
 */
public final class PageGrids {
  private static final String KEY =
      "In <span class=\"word\">stem<b>affix</b></span>, the shaded letters are those that not all"
          + " forms have. Neighbouring cells with the same forms are joined. A dash is no cell,"
          + " and … is one whose forms stand under a tag that says more, or less.";

  private static final String MARKS =
      "An <span class=\"word odd\">odd</span> form stands"
          + " <span class=\"word expected\">another</span> that the class gives, and an"
          + " <span class=\"word extra\">extra</span> one has no place in the class. In a"
          + " <span class=\"word gap\">gap</span> is what the class would give. Many of these"
          + " are true irregularities. ";

  private final Markup out;
  private final Grid.Maker maker = new Grid.Maker();

  private PageGrids(Markup out) {
    this.out = out;
  }

  public static String ofClasses(String lexicon, String summary, List<InflectionClass> classes) {
    PageGrids page = new PageGrids(new Markup("Paradigms of " + lexicon, summary, KEY, "class"));
    classes.forEach(page::draw);
    return page.out.page("Paradigms");
  }

  public static String ofAudit(String lexicon, String summary, List<Suspect> suspects) {
    PageGrids page =
        new PageGrids(new Markup("Audit of " + lexicon, summary, MARKS + KEY, "lexeme"));
    suspects.forEach(page::draw);
    return page.out.page("Audit");
  }

  private void draw(InflectionClass type) {
    out.open(Heading.of(type));
    out.element("p class=\"kind\"", Heading.kind(type));
    drawGrids(GridCell.ofExample(type));
    out.close(
        Lists.transform(type.members(), InflectionClass.Member::entry),
        "data-stem",
        Lists.transform(type.members(), InflectionClass.Member::stem));
  }

  private void draw(Suspect suspect) {
    out.html("<section>\n<h2>").element("bdi class=\"member\"", Visible.line(suspect.name()));
    out.html("</h2>\n").element("p class=\"kind\"", Visible.line(suspect.comparison()));
    out.html("<ul class=\"problems\">\n");
    for (CheckReport.Problem problem : suspect.problems()) {
      out.html("<li>" + problem.kind() + " ").element("bdi", Visible.line(problem.form()));
      out.html(" ").element("small", Visible.line(problem.tag()));
      out.html(" ").element("small", Visible.line(problem.place().toString())).html("</li>\n");
    }
    out.html("</ul>");
    drawGrids(suspect.cells());
    out.html("</section>\n");
  }

  /** A joined cell cannot be wrapped, so a narrow window has a layout of its own. */
  private void drawGrids(List<GridCell> cells) {
    List<Grid> wide = maker.grids(cells, Grid.WIDE);
    List<Grid> narrow = maker.grids(cells, Grid.NARROW);
    if (wide.equals(narrow)) {
      drawGrids(wide, "grids");
    } else {
      drawGrids(wide, "grids for-wide");
      drawGrids(narrow, "grids for-narrow");
    }
  }

  private void drawGrids(List<Grid> grids, String style) {
    out.html("\n<div" + attribute("class", style) + ">\n");
    grids.forEach(this::draw);
    out.html("</div>\n");
  }

  private void draw(Grid grid) {
    GridLayout layout = grid.layout();
    out.html("<table>").element("caption", layout.caption()).html("<thead>");
    for (int depth = 0; depth < layout.columns().get(0).size(); depth++) {
      out.html("<tr><td" + span("colspan", layout.rows().get(0).size()) + "></td>");
      for (int column = 0; column < layout.columns().size(); column++) {
        heading(layout.columns(), column, depth, "col");
      }
      out.html("</tr>\n");
    }
    out.html("</thead>");
    for (int row = 0; row < layout.rows().size(); row++) {
      out.html("<tr>");
      for (int depth = 0; depth < layout.rows().get(row).size(); depth++) {
        heading(layout.rows(), row, depth, "row");
      }
      for (int column = 0; column < layout.columns().size(); column++) {
        Grid.Place place = grid.places().get(row).get(column);
        if (place.row() == row && place.column() == column) {
          draw(place, layout.filler(row, column));
        }
      }
      out.html("</tr>\n");
    }
    out.html("</table>\n");
  }

  private void heading(List<List<String>> lines, int number, int depth, String scope) {
    int span = Grid.span(lines, number, depth);
    if (span > 0) {
      out.element(
          "th" + attribute("scope", scope) + span(scope + "span", span),
          lines.get(number).get(depth));
    }
  }

  private static String span(String name, int span) {
    return span == 1 ? "" : attribute(name, span);
  }

  private void draw(Grid.Place place, String filler) {
    out.html("<td" + span("colspan", place.width()) + span("rowspan", place.height()) + ">");
    place.words().forEach(this::draw);
    out.html(place.words().isEmpty() ? filler : "").html("</td>");
  }

  private void draw(GridCell.Word word) {
    String mark = word.mark() == GridCell.Mark.NONE ? "" : " " + Names.fold(word.mark().name());
    out.html("<bdi" + attribute("class", "word" + mark) + ">");
    for (int i = 0; i < word.parts().size(); i++) {
      if (!word.parts().get(i).isEmpty()) {
        out.element(i % 2 == 0 ? "b" : "i", Visible.line(word.parts().get(i)));
      }
    }
    out.html("</bdi>");
  }
}
