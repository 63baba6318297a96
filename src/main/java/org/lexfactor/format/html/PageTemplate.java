package org.lexfactor.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** The text around the data of a page that holds its own style and script. */
public final class PageTemplate {
  /** The style of a bar with a search box, which any page may name among its own. */
  public static final String BAR = "/org/lexfactor/format/html/bar.css";

  /** The search that all pages share, which each names before its own scripts. */
  public static final String SEARCH = "/org/lexfactor/format/html/search.js";

  private static final String END = "</body>\n</html>\n";
  public static final String CLOSING = "</script>\n" + END;

  /** Stands for the colours that all pages share, with one more variable, in light and in dark. */
  private static final Pattern THEME = Pattern.compile("@theme (\\S+) (\\S+) (\\S+);\n");

  private PageTemplate() {}

  /** Returns all before the lines of data, which {@link #CLOSING} must follow. */
  public static String opening(
      String title, Class<?> owner, List<String> styles, List<String> scripts) {
    return frame(title, owner, styles, scripts)
        + "<script id=\"data\" type=\"application/jsonl\">\n";
  }

  /** Returns a page whose content is HTML, and no data. */
  public static String whole(
      String title,
      Class<?> owner,
      List<String> styles,
      List<String> scripts,
      CharSequence content) {
    return frame(title, owner, styles, scripts) + content + END;
  }

  /** Frames the {@code body.html} beside a class, with the styles and scripts there. */
  private static String frame(
      String title, Class<?> owner, List<String> styles, List<String> scripts) {
    String script = resources(owner, scripts);
    // The page's security policy lets this script run, and no other.
    byte[] hash = Hashing.sha256().hashString(script, UTF_8).asBytes();
    return resource(PageTemplate.class, "frame.html")
            .replace("{{title}}", title)
            .replace("{{hash}}", Base64.getEncoder().encodeToString(hash))
            .replace("{{style}}", themed(resources(owner, styles)))
            .replace("{{script}}", script)
        + resource(owner, "body.html");
  }

  private static String themed(String style) {
    String theme = resource(PageTemplate.class, "theme.css");
    return THEME
        .matcher(style)
        .replaceFirst(
            theme.replace("{{own}}", "$1").replace("{{light}}", "$2").replace("{{dark}}", "$3"));
  }

  private static String resources(Class<?> owner, List<String> names) {
    return names.stream().map(name -> resource(owner, name)).collect(joining("\n"));
  }

  private static String resource(Class<?> owner, String name) {
    try {
      return Resources.toString(requireNonNull(owner.getResource(name)), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
