package org.lexfactor.format.tei;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.lexfactor.support.diagnostics.Quantity;

/** A {@code prefixDef}, which says what a pointer such as {@code tag:sg} is short for. */
final class PrefixDefinition {
  private static final Pattern GROUP = Pattern.compile("\\$([0-9])");
  private static final Pattern ESCAPE_OR_SUBTRACTION =
      Pattern.compile("\\\\.|-\\[\\^?(?=(?:\\\\.|[^\\\\\\[\\]])*+]])");

  private final Element element;
  private @Nullable Pattern pattern;

  PrefixDefinition(Element element) {
    this.element = element;
  }

  /** Returns the whole pointer for what follows the colon, or null if that does not match. */
  @Nullable String expand(String rest) {
    Matcher match = pattern().matcher(new Metered(rest));
    if (!match.matches()) {
      return null;
    }
    return GROUP
        .matcher(element.required("replacementPattern"))
        .replaceAll(
            reference -> {
              int group = Integer.parseInt(reference.group(1));
              String text = group <= match.groupCount() ? match.group(group) : null;
              return text == null ? "" : Matcher.quoteReplacement(text);
            });
  }

  // A definition that no pointer needs may be as faulty as it likes.
  private Pattern pattern() {
    if (pattern == null) {
      try {
        pattern =
            Pattern.compile(
                inJavasSyntax(element.required("matchPattern")), Pattern.UNICODE_CHARACTER_CLASS);
      } catch (PatternSyntaxException e) {
        throw element.error("matchPattern is no regular expression: " + e.getDescription());
      }
    }
    return pattern;
  }

  /** Rewrites XML Schema's classes of name characters, and its subtraction of classes. */
  private static String inJavasSyntax(String regex) {
    return ESCAPE_OR_SUBTRACTION
        .matcher(regex)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    switch (found.group()) {
                      case "\\i" -> "[\\p{L}_:]";
                      case "\\I" -> "[^\\p{L}_:]";
                      case "\\c" -> "[\\p{L}\\p{M}\\p{Nd}._:\\-]";
                      case "\\C" -> "[^\\p{L}\\p{M}\\p{Nd}._:\\-]";
                      case "-[" -> "&&[^";
                      case "-[^" -> "&&[";
                      default -> found.group();
                    }));
  }

  /** Text that stops a pattern which backtracks without end. */
  private final class Metered implements CharSequence {
    private final String text;
    private int steps;

    Metered(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > TeiLimits.MATCH_STEPS) {
        throw element.error(
            "matchPattern takes more than the limit of "
                + Quantity.of(TeiLimits.MATCH_STEPS)
                + " steps on one pointer");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
