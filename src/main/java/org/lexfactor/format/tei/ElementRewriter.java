package org.lexfactor.format.tei;

import static java.util.Objects.requireNonNull;
import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tei.Element.Attribute;
import org.lexfactor.format.tei.Markup.Characters;
import org.lexfactor.format.tei.Markup.Remark;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.nodes.Revision;
import org.lexfactor.nodes.Revision.Cut;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Escapes;

/** Makes a revision in an entry's elements, keeping their comments, attributes and layout. */
final class ElementRewriter {
  private static final Characters NO_GAP = new Characters("");

  private final Revision revision;
  private final Iterator<Disjunction> disjunctions;

  private ElementRewriter(Entry entry, Revision revision) {
    this.revision = revision;
    this.disjunctions = Pins.inOrder(entry.root());
  }

  /** Revises the {@code fs} that the entry was read from, with every disjunction copied in. */
  static Element rewrite(Element fs, Entry entry, Revision revision, Warnings warnings) {
    Element rewritten = new ElementRewriter(entry, revision).withRevisedChildren(fs);
    Set<Attribute> lost = annotations(fs, new LinkedHashSet<>());
    lost.removeAll(annotations(rewritten, new LinkedHashSet<>()));
    if (!lost.isEmpty()) {
      Attribute first = lost.iterator().next();
      warnings.warn(
          entry.position(),
          entry.name()
              + ": repeated values were dropped, and with them attributes such as "
              + (XmlNames.qualified(first.name()) + "=\"" + first.value() + "\""));
    }
    return rewritten;
  }

  private static Set<Attribute> annotations(Element element, Set<Attribute> found) {
    for (Attribute attribute : element.attributes()) {
      if (isAnnotation(element, attribute)) {
        found.add(attribute);
      }
    }
    element.elements().forEach(child -> annotations(child, found));
    return found;
  }

  /** Tells whether an attribute is the user's own, and no part of what the element means. */
  private static boolean isAnnotation(Element element, Attribute attribute) {
    if (attribute.is("n")) {
      return !element.is("vAlt");
    }
    return !TeiNames.isLiteral(attribute)
        && !TeiNames.isPointer(attribute)
        && !attribute.is("org")
        && !attribute.name().getNamespaceURI().equals(XMLNS_ATTRIBUTE_NS_URI);
  }

  private Element withRevisedChildren(Element parent) {
    List<Markup> children = new ArrayList<>();
    Characters gap = NO_GAP;
    for (Markup child : parent.children()) {
      if (child instanceof Element element) {
        Element revised = revise(element, parent, gap, children);
        children.add(revised);
      } else {
        children.add(child);
      }
      gap = gapAfter(child);
    }
    return parent.with(parent.attributes(), children);
  }

  private static Characters gapAfter(Markup child) {
    return child instanceof Characters characters && characters.isBlank() ? characters : NO_GAP;
  }

  /** Returns what takes an element's place. Comments that lose theirs go to the siblings before. */
  private Element revise(Element element, Element parent, Characters gap, List<Markup> siblings) {
    if (!element.holdsLocalName() || TeiNames.isOpaque(element)) {
      return element;
    }
    Disjunction disjunction = element.is("vAlt") ? disjunctions.next() : null;
    Element revised = withRevisedChildren(element);
    if (element.is("vLabel")) {
      String tag = Escapes.unescape(element.required("name"));
      return revision.tag(tag).equals(tag) ? revised : named(revised, "name", revision.tag(tag));
    }
    Cut cut = disjunction == null ? null : revision.cut(disjunction);
    if (cut == null) {
      return revised;
    }
    if (cut.dissolved()) {
      return dissolve(revised, cut.kept().get(0), parent, gap, siblings);
    }
    boolean renamed = !Objects.equals(requireNonNull(disjunction).group(), cut.group());
    return keep(renamed ? named(revised, "n", cut.group()) : revised, cut);
  }

  private static Element named(Element element, String attribute, @Nullable String name) {
    List<Attribute> attributes = new ArrayList<>(element.attributes());
    int index = 0;
    while (index < attributes.size() && !attributes.get(index).is(attribute)) {
      index++;
    }
    attributes.removeIf(old -> old.is(attribute));
    if (name != null) {
      attributes.add(index, new Attribute(new QName(attribute), XmlNames.word(name)));
    }
    return element.with(attributes, element.children());
  }

  /** Leaves out the disjuncts that go, each with the white space before it. */
  private static Element keep(Element vAlt, Cut cut) {
    List<Markup> children = new ArrayList<>();
    Characters gap = NO_GAP;
    int position = 0;
    int kept = 0;
    for (Markup child : vAlt.children()) {
      if (child instanceof Characters characters) {
        gap = new Characters(gap.text() + characters.text());
        continue;
      }
      List<Markup> staying = new ArrayList<>(List.of(child));
      if (child instanceof Element disjunct) {
        if (kept == cut.kept().length() || cut.kept().get(kept) != position) {
          staying = remarks(disjunct, new ArrayList<>());
        } else if (++kept == 1 && cut.kept().length() == 1) {
          // A vAlt needs two values.
          staying.add(withoutRemarks(Pointers.withoutIds(disjunct)));
        }
        position++;
      }
      for (Markup markup : staying) {
        children.add(gap);
        children.add(markup);
      }
      gap = NO_GAP;
    }
    children.add(gap);
    return vAlt.with(vAlt.attributes(), children);
  }

  private static Element dissolve(
      Element vAlt, int kept, Element parent, Characters gap, List<Markup> siblings) {
    List<Markup> remarks = new ArrayList<>();
    int position = 0;
    for (Markup child : vAlt.children()) {
      if (!(child instanceof Element) || position++ != kept) {
        remarks(child, remarks);
      }
    }
    for (Markup remark : remarks) {
      siblings.add(remark);
      siblings.add(gap);
    }
    Element value = vAlt.elements().get(kept).moved();
    List<Attribute> inherited = new ArrayList<>(vAlt.attributes());
    inherited.removeIf(attribute -> !isAnnotation(vAlt, attribute));
    List<Attribute> all = new ArrayList<>(value.attributes());
    all.addAll(inherited);
    boolean clash = all.stream().map(Attribute::name).distinct().count() < all.size();
    if (clash || (parent.is("vColl") && !TeiNames.isMember(value.kind()))) {
      return vAlt.sibling("fs", inherited, List.of(vAlt.conjunct(List.of(value))));
    }
    return value.with(all, value.children());
  }

  private static List<Markup> remarks(Markup markup, List<Markup> found) {
    if (markup instanceof Remark) {
      found.add(markup);
    } else if (markup instanceof Element element) {
      element.children().forEach(child -> remarks(child, found));
    }
    return found;
  }

  private static Element withoutRemarks(Element element) {
    List<Markup> children = new ArrayList<>(element.children());
    children.removeIf(Remark.class::isInstance);
    children.replaceAll(child -> child instanceof Element inner ? withoutRemarks(inner) : child);
    return element.with(element.attributes(), children);
  }
}
