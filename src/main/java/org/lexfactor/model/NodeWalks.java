package org.lexfactor.model;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;

/** Walks over a node without recursion, since the caller's stack may be small. */
final class NodeWalks {
  private NodeWalks() {}

  @SuppressWarnings("ReferenceEquality") // A shared node need not be walked.
  static boolean equal(Node first, Node second) {
    Deque<Node> left = new ArrayDeque<>(List.of(first));
    Deque<Node> right = new ArrayDeque<>(List.of(second));
    while (!left.isEmpty()) {
      Node a = left.remove();
      Node b = right.remove();
      if (a == b) {
        continue;
      }
      if (a.terms().size() != b.terms().size()) {
        return false;
      }
      for (int i = 0; i < a.terms().size(); i++) {
        if (!equalAtTop(a.terms().get(i), b.terms().get(i))) {
          return false;
        }
        addChildren(a.terms().get(i), left);
        addChildren(b.terms().get(i), right);
      }
    }
    return true;
  }

  private static boolean equalAtTop(Term a, Term b) {
    if (a instanceof Feature feature) {
      return b instanceof Feature other && feature.name().equals(other.name());
    }
    if (a instanceof Disjunction disjunction) {
      return b instanceof Disjunction other
          && Objects.equals(disjunction.group(), other.group())
          && disjunction.disjuncts().size() == other.disjuncts().size();
    }
    return a.equals(b);
  }

  static int hash(Node root) {
    int hash = 0;
    Deque<Node> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      List<Term> terms = open.remove().terms();
      hash = 31 * hash + terms.size();
      for (Term term : terms) {
        hash = 31 * hash + hashAtTop(term);
        addChildren(term, open);
      }
    }
    return hash;
  }

  private static int hashAtTop(Term term) {
    if (term instanceof Disjunction disjunction) {
      return Objects.hashCode(disjunction.group()) + disjunction.disjuncts().size();
    }
    return term instanceof Feature feature ? feature.name().hashCode() : term.hashCode();
  }

  private static void addChildren(Term term, Collection<Node> open) {
    if (term instanceof Feature feature) {
      open.add(feature.value());
    } else if (term instanceof Disjunction disjunction) {
      open.addAll(disjunction.disjuncts());
    }
  }

  /** Returns the name of each disjunction that has one. */
  static List<String> groups(Node root) {
    List<String> names = new ArrayList<>();
    for (Node node : breadthFirst(root)) {
      for (Term term : node.terms()) {
        if (term instanceof Disjunction disjunction && disjunction.group() != null) {
          names.add(disjunction.group());
        }
      }
    }
    return names;
  }

  /** Gives each disjunction another name, or none. */
  static Node withGroups(Node root, Function<@Nullable String, @Nullable String> rename) {
    // Going backwards, the children of each node are the next of those that are done.
    Deque<Node> done = new ArrayDeque<>();
    for (Node node : Lists.reverse(breadthFirst(root))) {
      Deque<Term> terms = new ArrayDeque<>();
      for (Term term : Lists.reverse(node.terms())) {
        if (term instanceof Disjunction disjunction) {
          Deque<Node> disjuncts = new ArrayDeque<>();
          disjunction.disjuncts().forEach(old -> disjuncts.push(done.remove()));
          terms.push(new Disjunction(rename.apply(disjunction.group()), List.copyOf(disjuncts)));
        } else {
          terms.push(
              term instanceof Feature feature ? new Feature(feature.name(), done.remove()) : term);
        }
      }
      done.add(new Node(List.copyOf(terms)));
    }
    return done.remove();
  }

  private static List<Node> breadthFirst(Node root) {
    List<Node> all = new ArrayList<>(List.of(root));
    for (int next = 0; next < all.size(); next++) {
      all.get(next).terms().forEach(term -> addChildren(term, all));
    }
    return all;
  }

  static String spell(Node root) {
    StringBuilder text = new StringBuilder();
    // Nodes, terms, and the text between them.
    Deque<Object> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Object next = open.pop();
      if (next instanceof Node node) {
        text.append("Node[terms=[");
        push(node.terms(), "]]", open);
      } else if (next instanceof Feature feature) {
        text.append("Feature[name=").append(feature.name()).append(", value=");
        push(List.of(feature.value()), "]", open);
      } else if (next instanceof Disjunction disjunction) {
        text.append("Disjunction[group=").append(disjunction.group()).append(", disjuncts=[");
        push(disjunction.disjuncts(), "]]", open);
      } else {
        text.append(next);
      }
    }
    return text.toString();
  }

  private static void push(List<?> items, String end, Deque<Object> open) {
    open.push(end);
    for (int i = items.size() - 1; i >= 0; i--) {
      open.push(items.get(i));
      if (i > 0) {
        open.push(", ");
      }
    }
  }
}
