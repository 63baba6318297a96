package org.lexfactor.format.tei;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tei.Document.Enclosure;
import org.lexfactor.format.tei.Document.Site;
import org.lexfactor.format.tei.Element.Attribute;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.nodes.Nodes;

/** The disjunctions of an entry that must stay as they are, since others point in or near them. */
final class Pins {
  private final Document document;
  private final Site site;
  private final Set<String> ownIds = new HashSet<>();
  private final Mentions own = new Mentions();
  private final Set<Disjunction> pinned = Collections.newSetFromMap(new IdentityHashMap<>());
  private String reason = "";

  Pins(Document document, Site site) {
    this.document = document;
    this.site = site;
    survey(site.fs());
  }

  private void survey(Element element) {
    for (Attribute attribute : element.attributes()) {
      if (attribute.isId()) {
        ownIds.add(attribute.value().trim());
      } else if (TeiNames.isPointer(attribute)) {
        own.note(attribute);
      }
    }
    for (Element child : element.elements()) {
      if (child.holdsId() || child.holdsPointer()) {
        survey(child);
      }
    }
  }

  /** Returns a node's disjunctions in the order of the {@code vAlt} elements it was read from. */
  static Iterator<Disjunction> inOrder(Node root) {
    return Nodes.all(Disjunction.class, root).iterator();
  }

  /** Tells whether the element with this id is part of the entry. */
  boolean owns(String id) {
    return ownIds.contains(id);
  }

  /** Finds the pins, in the entry with every disjunction copied in, and in what it was read as. */
  void place(Element fs, Node root) {
    Iterator<Disjunction> disjunctions = inOrder(root);
    if (!disjunctions.hasNext()) {
      return;
    }
    String whole = site.isInEntity() ? "it is part of an entity" : copiedWhole();
    for (Element child : fs.elements()) {
      visit(child, whole, disjunctions);
    }
  }

  // A mere mention of the whole entry, as by ana, holds nothing back: the entry keeps its meaning.
  private @Nullable String copiedWhole() {
    String id = site.fs().id();
    if (id != null && document.copies(id) > 0) {
      return pointerTo(id);
    }
    for (Enclosure around = site.enclosure(); around != null; around = around.outer()) {
      if (document.copies(around.id()) > 0) {
        return pointerTo(around.id());
      }
    }
    return null;
  }

  /**
   * Pins at and below an element.
   *
   * @param around why an element around this one must stay, if one must
   * @return why this element or one in it must stay, if one must
   */
  private @Nullable String visit(
      Element element, @Nullable String around, Iterator<Disjunction> disjunctions) {
    Disjunction disjunction =
        element.is("vAlt") && disjunctions.hasNext() ? disjunctions.next() : null;
    String id = element.id();
    String here = around == null && id != null && isTarget(id) ? pointerTo(id) : around;
    String cause = here;
    Iterator<Disjunction> inner =
        TeiNames.isOpaque(element) ? Collections.emptyIterator() : disjunctions;
    for (Element child : element.elements()) {
      String below = visit(child, here, inner);
      cause = cause == null ? below : cause;
    }
    if (disjunction != null && cause != null) {
      pinned.add(disjunction);
      reason = reason.isEmpty() ? cause : reason;
    }
    return cause;
  }

  private boolean isTarget(String id) {
    own.settle(document.prefixes());
    return document.isMentioned(id) || document.copies(id) > own.copies(id);
  }

  private static String pointerTo(String id) {
    return "something points to #" + id + ", so the groups in and around it are left alone";
  }

  boolean holds(Disjunction disjunction) {
    return pinned.contains(disjunction);
  }

  boolean holdAny() {
    return !pinned.isEmpty();
  }

  /** Says why the first pin is there. */
  String reason() {
    return reason;
  }
}
