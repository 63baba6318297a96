package org.lexfactor.nodes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Opaque;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.names.Names;

/** Walks over nodes. */
public final class Nodes {
  private static final Comparator<Term> READING_ORDER = Comparator.comparingInt(Nodes::rank);

  /** The very object that is put where TDL's tools need a type, so that other formats can tell. */
  private static final Term IMPLIED_TOP = new Type(Names.TOP);

  private Nodes() {}

  /** Gives a root without a type the top type, since DELPH-IN's tools need one there. */
  public static Node withImpliedTop(Node root) {
    return root.terms().stream().allMatch(term -> term instanceof Feature || term instanceof Tag)
        ? new Node(Stream.concat(Stream.of(IMPLIED_TOP), root.terms().stream()).toList())
        : root;
  }

  @SuppressWarnings("ReferenceEquality")
  public static Node withoutImpliedTop(Node root) {
    List<Term> terms = root.terms();
    return !terms.isEmpty() && terms.get(0) == IMPLIED_TOP
        ? new Node(terms.subList(1, terms.size()))
        : root;
  }

  /** Visits every term in and below the node, in the order written. */
  public static void forEachTerm(Node node, Consumer<Term> visitor) {
    for (Term term : node.terms()) {
      visitor.accept(term);
      if (term instanceof Feature feature) {
        forEachTerm(feature.value(), visitor);
      } else if (term instanceof Disjunction disjunction) {
        for (Node disjunct : disjunction.disjuncts()) {
          forEachTerm(disjunct, visitor);
        }
      }
    }
  }

  /** Returns the terms of one kind that stand at the node itself, in any of its disjuncts too. */
  public static <T extends Term> List<T> own(Class<T> kind, Node node) {
    List<T> found = new ArrayList<>();
    for (Term term : node.terms()) {
      if (kind.isInstance(term)) {
        found.add(kind.cast(term));
      } else if (term instanceof Disjunction disjunction) {
        disjunction.disjuncts().forEach(disjunct -> found.addAll(own(kind, disjunct)));
      }
    }
    return found;
  }

  /** Returns the terms of one kind in and below the node, in the order written. */
  public static <T extends Term> List<T> all(Class<T> kind, Node node) {
    List<T> found = new ArrayList<>();
    forEachTerm(
        node,
        term -> {
          if (term.getClass() == kind) {
            found.add(kind.cast(term));
          }
        });
    return found;
  }

  public static boolean hasDisjunction(Node node) {
    for (Term term : node.terms()) {
      if (term instanceof Disjunction
          || (term instanceof Feature feature && hasDisjunction(feature.value()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the strings in and below the node, in the order written. */
  public static List<String> strings(Node node) {
    return Lists.transform(all(Text.class, node), Text::value);
  }

  /**
   * Replaces every term in the order written, each before those below it. A term that is mapped to
   * null is left out. Whatever does not change is shared with the original.
   */
  @SuppressWarnings("ReferenceEquality") // Identity is what tells that nothing changed.
  public static Node map(Node node, Function<Term, @Nullable Term> change) {
    List<Term> terms = node.terms();
    List<Term> changed = null;
    for (int i = 0; i < terms.size(); i++) {
      Term term = change.apply(terms.get(i));
      if (term instanceof Feature feature) {
        Node value = map(feature.value(), change);
        term = value == feature.value() ? feature : new Feature(feature.name(), value);
      } else if (term instanceof Disjunction disjunction) {
        term = mapDisjuncts(disjunction, change);
      }
      if (changed == null && term != terms.get(i)) {
        changed = new ArrayList<>(terms.subList(0, i));
      }
      if (changed != null && term != null) {
        changed.add(term);
      }
    }
    return changed == null ? node : new Node(changed);
  }

  @SuppressWarnings("ReferenceEquality")
  private static Disjunction mapDisjuncts(
      Disjunction disjunction, Function<Term, @Nullable Term> change) {
    List<Node> disjuncts = disjunction.disjuncts();
    List<Node> changed = null;
    for (int i = 0; i < disjuncts.size(); i++) {
      Node disjunct = map(disjuncts.get(i), change);
      if (disjunct != disjuncts.get(i)) {
        changed = changed == null ? new ArrayList<>(disjuncts) : changed;
        changed.set(i, disjunct);
      }
    }
    return changed == null ? disjunction : new Disjunction(disjunction.group(), changed);
  }

  /** Returns the node with the terms of two. Their tags and groups count as the same. */
  public static Node conjoin(Node one, Node other) {
    return new Node(ImmutableList.copyOf(Iterables.concat(one.terms(), other.terms())));
  }

  /** Returns the node that has this value at the end of the path, and nothing else. */
  public static Node at(List<String> path, Node value) {
    Node node = value;
    for (int i = path.size() - 1; i >= 0; i--) {
      node = Node.of(new Feature(path.get(i), node));
    }
    return node;
  }

  /** Returns a name without what {@link #withSuffix} has added, if that began with a space. */
  static String withoutSuffix(String name) {
    return name.replaceFirst("(?s)(?<=.) .*", "");
  }

  /** Sets a node's tags and groups apart from those of others, by a suffix that no name has. */
  public static Node withSuffix(Node node, String suffix) {
    return map(
        node,
        term -> {
          if (term instanceof Disjunction disjunction && disjunction.group() != null) {
            return new Disjunction(disjunction.group() + suffix, disjunction.disjuncts());
          }
          return term instanceof Tag tag ? new Tag(tag.name() + suffix) : term;
        });
  }

  /** Returns the conjunction in the order that reads best: tags, types, features, other choices. */
  public static Node arranged(List<Term> terms) {
    if (terms.size() < 2) {
      return terms.isEmpty() ? Node.EMPTY : new Node(terms);
    }
    List<Term> sorted = new ArrayList<>(terms);
    sorted.sort(READING_ORDER);
    return new Node(sorted);
  }

  private static int rank(Term term) {
    if (term instanceof Disjunction disjunction) {
      return choosesOnlyTypes(disjunction) ? 2 : 4;
    }
    return term instanceof Tag ? 0 : term instanceof Feature ? 3 : 1;
  }

  private static boolean choosesOnlyTypes(Disjunction disjunction) {
    for (Node disjunct : disjunction.disjuncts()) {
      for (Term term : disjunct.terms()) {
        if (term instanceof Feature
            || (term instanceof Disjunction inner && !choosesOnlyTypes(inner))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Spells a label for a message, or for a name. */
  public static String spell(List<Term> label) {
    return label.isEmpty()
        ? Names.TOP
        : label.stream().map(Nodes::spell).collect(Collectors.joining(" & "));
  }

  private static String spell(Term term) {
    if (term instanceof Text text) {
      return '"' + text.value() + '"';
    }
    return term instanceof Opaque opaque ? opaque.text() : ((Type) term).name();
  }

  /** Returns the folded names of the types that stand at a node itself. */
  public static Set<String> typeNames(Node node) {
    return node.terms().stream()
        .filter(Term.Type.class::isInstance)
        .map(type -> Names.fold(((Term.Type) type).name()))
        .collect(Collectors.toSet());
  }
}
