package org.lexfactor.format.avm;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lexfactor.model.Entry;

/** Spells out the characters that would act on a display, or hide in it. */
public final class Visible {
  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;

  private Visible() {}

  /** Returns the text as one line, with an escape such as {@code \n} for each such character. */
  public static String line(String text) {
    StringBuilder visible = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (isHidden(c)) {
        visible.append(escape(c));
      } else {
        visible.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return visible.toString();
  }

  /** Returns the lines of running text, where a tab is only white space. */
  public static List<String> lines(String text) {
    return text.replace("\t", "    ").stripIndent().strip().lines().map(Visible::line).toList();
  }

  /** Returns the lines of an entry's affix and docstring. */
  public static List<String> notes(Entry entry) {
    return Stream.of(entry.affix(), entry.documentation())
        .flatMap(text -> lines(text).stream())
        .toList();
  }

  private static boolean isHidden(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          true;
      // The joiners are ordinary spelling in Persian and the Indic scripts.
      case Character.FORMAT -> c != NON_JOINER && c != JOINER;
      default -> false;
    };
  }

  private static String escape(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> String.format(Locale.ROOT, c > 0xFFFF ? "\\U%08X" : "\\u%04X", c);
    };
  }
}
