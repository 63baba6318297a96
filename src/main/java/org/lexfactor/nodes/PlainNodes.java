package org.lexfactor.nodes;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.support.names.Names;

/** Takes the disjunctions out of a node, and keeps the rest as it is written. */
public final class PlainNodes {
  private PlainNodes() {}

  /** Returns what a node says whatever its cases. A value that was only a choice is left empty. */
  public static Node certain(Node node) {
    return Nodes.map(node, term -> term instanceof Disjunction ? null : term);
  }

  /** Returns what {@link #certain} leaves out, with the tags that tie it to the rest. */
  public static Node disjunctionsOf(Node node) {
    Set<Term> tags = new HashSet<>();
    for (Disjunction disjunction : Nodes.all(Disjunction.class, node)) {
      tags.addAll(Nodes.all(Tag.class, Node.of(disjunction)));
    }
    return only(node, term -> term instanceof Disjunction || tags.contains(term));
  }

  /** Returns the terms that pass a test, and the features that lead to them. */
  public static Node only(Node node, Predicate<Term> isKept) {
    List<Term> terms = new ArrayList<>();
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        Node value = only(feature.value(), isKept);
        if (!value.terms().isEmpty()) {
          terms.add(new Feature(feature.name(), value));
        }
      } else if (isKept.test(term)) {
        terms.add(term);
      }
    }
    return new Node(terms);
  }

  /** Gives each unnamed disjunction a name of its own, by which {@link #chosen} can find it. */
  public static Node withAllGroupsNamed(Node node) {
    GroupNames names = new GroupNames();
    for (Disjunction disjunction : Nodes.all(Disjunction.class, node)) {
      names.reserve(Strings.nullToEmpty(disjunction.group()));
    }
    return Nodes.map(
        node,
        term ->
            term instanceof Disjunction unnamed && unnamed.group() == null
                ? new Disjunction(names.numbered("u"), unnamed.disjuncts())
                : term);
  }

  /** Puts in the place of each disjunction the disjunct of its group's case. */
  public static Node chosen(Node node, Map<String, Integer> cases) {
    if (!Nodes.hasDisjunction(node)) {
      return node;
    }
    List<Term> terms = new ArrayList<>();
    for (Term term : node.terms()) {
      if (term instanceof Disjunction disjunction) {
        int index = requireNonNull(cases.get(disjunction.group()));
        terms.addAll(chosen(disjunction.disjuncts().get(index), cases).terms());
      } else if (term instanceof Feature feature) {
        terms.add(new Feature(feature.name(), chosen(feature.value(), cases)));
      } else {
        terms.add(term);
      }
    }
    return new Node(terms);
  }

  /**
   * Writes a node without disjunctions as a person would, for use in a hierarchy: each feature
   * once, and after the types; and no tag that is used only once, which the LKB refuses.
   */
  public static Node tidied(Node root) {
    Node merged = merged(root);
    Multiset<Tag> uses = HashMultiset.create(Nodes.all(Tag.class, merged));
    GroupNames names = new GroupNames();
    Map<Tag, Tag> renamed = new HashMap<>();
    Function<Tag, Tag> rename = tag -> new Tag(names.like(Nodes.withoutSuffix(tag.name()), "-"));
    return Nodes.map(
        merged,
        term -> {
          if (term instanceof Tag tag) {
            return uses.count(tag) == 1 ? null : renamed.computeIfAbsent(tag, rename);
          }
          return term;
        });
  }

  private static Node merged(Node node) {
    Set<Term> terms = new LinkedHashSet<>();
    Map<String, Feature> features = new LinkedHashMap<>();
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        features.merge(
            Names.fold(feature.name()),
            feature,
            (one, other) -> new Feature(one.name(), Nodes.conjoin(one.value(), other.value())));
      } else {
        terms.add(term);
      }
    }
    List<Term> all = new ArrayList<>(terms);
    features.values().forEach(one -> all.add(new Feature(one.name(), merged(one.value()))));
    return new Node(all);
  }
}
