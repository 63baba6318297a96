package org.lexfactor.format.tei;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Escapes;
import org.lexfactor.format.tei.Element.Attribute;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;

/**
 * The entries of an XML document, and what its pointers can reach. It reads no further than it must
 * to answer, and remembers only features and values that have an {@code xml:id}.
 */
final class Document {
  /**
   * An outermost {@code fs}.
   *
   * @param number its place among the entries, from 1
   * @param namespaces the prefixes in force at it
   * @param startTagEnd the offset after its start tag, or -1 if it is part of an entity
   * @param end the offset after its end tag
   * @param enclosure the innermost element around it that can be pointed to
   */
  record Site(
      Element fs,
      int number,
      String documentation,
      NamespaceContext namespaces,
      long startTagEnd,
      long end,
      @Nullable Enclosure enclosure) {
    String name() {
      String n = fs.attribute("n");
      String id = fs.id();
      if (n != null && !n.isEmpty()) {
        return Escapes.unescape(n);
      }
      return id != null && !id.isEmpty() ? id : "entry" + number;
    }

    boolean isInEntity() {
      return startTagEnd < 0;
    }

    Entry entry(Node root) {
      return Entry.of(name(), root).withPosition(fs.position()).withDocumentation(documentation);
    }
  }

  /** The id of a feature or value that is no part of an entry, and of the next such around it. */
  record Enclosure(String id, @Nullable Enclosure outer) {}

  private final XmlScanner in;
  private final Deque<Site> waiting = new ArrayDeque<>();
  private final Map<String, Element> targets = new HashMap<>();
  private final Map<String, Position> repeatedIds = new HashMap<>();
  private final Set<String> followedIds = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();
  private final Set<String> mentions = new HashSet<>();
  private final boolean countsPointers;
  private String documentation = "";
  private int entries;
  private int openDeclarations;
  private boolean ended;

  /**
   * Starts to read.
   *
   * @param countsPointers whether {@link #copies} and {@link #isMentioned} will be asked
   */
  Document(String file, Source source, boolean countsPointers) {
    this.in = new XmlScanner(file, source);
    this.countsPointers = countsPointers;
  }

  @Nullable Site next() {
    while (waiting.isEmpty() && !ended) {
      advance();
    }
    return waiting.poll();
  }

  /** Returns the feature or value with this id, or null if the whole document has none. */
  @Nullable Element target(String id) {
    while (!targets.containsKey(id) && !ended) {
      advance();
    }
    followedIds.add(id);
    refuseIfAmbiguous(id);
    return targets.get(id);
  }

  /** Returns how many pointers in the whole document ask for a copy of this element. */
  int copies(String id) {
    finish();
    return copies.getOrDefault(id, 0);
  }

  /** Tells whether any other attribute in the whole document, such as {@code ana}, points here. */
  boolean isMentioned(String id) {
    finish();
    return mentions.contains(id);
  }

  private void finish() {
    while (!ended) {
      advance();
    }
  }

  /** Returns the ids that the pointers in an attribute end in. */
  static List<String> ids(Attribute attribute) {
    List<String> ids = new ArrayList<>();
    for (StringTokenizer pointers = new StringTokenizer(attribute.value());
        pointers.hasMoreTokens(); ) {
      String pointer = pointers.nextToken();
      if (pointer.contains("#")) {
        ids.add(id(pointer));
      }
    }
    return ids;
  }

  static String id(String pointer) {
    String fragment = pointer.substring(pointer.indexOf('#') + 1);
    try {
      return fragment.contains("%") ? URLDecoder.decode(fragment, UTF_8) : fragment;
    } catch (IllegalArgumentException notPercentEncoded) {
      return fragment;
    }
  }

  private void advance() {
    switch (in.next()) {
      case START_ELEMENT -> open();
      case END_ELEMENT -> {
        documentation = "";
        openDeclarations -= holdsNoEntries(Vocabulary.kind(in.name())) ? 1 : 0;
      }
      case END_DOCUMENT -> ended = true;
      default -> {}
    }
  }

  private void open() {
    String kind = Vocabulary.kind(in.name());
    List<Attribute> attributes = attributes();
    if (kind.equals("f") || Vocabulary.isValue(kind)) {
      element(attributes, openDeclarations == 0, null);
      documentation = "";
    } else if (kind.equals("note") && attributes.contains(docstringType())) {
      documentation = element(attributes, openDeclarations == 0, null).text();
    } else {
      documentation = "";
      openDeclarations += holdsNoEntries(kind) ? 1 : 0;
    }
  }

  private static Attribute docstringType() {
    return new Attribute(new QName("type"), Vocabulary.DOCSTRING);
  }

  private static boolean holdsNoEntries(String kind) {
    return kind.equals("fsdDecl") || kind.equals("fsDecl") || kind.equals("fLib");
  }

  /** Reads the element that has just begun, and queues the entries in it. */
  private Element element(
      List<Attribute> attributes, boolean findsEntries, @Nullable Enclosure enclosure) {
    QName name = in.name();
    Position position = in.position();
    String kind = Vocabulary.kind(name);
    Element element;
    if (findsEntries && kind.equals("fs")) {
      NamespaceContext namespaces = in.namespaces();
      long startTagEnd = in.tagEnd();
      element = new Element(name, attributes, children(false, null), position);
      waiting.add(
          new Site(
              element, ++entries, documentation, namespaces, startTagEnd, in.tagEnd(), enclosure));
    } else {
      boolean inside = findsEntries && !holdsNoEntries(kind);
      List<Markup> children = children(inside, inside ? enclose(attributes, enclosure) : null);
      element = new Element(name, attributes, children, position);
    }
    String id = element.id();
    if (id != null && targets.putIfAbsent(id, element) != null) {
      repeatedIds.putIfAbsent(id, position);
      refuseIfAmbiguous(id);
    }
    return element;
  }

  private static @Nullable Enclosure enclose(
      List<Attribute> attributes, @Nullable Enclosure outer) {
    for (Attribute attribute : attributes) {
      if (attribute.isId()) {
        return new Enclosure(attribute.value().trim(), outer);
      }
    }
    return outer;
  }

  private List<Markup> children(boolean findsEntries, @Nullable Enclosure enclosure) {
    List<Markup> children = new ArrayList<>();
    for (int event = in.next(); event != END_ELEMENT; event = in.next()) {
      children.add(
          event == START_ELEMENT ? element(attributes(), findsEntries, enclosure) : in.leaf());
    }
    return children;
  }

  private List<Attribute> attributes() {
    List<Attribute> attributes = in.attributes();
    if (countsPointers) {
      for (Attribute attribute : attributes) {
        if (Vocabulary.isPointer(attribute)) {
          ids(attribute).forEach(id -> copies.merge(id, 1, Integer::sum));
        } else if (!Vocabulary.isLiteral(attribute) && attribute.value().contains("#")) {
          mentions.addAll(ids(attribute));
        }
      }
    }
    return attributes;
  }

  // An id that stands twice does no harm until something points to it.
  private void refuseIfAmbiguous(String id) {
    Position second = repeatedIds.get(id);
    if (second != null && followedIds.contains(id)) {
      throw new LexiconException(
          second, "a second element has the xml:id " + id + ", so #" + id + " is ambiguous");
    }
  }
}
