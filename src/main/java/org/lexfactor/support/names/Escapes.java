package org.lexfactor.support.names;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * ISO 9075 escapes, such as {@code _x002B_} for {@code +}, for names that a format cannot spell.
 */
public final class Escapes {
  private static final Pattern ESCAPE =
      Pattern.compile("_x(00(?:0\\p{XDigit}|10)\\p{XDigit}{4}|\\p{XDigit}{4})_");

  // What could read as an escape, also once the character after it is escaped.
  private static final Pattern LOOKALIKE = Pattern.compile("_x\\p{XDigit}{4}(?:\\p{XDigit}{4})?");

  private Escapes() {}

  /** Escapes each character that may not begin, or continue, a name. */
  public static String escape(String name, IntPredicate begins, IntPredicate continues) {
    StringBuilder escaped = null;
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      if (!(i == 0 ? begins : continues).test(c)
          || (c == '_' && looksEscaped(name, i, continues))) {
        escaped = escaped == null ? new StringBuilder().append(name, 0, i) : escaped;
        escaped.append(String.format(Locale.ROOT, c > 0xFFFF ? "_x%08X_" : "_x%04X_", c));
      } else if (escaped != null) {
        escaped.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return escaped == null ? name : escaped.toString();
  }

  private static boolean looksEscaped(String name, int start, IntPredicate continues) {
    if (!name.startsWith("_x", start)) {
      return false;
    }
    Matcher lookalike = LOOKALIKE.matcher(name).region(start, name.length());
    if (!lookalike.lookingAt() || lookalike.end() == name.length()) {
      return false;
    }
    int next = name.codePointAt(lookalike.end());
    return next == '_' || !continues.test(next);
  }

  public static String unescape(String name) {
    if (!name.contains("_x")) {
      return name;
    }
    return ESCAPE
        .matcher(name)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
  }
}
