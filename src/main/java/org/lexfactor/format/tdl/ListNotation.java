package org.lexfactor.format.tdl;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.names.Names;

/**
 * Finds the terms that list notation can spell. What was read from notation is always written so,
 * since a grammar may give it other types than the default ones.
 */
final class ListNotation {
  /** How a list ends. */
  enum End {
    CLOSED,
    OPEN,
    DOTTED,
    DIFFERENCE
  }

  /** A list, and how many terms it stands for. */
  record Match(List<Node> items, Node tail, End end, int terms) {}

  private record Pair(Node first, Node second) {}

  private final Entry entry;
  private final ListTypes lists;
  private final boolean byName;
  private final Supplier<Multiset<Term>> tags = Suppliers.memoize(this::countTags);

  /** With list types, also spells terms that merely have their names. */
  ListNotation(Entry entry, @Nullable ListTypes lists) {
    this.entry = entry;
    this.lists = lists == null ? ListTypes.DEFAULT : lists;
    this.byName = lists != null;
  }

  @Nullable Match at(List<Term> terms, int index) {
    Term term = terms.get(index);
    if (is(term, lists.nil())) {
      return new Match(List.of(), Node.EMPTY, End.CLOSED, 1);
    }
    if (ListTypes.isFromNotation(term) && is(term, lists.list())) {
      return new Match(List.of(), Node.EMPTY, End.OPEN, 1);
    }
    Pair cell = pair(terms, index, lists.cons(), lists.first(), lists.rest());
    if (cell != null) {
      List<Node> items = new ArrayList<>(List.of(cell.first));
      Node tail = addItems(cell.second, items);
      End end =
          isOnly(tail, lists.nil())
              ? End.CLOSED
              : isOnly(tail, lists.list()) ? End.OPEN : End.DOTTED;
      return new Match(items, tail, end, 3);
    }
    Pair ends = pair(terms, index, lists.diffList(), lists.front(), lists.last());
    if (ends != null
        && ends.second.terms().size() == 1
        && ends.second.terms().get(0) instanceof Tag last) {
      List<Node> items = new ArrayList<>();
      if (addItems(ends.first, items).terms().equals(List.of(last))
          && tags.get().count(last) == 2) {
        return new Match(items, Node.EMPTY, End.DIFFERENCE, 3);
      }
    }
    return null;
  }

  /** Adds the items of a list, and returns what follows them. */
  private Node addItems(Node list, List<Node> items) {
    Node tail = list;
    while (tail.terms().size() == 3) {
      Pair cell = pair(tail.terms(), 0, lists.cons(), lists.first(), lists.rest());
      if (cell == null) {
        break;
      }
      items.add(cell.first);
      tail = cell.second;
    }
    return tail;
  }

  /** Returns the values of two features that follow a type, in either order. */
  private @Nullable Pair pair(
      List<Term> terms, int index, String type, String first, String second) {
    if (index + 2 < terms.size()
        && is(terms.get(index), type)
        && terms.get(index + 1) instanceof Feature a
        && terms.get(index + 2) instanceof Feature b) {
      if (same(a.name(), first) && same(b.name(), second)) {
        return new Pair(a.value(), b.value());
      }
      if (same(b.name(), first) && same(a.name(), second)) {
        return new Pair(b.value(), a.value());
      }
    }
    return null;
  }

  private boolean isOnly(Node node, String type) {
    return node.terms().size() == 1 && is(node.terms().get(0), type);
  }

  private boolean is(Term term, String name) {
    return term instanceof Type type
        && same(type.name(), name)
        && (byName ? !ListTypes.isWrittenOut(type) : ListTypes.isFromNotation(type));
  }

  private boolean same(String a, String b) {
    return Names.same(a, b, entry.ignoresCase());
  }

  private Multiset<Term> countTags() {
    return HashMultiset.create(Nodes.all(Tag.class, entry.root()));
  }
}
