package org.lexfactor.fs.unify;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Opaque;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.diagnostics.Undecidable;

/**
 * A description in a unifier under some choices of cases: the paper's context. Adding a node
 * unifies all that it says for certain, and hands back the disjunctions whose groups are still
 * open.
 */
public final class Context {
  /** A disjunction that is still to be decided, at a node of the store. */
  public record Pending(int node, Disjunction disjunction) {}

  /** The open disjunctions of one group. */
  public record Open(@Nullable String name, List<Pending> disjunctions) {
    public int cases() {
      return disjunctions.get(0).disjunction.disjuncts().size();
    }
  }

  /** A state to come back to. */
  public record Mark(Store.Mark store, int tags, int groups) {}

  private final Unifier unifier;
  private final Signature signature;
  private final Map<String, Integer> tags = new HashMap<>();
  private final Map<String, Integer> chosen = new HashMap<>();
  private final List<String> tagTrail = new ArrayList<>();
  private final List<String> groupTrail = new ArrayList<>();

  public Context(Unifier unifier) {
    this.unifier = unifier;
    this.signature = unifier.signature();
  }

  /** Sorts disjunctions into their groups, in the order of their first members. */
  public static List<Open> groups(List<Pending> disjunctions) {
    List<Open> groups = new ArrayList<>();
    Map<String, Open> named = new HashMap<>();
    for (Pending pending : disjunctions) {
      String name = pending.disjunction.group();
      Open group = named.get(name);
      if (group == null) {
        group = new Open(name, new ArrayList<>());
        groups.add(group);
        if (name != null) {
          named.put(name, group);
        }
      }
      group.disjunctions.add(pending);
    }
    return groups;
  }

  public Mark mark() {
    return new Mark(unifier.store.mark(), tagTrail.size(), groupTrail.size());
  }

  public void undo(Mark mark) {
    unifier.store.undo(mark.store);
    while (tagTrail.size() > mark.tags) {
      tags.remove(tagTrail.remove(tagTrail.size() - 1));
    }
    while (groupTrail.size() > mark.groups) {
      chosen.remove(groupTrail.remove(groupTrail.size() - 1));
    }
  }

  public List<String> tagsBoundSince(Mark mark) {
    return tagTrail.subList(mark.tags, tagTrail.size());
  }

  public List<String> groupsChosenSince(Mark mark) {
    return groupTrail.subList(mark.groups, groupTrail.size());
  }

  /** Returns the case that a group has in this context, or -1. */
  public int chosenCase(Open group) {
    return chosen.getOrDefault(group.name, -1);
  }

  /** Returns the case of each named group that has one in this context. It is a view. */
  public Map<String, Integer> cases() {
    return Collections.unmodifiableMap(chosen);
  }

  /** Takes a case of a group. Returns false if that fails to unify. */
  public boolean choose(Open group, int index, List<Pending> open) {
    if (group.name != null && chosen.putIfAbsent(group.name, index) == null) {
      groupTrail.add(group.name);
    }
    for (Pending pending : group.disjunctions) {
      if (!add(pending.node, pending.disjunction.disjuncts().get(index), open)) {
        return false;
      }
    }
    return true;
  }

  /** Unifies a description with a node. Returns false if that fails. */
  public boolean add(int node, Node description, List<Pending> open) {
    if (!addLabel(node, description.terms())) {
      return false;
    }
    return addBelow(node, description.terms(), open);
  }

  /** Unifies all but the types and strings of a description with a node. */
  boolean addBelow(int node, List<Term> terms, List<Pending> open) {
    if (!addFeatures(node, terms)) {
      return false;
    }
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      boolean unified = true;
      if (term instanceof Feature feature) {
        unified =
            add(unifier.follow(node, signature.feature(feature.name())), feature.value(), open);
      } else if (term instanceof Tag tag) {
        unified = bind(tag, node);
      } else if (term instanceof Disjunction disjunction) {
        Integer index = chosen.get(disjunction.group());
        if (index == null) {
          open.add(new Pending(node, disjunction));
        } else {
          unified = add(node, disjunction.disjuncts().get(index), open);
        }
      }
      if (!unified) {
        return false;
      }
    }
    return true;
  }

  private boolean addFeatures(int node, List<Term> terms) {
    int count = 0;
    for (int i = 0; i < terms.size(); i++) {
      count += terms.get(i) instanceof Feature ? 1 : 0;
    }
    if (count == 0) {
      return true;
    }
    int[] features = new int[count];
    count = 0;
    for (int i = 0; i < terms.size(); i++) {
      if (terms.get(i) instanceof Feature feature) {
        features[count++] = signature.feature(feature.name());
      }
    }
    return unifier.addFeatures(node, features) && (count < Store.WIDE || addAhead(node, terms));
  }

  /** Gives a value that is written many times, as in {@code A.F, A.G}, all its features at once. */
  private boolean addAhead(int node, List<Term> terms) {
    ListMultimap<Integer, Node> values = MultimapBuilder.treeKeys().arrayListValues().build();
    for (Term term : terms) {
      if (term instanceof Feature feature) {
        values.put(signature.feature(feature.name()), feature.value());
      }
    }
    for (int feature : values.keySet()) {
      List<Node> parts = values.get(feature);
      if (parts.size() >= Store.WIDE
          && !addFeatures(
              unifier.follow(node, feature),
              parts.stream().flatMap(part -> part.terms().stream()).toList())) {
        return false;
      }
    }
    return true;
  }

  private boolean bind(Tag tag, int node) {
    Integer bound = tags.putIfAbsent(tag.name(), node);
    if (bound == null) {
      tagTrail.add(tag.name());
    }
    return bound == null || unifier.unify(bound, node);
  }

  private boolean addLabel(int node, List<Term> terms) {
    Term only = null;
    for (int i = 0; i < terms.size(); i++) {
      if (isLabel(terms.get(i))) {
        if (only != null) {
          return addTogether(node, terms.stream().filter(Context::isLabel).distinct().toList());
        }
        only = terms.get(i);
      }
    }
    return only == null || addLabel(node, only);
  }

  private static boolean isLabel(Term term) {
    return term instanceof Type || term instanceof Text || term instanceof Opaque;
  }

  private boolean addLabel(int node, Term label) {
    if (label instanceof Type type) {
      return unifier.restrict(node, signature.sort(type.name()));
    }
    if (label instanceof Opaque opaque && !(opaque.tags().isEmpty() && opaque.groups().isEmpty())) {
      throw new Undecidable(
          "cannot follow the labels or named alternations inside its "
              + opaque.kind()
              + "; only modularize and convert take such a value");
    }
    return unifier.restrict(node, label);
  }

  private boolean addTogether(int node, List<Term> labels) {
    List<Term> types = labels.stream().filter(Type.class::isInstance).toList();
    List<Term> atoms = labels.stream().filter(label -> !(label instanceof Type)).toList();
    int sort = signature.sort(types);
    if (sort == Signature.CLASH) {
      // One by one, so that the failure names two types.
      return labels.stream().allMatch(label -> addLabel(node, label));
    }
    boolean stringWithType =
        !signature.holdsStrings(sort) && atoms.size() == 1 && atoms.get(0) instanceof Text;
    if (stringWithType && !signature.isHierarchy()) {
      return unifier.restrict(node, signature.sort(labels));
    }
    return atoms.stream().allMatch(atom -> addLabel(node, atom)) && unifier.restrict(node, sort);
  }
}
