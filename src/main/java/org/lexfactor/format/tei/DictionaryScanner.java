package org.lexfactor.format.tei;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** Finds the outermost entries of a dictionary, one at a time. */
final class DictionaryScanner {
  /**
   * An element as the file has it.
   *
   * @param startTagEnd the offset after its start tag, or -1 if that is part of an entity
   * @param end the offset after its end tag
   */
  record Written(Element element, long startTagEnd, long end) {
    boolean isInEntity() {
      return startTagEnd < 0;
    }
  }

  private final String file;
  private final XmlScanner in;
  private final DictionaryWarnings amiss;
  private final Consumer<Written> listener;
  private boolean isEmpty = true;

  /** Takes a listener that hears of each element of an entry, when that has ended. */
  DictionaryScanner(
      String file, CountedText source, DictionaryWarnings amiss, Consumer<Written> listener) {
    this.file = file;
    this.in = new XmlScanner(file, source);
    this.amiss = amiss;
    this.listener = listener;
  }

  @Nullable Element next() {
    for (int event = in.next(); event != XMLStreamConstants.END_DOCUMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (PlainEntries.ENTRIES.contains(TeiNames.kind(in.name()))) {
          isEmpty = false;
          return element();
        }
        if (TeiNames.isInclude(in.name())) {
          isEmpty = false;
          amiss.passOverInclude(in.position());
        }
      }
    }
    return null;
  }

  private Element element() {
    QName name = in.name();
    Position position = in.position();
    long startTagEnd = in.tagEnd();
    List<Element.Attribute> attributes = in.attributes();
    List<Markup> children = new ArrayList<>();
    for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
      children.add(event == XMLStreamConstants.START_ELEMENT ? element() : in.leaf());
    }
    Element element = new Element(name, attributes, children, position);
    listener.accept(new Written(element, startTagEnd, in.tagEnd()));
    return element;
  }

  /** Warns of all that has been amiss, once the document has ended. */
  void warn(Warnings warnings) {
    if (isEmpty) {
      warnings.warn(
          new Position(file, 0, 0),
          "no entries: a dictionary has entry elements in no namespace, or in "
              + TeiNames.NAMESPACE);
    }
    amiss.warn(warnings);
  }
}
