package org.lexfactor.format.tei;

import java.util.ArrayList;
import java.util.List;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.GroupLengths;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.names.Escapes;

/** Gives the meaning of one entry whose pointers are resolved. */
final class NodeReader {
  /** What real corpora hold but has no one meaning. An editor can still leave it as it is. */
  static final class Ambiguity extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Element element;

    private Ambiguity(Element element, String problem) {
      super(problem, null, false, false);
      this.element = element;
    }

    Element element() {
      return element;
    }

    String problem() {
      return String.valueOf(getMessage());
    }
  }

  private final ListTypes lists;
  private final boolean asWritten;
  private final GroupLengths groupLengths = new GroupLengths();
  private int depth;
  private int disjunctionDepth;
  private int opaqueDepth;

  private NodeReader(ListTypes lists, boolean asWritten) {
    this.lists = lists;
    this.asWritten = asWritten;
  }

  static Node read(Element entry, ListTypes lists) throws Ambiguity {
    return new NodeReader(lists, false).node(entry);
  }

  /**
   * Leaves the alternations in sets and bags where they are. Disjunctions then come out in the
   * order of their {@code vAlt} elements, which is how an editor finds the one from the other.
   */
  static Node readAsWritten(Element entry) throws Ambiguity {
    return new NodeReader(ListTypes.DEFAULT, true).node(entry);
  }

  private Node node(Element value) throws Ambiguity {
    List<Term> terms = new ArrayList<>();
    value(value, terms);
    return new Node(terms);
  }

  private void value(Element value, List<Term> terms) throws Ambiguity {
    String literal = value.attribute("value");
    if (literal != null && literal.trim().isEmpty()) {
      if (value.is("symbol")) {
        empty(value);
        terms.add(new Text(""));
        return;
      }
      if (value.is("binary") || value.is("numeric")) {
        throw new Ambiguity(value, value + " needs a value attribute that is not empty");
      }
    }
    if (TeiNames.isOpaque(value)) {
      terms.add(opaque(value));
      return;
    }
    switch (value.kind()) {
      case "fs" -> structure(value, terms);
      case "symbol" -> types(empty(value).required("value"), terms);
      case "binary" -> terms.add(new Type(OpaqueValues.truth(empty(value), "value") ? "+" : "-"));
      case "string" -> terms.add(string(value));
      case "vLabel" -> {
        terms.add(new Tag(Escapes.unescape(value.required("name"))));
        content(value, terms);
      }
      case "vAlt" -> terms.add(disjunction(value));
      case "vColl" -> terms.addAll(list(value).terms());
      default -> throw value.error("expected a feature value, but found " + value);
    }
  }

  private void structure(Element fs, List<Term> terms) throws Ambiguity {
    String type = fs.attribute("type");
    if (type != null && !type.trim().isEmpty()) {
      types(type.trim(), terms);
    }
    for (Element f : elements(fs)) {
      if (!f.is("f")) {
        throw f.error("expected <f> in " + fs + ", but found " + f);
      }
      String name = f.required("name");
      if (name.equals(TeiNames.AND)) {
        content(f, terms);
      } else {
        descend(f);
        List<Term> value = new ArrayList<>();
        content(f, value);
        terms.add(new Feature(Escapes.unescape(name), new Node(value)));
        depth--;
      }
    }
  }

  /** Reads the one value, if any, of an {@code f} or a {@code vLabel}. */
  private void content(Element holder, List<Term> terms) throws Ambiguity {
    List<Element> values = holder.elements();
    boolean hasText = holder.hasText();
    if (values.size() + (hasText ? 1 : 0) > 1) {
      throw new Ambiguity(
          holder,
          holder.kind()
              + " "
              + holder.required("name")
              + " has several values; put them in a vColl for a list, or in a vAlt for a choice");
    }
    if (hasText) {
      terms.add(new Text(withoutLayout(holder.text())));
    } else if (!values.isEmpty()) {
      value(values.get(0), terms);
    }
  }

  // Bare text on a line of its own was put there by an editor; a string element keeps every space.
  private static String withoutLayout(String text) {
    String trimmed = text.trim();
    int start = text.indexOf(trimmed.charAt(0));
    int end = start + trimmed.length();
    return text.substring(
        text.lastIndexOf('\n', start) < 0 ? 0 : start,
        text.indexOf('\n', end) < 0 ? text.length() : end);
  }

  private static void types(String spelled, List<Term> terms) {
    for (String name : XmlNames.types(spelled)) {
      terms.add(new Type(name));
    }
  }

  private static Text string(Element string) throws Ambiguity {
    List<Element> markup = string.elements();
    if (!markup.isEmpty()) {
      throw new Ambiguity(
          markup.get(0), "a string holds " + markup.get(0) + "; write it as plain characters");
    }
    return new Text(string.text());
  }

  private Disjunction disjunction(Element vAlt) throws Ambiguity {
    if (++disjunctionDepth > Limits.DISJUNCTION_NESTING) {
      throw Limits.disjunctionsTooDeep(vAlt.position());
    }
    List<Element> disjuncts = elements(vAlt);
    if (disjuncts.isEmpty()) {
      throw vAlt.error(vAlt + " needs values to choose from");
    }
    String n = vAlt.attribute("n");
    String group = n == null || n.trim().isEmpty() ? null : Escapes.unescape(n.trim());
    if (group != null) {
      groupLengths.check(group, disjuncts.size(), vAlt.position());
    }
    Disjunction disjunction = new Disjunction(group, nodes(disjuncts));
    disjunctionDepth--;
    return disjunction;
  }

  private Node list(Element vColl) throws Ambiguity {
    int outer = depth;
    List<Node> items = new ArrayList<>();
    for (Element item : elements(vColl)) {
      descend(item);
      items.add(node(item));
    }
    depth = outer;
    return lists.build(items, lists.end());
  }

  private Term opaque(Element value) throws Ambiguity {
    if (++opaqueDepth > TeiLimits.OPAQUE_NESTING) {
      throw value.error(
          "the nesting of sets, bags, negations and merges is deeper than the limit of "
              + TeiLimits.OPAQUE_NESTING
              + " levels");
    }
    boolean atomic = value.is("numeric") || value.is("default");
    List<Node> members = nodes(elements(atomic ? empty(value) : value));
    opaqueDepth--;
    return asWritten
        ? OpaqueValues.of(value, members, lists)
        : OpaqueValues.multipliedOut(value, members, lists);
  }

  private List<Node> nodes(List<Element> values) throws Ambiguity {
    List<Node> nodes = new ArrayList<>(values.size());
    for (Element value : values) {
      nodes.add(node(value));
    }
    return nodes;
  }

  private static List<Element> elements(Element parent) {
    if (parent.hasText()) {
      throw parent.error(parent + " cannot hold text; a string belongs in <f> or <string>");
    }
    return parent.elements();
  }

  private static Element empty(Element element) {
    if (element.hasText() || !element.elements().isEmpty()) {
      throw element.error(element + " must be empty; only its attributes count");
    }
    return element;
  }

  private void descend(Element element) {
    if (++depth > Limits.NESTING) {
      throw Limits.tooDeep(element.position());
    }
  }
}
