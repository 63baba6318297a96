package org.lexfactor.format.tei;

import java.util.Locale;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** Builds new XML, indented or on one line, and refuses text that XML 1.0 cannot hold. */
final class XmlBuilder {
  /** Deeper lines are indented no further, or the text would be quadratic in the depth. */
  private static final String SPACES = " ".repeat(120);

  private final StringBuilder out = new StringBuilder();
  private final boolean indented;
  private final Position position;
  private int level;
  private boolean inStartTag;

  /**
   * Starts with no text.
   *
   * @param position the place that errors are told at
   */
  XmlBuilder(boolean indented, Position position) {
    this.indented = indented;
    this.position = position;
  }

  /** Begins an element, to which attributes may then be added. */
  XmlBuilder open(String name) {
    markup("<").append(name);
    inStartTag = true;
    return this;
  }

  XmlBuilder attribute(String name, String value) {
    if (value.isEmpty()) {
      throw error("TEI cannot hold an empty name");
    }
    Spelling.attribute(out, name, value, c -> true);
    return this;
  }

  XmlBuilder text(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (!Spelling.isXml(c)) {
        throw error(
            String.format(
                Locale.ROOT, "XML cannot hold the character U+%04X; write it with --to tdl", c));
      }
      i += Character.charCount(c);
    }
    Spelling.text(markup(""), text, c -> true);
    return this;
  }

  /** Adds what is XML already. */
  void element(String xml) {
    markup(xml);
  }

  void close(String name) {
    if (inStartTag) {
      inStartTag = false;
      out.append("/>");
    } else {
      out.append("</").append(name).append('>');
    }
  }

  /** Sets the lines from here on further in, or further out. */
  XmlBuilder indent(int levels) {
    level += levels;
    return this;
  }

  XmlBuilder newLine() {
    if (indented) {
      markup("\n").append(SPACES, 0, Math.min(2 * level, SPACES.length()));
    }
    return this;
  }

  private StringBuilder markup(String xml) {
    if (inStartTag) {
      inStartTag = false;
      out.append('>');
    }
    return out.append(xml);
  }

  LexiconException error(String problem) {
    return new LexiconException(position, problem);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
