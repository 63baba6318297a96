package org.lexfactor.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Things that each hold in a context, which is a case for each of some groups. They are kept as a
 * tree of cases, so that a question about one case costs nothing for the thousands beside it.
 */
final class Contexted<T> {
  record Group(String name, int cases) {}

  record Held<T>(T what, Map<Group, Integer> context) {}

  private final Set<T> always = new LinkedHashSet<>();
  private final Map<Group, Map<Integer, Contexted<T>>> byCase = new LinkedHashMap<>();

  /** Returns a context with one more case, of a group that it has not chosen. */
  static Map<Group, Integer> choose(Map<Group, Integer> context, Group group, int index) {
    Map<Group, Integer> narrower = new LinkedHashMap<>(context);
    narrower.put(group, index);
    return narrower;
  }

  /** Adds a thing and says yes, unless it is known to hold in that context. */
  boolean add(T what, Map<Group, Integer> context) {
    if (holds(what, context)) {
      return false;
    }
    Contexted<T> inner = this;
    for (Map.Entry<Group, Integer> chosen : context.entrySet()) {
      inner =
          inner
              .byCase
              .computeIfAbsent(chosen.getKey(), first -> new LinkedHashMap<>())
              .computeIfAbsent(chosen.getValue(), first -> new Contexted<>());
    }
    return inner.always.add(what);
  }

  private boolean holds(T what, Map<Group, Integer> context) {
    for (Map.Entry<Group, Map<Integer, Contexted<T>>> cases : byCase.entrySet()) {
      Contexted<T> inner = cases.getValue().get(context.get(cases.getKey()));
      if (inner != null && inner.holds(what, context)) {
        return true;
      }
    }
    return always.contains(what);
  }

  /** Returns all that can hold in a context, each with the further cases that it needs. */
  List<Held<T>> within(Map<Group, Integer> context) {
    List<Held<T>> found = new ArrayList<>();
    collect(context, found);
    return found;
  }

  private void collect(Map<Group, Integer> context, List<Held<T>> found) {
    always.forEach(what -> found.add(new Held<>(what, context)));
    for (Map.Entry<Group, Map<Integer, Contexted<T>>> cases : byCase.entrySet()) {
      Integer chosen = context.get(cases.getKey());
      for (int index : chosen == null ? cases.getValue().keySet() : Set.of(chosen)) {
        Contexted<T> inner = cases.getValue().get(index);
        if (inner != null) {
          inner.collect(chosen == null ? choose(context, cases.getKey(), index) : context, found);
        }
      }
    }
  }

  /** Writes terms as a node, with a disjunction for each group. */
  static Node conjoin(Contexted<Term> terms) {
    List<Term> conjuncts = new ArrayList<>(terms.always);
    for (Map.Entry<Group, Map<Integer, Contexted<Term>>> cases : terms.byCase.entrySet()) {
      List<Node> disjuncts = new ArrayList<>();
      for (int i = 0; i < cases.getKey().cases; i++) {
        Contexted<Term> inner = cases.getValue().get(i);
        disjuncts.add(inner == null ? Node.EMPTY : conjoin(inner));
      }
      conjuncts.add(new Term.Disjunction(cases.getKey().name, disjuncts));
    }
    return new Node(conjuncts);
  }
}
