package org.lexfactor.format.tei;

import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE;
import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.stax.WstxInputFactory;
import com.google.common.base.Strings;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamLocation2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tei.Element.Attribute;
import org.lexfactor.format.tei.Markup.Characters;
import org.lexfactor.format.tei.Markup.Remark;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Quantity;

/** Woodstox, shut off from everything outside the document, with our limits and our errors. */
final class XmlScanner {
  private static final int SHARED_STRINGS = 1 << 16;

  /** What an event counts as beside its text, so that entities cannot multiply empty elements. */
  private static final int EVENT_LENGTH = 12;

  private final String file;
  private final CountedText source;
  private final Map<String, String> strings = new HashMap<>();
  private final Map<QName, QName> names = new HashMap<>();
  private final XMLStreamReader2 in;
  private long expanded;

  XmlScanner(String file, CountedText source) {
    this.file = file;
    this.source = source;
    try {
      in = (XMLStreamReader2) factory().createXMLStreamReader(source);
    } catch (XMLStreamException e) {
      throw new LexiconException(position(e.getLocation()), explain(e));
    }
  }

  private static WstxInputFactory factory() {
    WstxInputFactory factory = new WstxInputFactory();
    ReaderConfig config = factory.getConfig();
    config.doSupportExternalEntities(false);
    config.setDtdResolver((publicId, systemId, base, name) -> new StringReader(""));
    config.doCacheDTDs(false);
    config.doParseLazily(false);
    config.setMaxElementDepth(Integer.MAX_VALUE);
    config.setMaxAttributeSize(TeiLimits.ATTRIBUTE);
    config.setMaxEntityCount(TeiLimits.ENTITY_REFERENCES);
    config.setMaxEntityDepth(TeiLimits.ENTITY_NESTING);
    return factory;
  }

  /** Moves to the next event, and returns its type. */
  int next() {
    int event;
    try {
      event = in.hasNext() ? in.next() : END_DOCUMENT;
    } catch (XMLStreamException e) {
      if (source.isBlank()) {
        return END_DOCUMENT;
      }
      Location here = in.getLocationInfo().getCurrentLocation();
      throw new LexiconException(
          position(e.getLocation() == null ? here : e.getLocation()), explain(e));
    }
    switch (event) {
      case CHARACTERS, CDATA, SPACE, COMMENT -> expand(EVENT_LENGTH + in.getTextLength());
      case PROCESSING_INSTRUCTION -> expand(EVENT_LENGTH + in.getPIData().length());
      case START_ELEMENT -> {
        expand(EVENT_LENGTH);
        if (in.getDepth() > TeiLimits.ELEMENT_NESTING) {
          throw Limits.tooDeep(position());
        }
      }
      default -> {}
    }
    return event;
  }

  private void expand(int length) {
    expanded += length;
    if (expanded > TeiLimits.EXPANDED + TeiLimits.GROWTH * source.count()) {
      throw new LexiconException(
          position(),
          "entities expand past the limit of "
              + TeiLimits.GROWTH
              + " times the document's size plus "
              + Quantity.of(TeiLimits.EXPANDED)
              + " characters");
    }
  }

  // Woodstox tells its errors apart by their wording alone.
  private static String explain(XMLStreamException e) {
    String message = Strings.nullToEmpty(e.getMessage()).lines().findFirst().orElse("");
    if (message.contains("external entity") || message.contains("external parsed entity")) {
      return "external entity"
          + quotedName(message)
          + " is not read: nothing outside the document ever is; put its text in the document";
    }
    if (message.startsWith("Undeclared general entity")) {
      return "entity"
          + quotedName(message)
          + " is not declared in the document, and an external DTD is never read";
    }
    if (message.startsWith("Maximum entity expansion count")) {
      return "entities expand past the limit of "
          + Quantity.of(TeiLimits.ENTITY_REFERENCES)
          + " references";
    }
    if (message.startsWith("Maximum entity expansion depth")) {
      return "entities nest deeper than the limit of " + TeiLimits.ENTITY_NESTING + " levels";
    }
    if (message.startsWith("Maximum attribute size")) {
      return "an attribute is past the limit of "
          + Quantity.of(TeiLimits.ATTRIBUTE)
          + " characters";
    }
    if (message.contains("URISyntaxException")) {
      return "the DOCTYPE's address is no URI; write a space in it as %20, or leave it out";
    }
    return "bad XML: " + message;
  }

  private static String quotedName(String message) {
    int start = message.indexOf('"');
    int end = message.indexOf('"', start + 1);
    return end < 0 ? "" : " " + message.substring(start + 1, end);
  }

  /** Returns where the event begins; inside an entity, where that is used. */
  Position position() {
    return position(in.getLocation());
  }

  private Position position(@Nullable Location location) {
    if (location == null) {
      return new Position(file, 1, 1);
    }
    Location outermost = location;
    while (outermost instanceof XMLStreamLocation2 nested && nested.getContext() != null) {
      outermost = nested.getContext();
    }
    return new Position(
        file, Math.max(outermost.getLineNumber(), 1), Math.max(outermost.getColumnNumber(), 1));
  }

  /** Returns the offset after the current tag, or -1 if that is part of an entity. */
  long tagEnd() {
    try {
      boolean inEntity = in.getLocationInfo().getCurrentLocation().getContext() != null;
      return inEntity ? -1 : in.getLocationInfo().getEndingCharOffset();
    } catch (XMLStreamException e) {
      throw new LexiconException(position(), explain(e));
    }
  }

  QName name() {
    return shared(in.getName());
  }

  NamespaceContext namespaces() {
    return in.getNonTransientNamespaceContext();
  }

  /** Returns the namespace declarations and attributes of a start tag. */
  List<Attribute> attributes() {
    List<Attribute> attributes = new ArrayList<>(in.getNamespaceCount() + in.getAttributeCount());
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      String prefix = Strings.nullToEmpty(in.getNamespacePrefix(i));
      QName name =
          prefix.isEmpty()
              ? new QName(XMLNS_ATTRIBUTE_NS_URI, XMLNS_ATTRIBUTE)
              : new QName(XMLNS_ATTRIBUTE_NS_URI, prefix, XMLNS_ATTRIBUTE);
      attributes.add(new Attribute(name, Strings.nullToEmpty(in.getNamespaceURI(i))));
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      String value = in.getAttributeValue(i);
      expand(value.length());
      attributes.add(new Attribute(shared(in.getAttributeName(i)), shared(value)));
    }
    return attributes;
  }

  /** Returns the current text, comment or processing instruction. */
  Markup leaf() {
    return switch (in.getEventType()) {
      case COMMENT -> new Remark("<!--" + in.getText() + "-->");
      case PROCESSING_INSTRUCTION -> {
        String data = in.getPIData();
        yield new Remark("<?" + in.getPITarget() + (data.isEmpty() ? "" : " " + data) + "?>");
      }
      default -> new Characters(shared(in.getText()));
    };
  }

  String text() {
    return in.getText();
  }

  // A lexicon repeats a few names without end; sharing them halves what its entries take.
  private String shared(String text) {
    if (strings.size() > SHARED_STRINGS) {
      strings.clear();
    }
    String known = text.length() > 128 ? null : strings.putIfAbsent(text, text);
    return known == null ? text : known;
  }

  private QName shared(QName name) {
    QName known = names.putIfAbsent(name, name);
    return known != null && known.getPrefix().equals(name.getPrefix()) ? known : name;
  }
}
