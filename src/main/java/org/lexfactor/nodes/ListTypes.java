package org.lexfactor.nodes;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.names.Names;

/**
 * The types and features that list notation stands for.
 *
 * @param front the feature for the items of a difference list
 * @param last the feature for its end
 */
public record ListTypes(
    String list,
    String cons,
    String nil,
    String diffList,
    String first,
    String rest,
    String front,
    String last) {
  public static final ListTypes DEFAULT =
      new ListTypes("list", "cons", "null", "diff-list", "FIRST", "REST");

  /** The very objects that readers put for notation, so that a writer can tell them from names. */
  private static final Map<String, Type> NOTATION =
      Maps.toMap(List.of(DEFAULT.list, DEFAULT.cons, DEFAULT.nil, DEFAULT.diffList), Type::new);

  /** Likewise, the objects that TDL's reader puts for these names where they are written out. */
  private static final Map<String, Type> WRITTEN_OUT = Maps.toMap(NOTATION.keySet(), Type::new);

  /** A list's items, and the node that follows the last of them. */
  public record Items(List<Node> items, Node tail) {}

  /** Takes the usual features for a difference list. */
  public ListTypes(
      String list, String cons, String nil, String diffList, String first, String rest) {
    this(list, cons, nil, diffList, first, rest, "LIST", "LAST");
  }

  /** Returns the node for these items followed by the tail. */
  public Node build(List<Node> items, Node tail) {
    Type type = notation(cons);
    Node node = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      node = Node.of(type, new Feature(first, items.get(i)), new Feature(rest, node));
    }
    return node;
  }

  /** Returns the node for a difference list of these items, which ends in the tag. */
  public Node difference(List<Node> items, Tag tag) {
    Node end = Node.of(tag);
    return Node.of(
        notation(diffList), new Feature(front, build(items, end)), new Feature(last, end));
  }

  private static Type notation(String name) {
    return Objects.requireNonNullElseGet(NOTATION.get(name), () -> new Type(name));
  }

  /** Tells whether a term is a default list type that notation stood for, and not its name. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isFromNotation(Term term) {
    return term instanceof Type type && NOTATION.get(type.name()) == type;
  }

  /** Returns the type for a name in TDL, which no writer will turn into notation. */
  public static Type writtenOut(String name) {
    return Objects.requireNonNullElseGet(WRITTEN_OUT.get(name), () -> new Type(name));
  }

  @SuppressWarnings("ReferenceEquality")
  public static boolean isWrittenOut(Type type) {
    return WRITTEN_OUT.get(type.name()) == type;
  }

  /** Returns the node that ends a closed list. */
  public Node end() {
    return Node.of(notation(nil));
  }

  /** Returns the node that ends an open list. */
  public Node openEnd() {
    return Node.of(notation(list));
  }

  /**
   * Takes off items for as long as a node is exactly what {@link #build} makes. Any other node is
   * the tail of a list with no items.
   */
  public Items items(Node node, boolean ignoreCase) {
    List<Node> items = new ArrayList<>();
    Node tail = node;
    while (tail.terms().size() == 3) {
      boolean typed = false;
      Node item = null;
      Node next = null;
      for (Term term : tail.terms()) {
        if (term instanceof Type type) {
          typed = Names.same(type.name(), cons, ignoreCase);
        } else if (term instanceof Feature feature
            && Names.same(feature.name(), first, ignoreCase)) {
          item = feature.value();
        } else if (term instanceof Feature feature
            && Names.same(feature.name(), rest, ignoreCase)) {
          next = feature.value();
        }
      }
      if (!typed || item == null || next == null) {
        break;
      }
      items.add(item);
      tail = next;
    }
    return new Items(items, tail);
  }

  public boolean isEnd(Node node, boolean ignoreCase) {
    return isOnly(node, nil, ignoreCase);
  }

  public boolean isOpenEnd(Node node, boolean ignoreCase) {
    return isOnly(node, list, ignoreCase);
  }

  private static boolean isOnly(Node node, String name, boolean ignoreCase) {
    return node.terms().size() == 1
        && node.terms().get(0) instanceof Type type
        && Names.same(type.name(), name, ignoreCase);
  }
}
