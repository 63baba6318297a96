package org.lexfactor.format.tei;

import com.ctc.wstx.util.XmlChars;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.function.IntPredicate;
import javax.xml.namespace.QName;
import org.lexfactor.support.names.Escapes;

/** How names and text are spelled so that {@code tei_all}'s datatypes allow them. */
final class XmlNames {
  private XmlNames() {}

  /** Spells a feature as an XML name, by the older rule that schema validators still apply. */
  static String feature(String name) {
    return name.equals(TeiNames.AND)
        ? "_x005F_and"
        : Escapes.escape(name, XmlNames::beginsName, XmlNames::continuesName);
  }

  private static boolean beginsName(int c) {
    return c < 0x80
        ? Character.isLetter(c) || c == '_'
        : c < Character.MIN_SURROGATE && XmlChars.is10NameStartChar((char) c);
  }

  private static boolean continuesName(int c) {
    return c < 0x80
        ? Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.'
        : c < Character.MIN_SURROGATE && XmlChars.is10NameChar((char) c);
  }

  /** Spells a tag or a group as one word. */
  static String word(String name) {
    return escape(name, XmlNames::isVisible);
  }

  /** Spells a type as one word in which no {@code &} divides it. */
  static String type(String name) {
    return escape(name, c -> c != '&' && isVisible(c));
  }

  /** Reads {@code a&b} as two types, but a sign such as {@code &} as one. */
  static List<String> types(String spelled) {
    if (spelled.indexOf('&') >= 0) {
      List<String> parts = Splitter.on('&').trimResults().splitToList(spelled);
      if (!parts.contains("")) {
        return parts.stream().map(Escapes::unescape).toList();
      }
    }
    return List.of(Escapes.unescape(spelled));
  }

  static String entry(String name) {
    return escape(name, c -> c >= ' ' && isXml(c));
  }

  private static String escape(String name, IntPredicate allowed) {
    return Escapes.escape(name, allowed, allowed);
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  /** Tells whether XML 1.0 can hold a character at all. */
  static boolean isXml(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return c < Character.MIN_SURROGATE || (c > Character.MAX_SURROGATE && (c | 1) != 0xFFFF);
  }

  static String qualified(QName name) {
    String prefix = name.getPrefix();
    return prefix.isEmpty() ? name.getLocalPart() : prefix + ":" + name.getLocalPart();
  }

  /** Appends an attribute, with the space before it. */
  static void attribute(StringBuilder out, String name, String value, IntPredicate encodable) {
    out.append(' ').append(name).append("=\"");
    append(out, value, true, encodable);
    out.append('"');
  }

  static void text(StringBuilder out, String text, IntPredicate encodable) {
    append(out, text, false, encodable);
  }

  private static void append(
      StringBuilder out, String text, boolean quoted, IntPredicate encodable) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append(quoted ? "&quot;" : "\"");
        default -> {
          if (isKeptByParsers(c, quoted) && encodable.test(c)) {
            out.appendCodePoint(c);
          } else {
            out.append("&#").append(c).append(';');
          }
        }
      }
    }
  }

  // Parsers normalize line ends, of which XML 1.1 has two more, and white space in attributes.
  private static boolean isKeptByParsers(int c, boolean quoted) {
    return (c == '\n' || c == '\t') ? !quoted : (!Character.isISOControl(c) && c != 0x2028);
  }
}
