package org.lexfactor.format.paradigm;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.stream.Collectors;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.format.html.Json;
import org.lexfactor.format.html.PageTemplate;
import org.lexfactor.support.diagnostics.Quantity;

/** A page of charts, while it is written. It is plain HTML, and a script only helps to read it. */
final class Markup {
  /** The angle between the colours of two groups, which never comes back to the same one. */
  private static final int HUE_STEP = 137;

  private static final int FIRST_HUE = 255;

  private final StringBuilder out = new StringBuilder();
  private final StringBuilder footnotes = new StringBuilder();

  /**
   * Begins a page.
   *
   * @param summary what the terminal says of the run
   * @param key HTML that says how to read the charts
   * @param noun what the search counts
   */
  Markup(String title, String summary, String key, String noun) {
    element("h1", Visible.line(title));
    element("p id=\"summary\"", Visible.line(summary));
    html("\n<p id=\"key\">" + key + "</p>\n");
    html("<main" + attribute("data-noun", noun) + ">\n");
  }

  String page(String title) {
    return PageTemplate.whole(
        title,
        Markup.class,
        List.of(PageTemplate.BAR, "page.css", "grid.css"),
        List.of(PageTemplate.SEARCH, "tangle.js", "section.js", "page.js"),
        out.append("</main>\n").append(footnotes));
  }

  /** Adds a sentence to the end of the page, with some names folded under it. */
  void footnote(String sentence, List<String> names) {
    footnotes
        .append("<details class=\"footnote\"><summary>" + escape(sentence) + "</summary>")
        .append(
            names.stream()
                .map(name -> "<bdi>" + escape(Visible.line(name)) + "</bdi>")
                .collect(Collectors.joining(", ", "<p>", "</p></details>\n")));
  }

  Markup html(String markup) {
    out.append(markup);
    return this;
  }

  /** Takes a tag, which may have attributes. */
  Markup element(String tag, String text) {
    return html('<' + tag + '>' + escape(text) + "</" + tag.split(" ", 2)[0] + '>');
  }

  /** Begins a section. */
  void open(Heading heading) {
    html("<section>\n<h2>").element("bdi", heading.example()).html(heading.others());
    html(" <span class=\"sum\">").html(heading.cells());
    for (int i = 0; i < heading.factors().size(); i++) {
      html(i == 0 ? " = " : " × ").element("b" + colour(i + 1, "factor"), heading.factors().get(i));
    }
    html("</span></h2>\n");
  }

  /**
   * Ends a section with its members, folded.
   *
   * @param attribute the name under which each has its details, for the search
   */
  void close(List<String> members, String attribute, List<List<String>> details) {
    html("<details>").element("summary", Quantity.of(members.size(), "entry")).html("<p>");
    for (int i = 0; i < members.size(); i++) {
      List<String> own = details.get(i);
      String data =
          Json.text(
              json -> {
                json.beginArray();
                for (String detail : own) {
                  json.value(Visible.line(detail));
                }
                json.endArray();
              });
      html(i == 0 ? "" : ", ")
          .element(
              "bdi class=\"member\"" + attribute(attribute, data), Visible.line(members.get(i)));
    }
    html("</p></details>\n</section>\n");
  }

  static String colour(int group, String style) {
    return group == Chart.FIXED
        ? attribute("class", style)
        : attribute("class", "coloured " + style)
            + attribute("style", "--hue:" + (FIRST_HUE + (group - 1) * HUE_STEP) % 360);
  }

  static String attribute(String name, Object value) {
    return ' ' + name + "=\"" + escape(value.toString()) + '"';
  }

  static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}
