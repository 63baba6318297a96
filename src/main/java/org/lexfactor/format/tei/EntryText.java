package org.lexfactor.format.tei;

import com.google.common.base.CharMatcher;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Edit;
import org.lexfactor.format.tei.DictionaryScanner.Written;

/**
 * The text of a dictionary up to the end of an entry, and the edits that add to that entry. Where
 * the entry has its parts on lines of their own, an addition is whole lines too. Removing one
 * undoes just what adding it did.
 */
final class EntryText {
  /** What may stand between an element and the end of its line. */
  private static final Pattern REST_OF_LINE =
      Pattern.compile("(?:[ \\t]++|<!--(?>.*?-->))*+(?=[\\r\\n])");

  private static final Pattern TAG_START = Pattern.compile("</?+(?![!?])");
  private static final CharMatcher LINE_END = CharMatcher.anyOf("\r\n");
  private static final CharMatcher INDENTATION = CharMatcher.anyOf(" \t");

  private final String text;
  private final long start;
  private final Charset charset;
  private final List<Edit> edits = new ArrayList<>();

  /** Takes the offset in the document at which the text ends. */
  EntryText(String text, long end, Charset charset) {
    this.text = text;
    this.start = end - text.length();
    this.charset = charset;
  }

  /** Adds to a word after one of its children, or else as its first. Returns what it has added. */
  String add(Addition addition, Written word, @Nullable Written after) {
    int end = index(after == null ? word.startTagEnd() : after.end());
    Matcher rest = REST_OF_LINE.matcher(text).region(end, text.length());
    XmlBuilder.Indentation indentation =
        rest.lookingAt() ? indentation(word, after == null ? word : after) : null;
    XmlBuilder out = new XmlBuilder(indentation, word.element().position());
    addition.print(out.newLine());
    String xml = encodable(withPrefix(out.toString(), word.element().name().getPrefix()));
    int place = indentation == null ? end : rest.end();
    String lineEnd = text.substring(place, Math.min(place + 2, text.length()));
    edits.add(new Edit(place, place, EditedCopy.withLineEndsOf(lineEnd, xml)));
    return xml;
  }

  private XmlBuilder.Indentation indentation(Written word, Written sibling) {
    int outerLine = lineStart(tagStart(word));
    int ownLine = lineStart(tagStart(sibling));
    String outer = indentationAt(outerLine);
    String usualStep = outer.contains("\t") ? "\t" : XmlBuilder.Indentation.USUAL.step();
    String own = ownLine == outerLine ? outer + usualStep : indentationAt(ownLine);
    return new XmlBuilder.Indentation(
        own, own.startsWith(outer) ? own.substring(outer.length()) : usualStep);
  }

  /** New XML has {@code <} nowhere but at the start of its markup. */
  private static String withPrefix(String xml, String prefix) {
    return prefix.isEmpty() ? xml : TAG_START.matcher(xml).replaceAll("$0" + prefix + ":");
  }

  /** The names in new XML are ASCII, so any other character may be a reference. */
  private String encodable(String xml) {
    if (isKept(xml)) {
      return xml;
    }
    return xml.codePoints()
        .mapToObj(c -> isKept(Character.toString(c)) ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }

  /** Shift_JIS can encode a yen sign, but that comes back as a backslash. */
  private boolean isKept(String some) {
    return new String(some.getBytes(charset), charset).equals(some);
  }

  /** Returns what it has removed. */
  String remove(Written addition) {
    int from = tagStart(addition);
    int end = index(addition.end());
    int line = from;
    while (INDENTATION.matches(text.charAt(line - 1))) {
      line--;
    }
    if (LINE_END.matches(text.charAt(line - 1)) && LINE_END.matches(text.charAt(end))) {
      from = line - (text.startsWith("\r\n", line - 2) ? 2 : 1);
    }
    edits.add(new Edit(from, end, ""));
    return text.substring(from, end);
  }

  String edited() {
    return Edit.apply(edits, text);
  }

  private int index(long offset) {
    return Math.toIntExact(offset - start);
  }

  /** No tag holds a second {@code <}. */
  private int tagStart(Written element) {
    return text.lastIndexOf('<', index(element.startTagEnd()) - 1);
  }

  private int lineStart(int index) {
    int line = index;
    while (line > 0 && !LINE_END.matches(text.charAt(line - 1))) {
      line--;
    }
    return line;
  }

  private String indentationAt(int line) {
    return text.substring(line, INDENTATION.negate().indexIn(text, line));
  }
}
