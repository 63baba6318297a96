package org.lexfactor.format.tei;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;

/** Builds new XML, indented or on one line, and refuses text that XML 1.0 cannot hold. */
final class XmlBuilder {
  /**
   * How lines are indented.
   *
   * @param margin begins every line but the first
   * @param step is added for each level
   */
  record Indentation(String margin, String step) {
    static final Indentation USUAL = new Indentation("", "  ");
  }

  /** Deeper lines are indented no further, or the text would be quadratic in the depth. */
  private static final int DEEPEST = 60;

  private final StringBuilder out = new StringBuilder();
  private final @Nullable Indentation indentation;
  private final Position position;
  private int level;
  private boolean inStartTag;

  /**
   * Starts with no text.
   *
   * @param indentation null to write all on one line
   * @param position the place that errors are told at
   */
  XmlBuilder(@Nullable Indentation indentation, Position position) {
    this.indentation = indentation;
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
    XmlNames.attribute(out, name, value, c -> true);
    return this;
  }

  XmlBuilder text(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (!XmlNames.isXml(c)) {
        throw error(
            String.format(Locale.ROOT, "XML cannot hold the character U+%04X", c),
            Remedy.WRITE_TDL);
      }
      i += Character.charCount(c);
    }
    XmlNames.text(markup(""), text, c -> true);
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
    if (indentation != null) {
      markup("\n").append(indentation.margin);
      for (int i = Math.min(level, DEEPEST); i > 0; i--) {
        out.append(indentation.step);
      }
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

  LexiconException error(String problem, Remedy... remedies) {
    return new LexiconException(position, problem, remedies);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
