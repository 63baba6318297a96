package org.lexfactor.format.tei;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Opaque;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.ListTypes;

/** Writes nodes as TEI values. What one element cannot say is conjoined by {@code _and}. */
final class ValuePrinter {
  private final XmlBuilder out;
  private final @Nullable ListTypes lists;
  private final boolean sorted;

  /** Cells of lists that turned out not to be closed, so that no list is walked twice. */
  private final Set<Node> openCells = Collections.newSetFromMap(new IdentityHashMap<>());

  private ValuePrinter(XmlBuilder out, @Nullable ListTypes lists, boolean sorted) {
    this.out = out;
    this.lists = lists;
    this.sorted = sorted;
  }

  static void entry(XmlBuilder out, String name, Node root, @Nullable ListTypes lists) {
    out.open("fs").attribute("n", XmlNames.entry(name));
    root(out, root, lists, List.of());
  }

  /** Finishes an entry's {@code fs}, whose start tag is open, with some comments at its end. */
  static void root(XmlBuilder out, Node root, @Nullable ListTypes lists, List<String> comments) {
    ValuePrinter printer = new ValuePrinter(out, lists, false);
    printer.structure(printer.terms(root), comments);
  }

  /** Spells a value with its terms sorted; as a member, such that a {@code vColl} may hold it. */
  static String normalForm(Node node, boolean member, ListTypes lists, Position position) {
    XmlBuilder out = new XmlBuilder(null, position);
    new ValuePrinter(out, lists, true).value(node, member);
    return out.toString();
  }

  private List<Term> terms(Node node) {
    List<Term> terms = new ArrayList<>(node.terms().size());
    for (Term term : node.terms()) {
      add(term, terms);
    }
    if (sorted) {
      terms.sort(Comparator.comparing(ValuePrinter::sortKey));
    }
    return terms;
  }

  /**
   * A {@code vAlt} needs two values. The one case of a group always holds, so its terms can stand
   * for it. But its types must stay apart from the node's own, and are given twice.
   */
  private static void add(Term term, List<Term> terms) {
    if (!(term instanceof Disjunction single) || single.disjuncts().size() > 1) {
      terms.add(term);
      return;
    }
    List<Term> types = new ArrayList<>();
    for (Term inner : single.disjuncts().get(0).terms()) {
      add(inner, inner instanceof Type ? types : terms);
    }
    if (!types.isEmpty()) {
      terms.add(new Disjunction(single.group(), Collections.nCopies(2, new Node(types))));
    }
  }

  private static String sortKey(Term term) {
    if (term instanceof Type type) {
      return "1" + type.name();
    } else if (term instanceof Tag tag) {
      return "2" + tag.name();
    } else if (term instanceof Feature feature) {
      return "3" + feature.name();
    } else if (term instanceof Text text) {
      return "4" + text.value();
    }
    return term instanceof Opaque opaque ? opaque.text() : "5";
  }

  private void value(Node node, boolean member) {
    List<Term> terms = terms(node);
    for (int i = 0; i < terms.size(); i++) {
      if (terms.get(i) instanceof Tag tag) {
        terms.remove(i);
        out.open("vLabel").attribute("name", XmlNames.word(tag.name()));
        if (!terms.isEmpty()) {
          untagged(new Node(terms), terms, false);
        }
        out.close("vLabel");
        return;
      }
    }
    untagged(node, terms, member);
  }

  private void untagged(Node node, List<Term> terms, boolean member) {
    List<Node> items = closedList(node);
    Term only = terms.size() == 1 ? terms.get(0) : null;
    if (items != null) {
      out.open("vColl").attribute("org", "list");
      values(items, true);
      out.close("vColl");
    } else if (only instanceof Type type && (type.name().equals("+") || type.name().equals("-"))) {
      out.open("binary").attribute("value", type.name().equals("+") ? "true" : "false");
      out.close("binary");
    } else if (areTypes(terms)) {
      out.open("symbol").attribute("value", types(terms)).close("symbol");
    } else if (only instanceof Text text) {
      out.open("string").text(text.value()).close("string");
    } else if (only instanceof Disjunction disjunction) {
      disjunction(disjunction);
    } else if (only instanceof Opaque opaque && (!member || TeiNames.isMember(opaque.kind()))) {
      if (opaque.kind().equals(Opaque.REGEX)) {
        throw out.error("only TDL can hold the pattern " + opaque.text(), Remedy.WRITE_TDL);
      }
      out.element(opaque.text());
    } else {
      out.open("fs");
      structure(terms, List.of());
    }
  }

  private @Nullable List<Node> closedList(Node node) {
    if (lists == null || openCells.contains(node)) {
      return null;
    }
    ListTypes.Items list = lists.items(node, false);
    if (lists.isEnd(list.tail(), false)) {
      return list.items();
    }
    Node cell = node;
    for (int i = 1; i < list.items().size(); i++) {
      cell = requireNonNull(valueOf(cell, lists.rest()));
      openCells.add(cell);
    }
    return null;
  }

  private static @Nullable Node valueOf(Node node, String name) {
    for (Term term : node.terms()) {
      if (term instanceof Feature feature && feature.name().equals(name)) {
        return feature.value();
      }
    }
    return null;
  }

  private void disjunction(Disjunction disjunction) {
    out.open("vAlt");
    if (disjunction.group() != null) {
      out.attribute("n", XmlNames.word(disjunction.group()));
    }
    values(disjunction.disjuncts(), false);
    out.close("vAlt");
  }

  private void values(List<Node> nodes, boolean members) {
    if (!nodes.isEmpty()) {
      out.indent(1);
      for (Node node : nodes) {
        out.newLine();
        value(node, members);
      }
      out.indent(-1).newLine();
    }
  }

  /** Finishes an {@code fs} whose start tag is open. */
  private void structure(List<Term> terms, List<String> comments) {
    String types = types(terms);
    if (!types.isEmpty()) {
      out.attribute("type", types);
    }
    if (!terms.isEmpty() && !areTypes(terms)) {
      out.indent(1);
      for (Term term : terms) {
        if (term instanceof Feature feature) {
          feature(XmlNames.feature(feature.name()), feature.value());
        } else if (!(term instanceof Type)) {
          feature(TeiNames.AND, Node.of(term));
        }
      }
      comments.forEach(comment -> out.newLine().element(comment));
      out.indent(-1).newLine();
    }
    out.close("fs");
  }

  private void feature(String name, Node value) {
    out.newLine().open("f").attribute("name", name);
    if (isShort(value)) {
      value(value, false);
    } else {
      values(List.of(value), false);
    }
    out.close("f");
  }

  private static boolean isShort(Node value) {
    for (Term term : value.terms()) {
      if (term instanceof Feature || term instanceof Disjunction) {
        return false;
      }
    }
    return true;
  }

  private static boolean areTypes(List<Term> terms) {
    for (Term term : terms) {
      if (!(term instanceof Type)) {
        return false;
      }
    }
    return !terms.isEmpty();
  }

  private static String types(List<Term> terms) {
    StringJoiner types = new StringJoiner("&");
    for (Term term : terms) {
      if (term instanceof Type type) {
        types.add(XmlNames.type(type.name()));
      }
    }
    return types.toString();
  }
}
