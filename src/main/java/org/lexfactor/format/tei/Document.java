package org.lexfactor.format.tei;

import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.google.common.base.CharMatcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Statement;
import org.lexfactor.format.tei.Element.Attribute;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.support.names.Escapes;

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

  /**
   * A feature or value that has an id.
   *
   * @param scope that of the outermost {@code fs} which it is or stands in, if there is one
   */
  record Target(Element element, @Nullable String scope) {}

  private final XmlScanner in;
  private final Deque<Site> waiting = new ArrayDeque<>();
  private final Deque<Statement.Note> notes = new ArrayDeque<>();
  private final Map<String, Target> targets = new HashMap<>();
  private final Map<String, Position> repeatedIds = new HashMap<>();
  private final Set<String> followedIds = new HashSet<>();
  private final Prefixes prefixes = new Prefixes();
  private final Mentions mentions = new Mentions();
  private final boolean countsPointers;
  private final Set<String> kinds = new HashSet<>();
  private String documentation = "";
  private int entries;
  private int openDeclarations;
  private int openHeaders;
  private @Nullable String scope;
  private boolean ended;
  private boolean hasIncludes;

  /**
   * Starts to read.
   *
   * @param countsPointers whether {@link #copies} and {@link #isMentioned} will be asked
   */
  Document(String file, CountedText source, boolean countsPointers) {
    this.in = new XmlScanner(file, source);
    this.countsPointers = countsPointers;
  }

  @Nullable Site next() {
    while (waiting.isEmpty() && !ended) {
      advance();
    }
    return waiting.poll();
  }

  /** Returns the next of the notes that it has passed. */
  Statement.@Nullable Note nextNote() {
    return notes.poll();
  }

  /** Tells whether it has met one of some elements outside its features and values. */
  boolean hasSeen(Set<String> some) {
    return !Collections.disjoint(kinds, some);
  }

  boolean hasSeenIncludes() {
    return hasIncludes;
  }

  /** Returns the feature or value with this id, or null if the whole document has none. */
  @Nullable Target target(String id) {
    while (!targets.containsKey(id) && !ended) {
      advance();
    }
    followedIds.add(id);
    refuseIfAmbiguous(id);
    return targets.get(id);
  }

  /** Returns the whole pointer that one with a prefix stands for here; null if none is defined. */
  @Nullable String expand(String pointer, Position position) {
    while (openHeaders > 0) {
      advance();
    }
    String whole = prefixes.expand(pointer, position);
    while (whole == null && !ended) {
      int known = prefixes.size();
      advance();
      whole = prefixes.size() > known ? prefixes.expand(pointer, position) : null;
    }
    return whole;
  }

  /** Returns the prefixes of the whole document. */
  Prefixes prefixes() {
    finish();
    return prefixes;
  }

  /** Returns how many pointers in the whole document ask for a copy of this element. */
  int copies(String id) {
    finish();
    return mentions.copies(id);
  }

  /** Tells whether any other attribute in the whole document, such as {@code ana}, points here. */
  boolean isMentioned(String id) {
    finish();
    return mentions.isMentioned(id);
  }

  private void finish() {
    while (!ended) {
      advance();
    }
  }

  private void advance() {
    switch (in.next()) {
      case START_ELEMENT -> open();
      case END_ELEMENT -> {
        documentation = "";
        String kind = TeiNames.kind(in.name());
        openDeclarations -= holdsNoEntries(kind) ? 1 : 0;
        openHeaders -= kind.equals("teiHeader") ? 1 : 0;
        prefixes.leave(kind, in.position());
      }
      case COMMENT -> keepIfNote();
      case END_DOCUMENT -> {
        ended = true;
        mentions.settle(prefixes);
      }
      default -> {}
    }
  }

  private void keepIfNote() {
    if (in.text().startsWith(Statement.Note.MARK)) {
      String text = in.text().substring(Statement.Note.MARK.length());
      notes.add(
          new Statement.Note(
              CharMatcher.whitespace().trimAndCollapseFrom(text, ' '), in.position()));
    }
  }

  private void open() {
    String kind = TeiNames.kind(in.name());
    List<Attribute> attributes = attributes();
    kinds.add(kind);
    hasIncludes |= TeiNames.isInclude(in.name());
    if (kind.equals("f") || TeiNames.isValue(kind)) {
      element(attributes, openDeclarations == 0, null);
      documentation = "";
    } else if (kind.equals("note") && attributes.contains(docstringType())) {
      documentation = element(attributes, openDeclarations == 0, null).text();
    } else {
      documentation = "";
      openDeclarations += holdsNoEntries(kind) ? 1 : 0;
      openHeaders += kind.equals("teiHeader") ? 1 : 0;
      prefixes.enter(kind, in.position());
      if (kind.equals("prefixDef")) {
        prefixes.define(new Element(in.name(), attributes, List.of(), in.position()));
      }
    }
  }

  private static Attribute docstringType() {
    return new Attribute(new QName("type"), TeiNames.DOCSTRING);
  }

  private static boolean holdsNoEntries(String kind) {
    return kind.equals("fsdDecl") || kind.equals("fsDecl") || kind.equals("fLib");
  }

  /** Reads the element that has just begun, and queues the entries in it. */
  private Element element(
      List<Attribute> attributes, boolean findsEntries, @Nullable Enclosure enclosure) {
    QName name = in.name();
    Position position = in.position();
    String kind = TeiNames.kind(name);
    String outerScope = scope;
    if (outerScope == null && kind.equals("fs")) {
      scope = Labels.scope(Element.id(attributes), position);
    }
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
    if (id != null && targets.putIfAbsent(id, new Target(element, scope)) != null) {
      repeatedIds.putIfAbsent(id, position);
      refuseIfAmbiguous(id);
    }
    scope = outerScope;
    return element;
  }

  private static @Nullable Enclosure enclose(
      List<Attribute> attributes, @Nullable Enclosure outer) {
    String id = Element.id(attributes);
    return id == null ? outer : new Enclosure(id, outer);
  }

  private List<Markup> children(boolean findsEntries, @Nullable Enclosure enclosure) {
    List<Markup> children = new ArrayList<>();
    for (int event = in.next(); event != END_ELEMENT; event = in.next()) {
      if (event == COMMENT) {
        keepIfNote();
      }
      children.add(
          event == START_ELEMENT ? element(attributes(), findsEntries, enclosure) : in.leaf());
    }
    return children;
  }

  private List<Attribute> attributes() {
    List<Attribute> attributes = in.attributes();
    if (countsPointers) {
      attributes.forEach(mentions::note);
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
