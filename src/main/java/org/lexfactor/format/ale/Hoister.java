package org.lexfactor.format.ale;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.format.ale.Bundles.Bundle;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.nodes.StraddlingGroups;

/**
 * Turns each group into one unnamed disjunction, at the lowest node above all of the group's
 * disjunctions. A case there is the paths down to its alternatives. Nothing is unified.
 */
final class Hoister {
  /**
   * A node without the bundles that reach beyond it.
   *
   * @param rest what stays in place
   * @param lifted for each such bundle, its disjunctions at their paths
   */
  private record Parted(Node rest, Map<Bundle, Part> lifted) {}

  /** Some of a bundle's disjunctions at their paths from one node. */
  private static final class Part {
    final List<Term> terms = new ArrayList<>();
    int disjunctions;

    /** Whether every case says something here, and so keeps the path in being. */
    boolean solid;

    void add(Term term, int disjunctions, boolean solid) {
      terms.add(term);
      this.disjunctions += disjunctions;
      this.solid |= solid;
    }
  }

  private final Set<String> straddling;
  private final Budget budget;

  private Hoister(Set<String> straddling, Budget budget) {
    this.straddling = straddling;
    this.budget = budget;
  }

  /** Hoists the groups of a node in which every disjunction names its group. */
  static Node hoist(Node root, Budget budget) {
    return new Hoister(StraddlingGroups.in(root), budget).scope(root);
  }

  /** Hoists within a node that holds all that is left of its groups. */
  private Node scope(Node node) {
    return part(node, new Bundles(node, straddling)).rest;
  }

  private Parted part(Node node, Bundles bundles) {
    List<Term> rest = new ArrayList<>();
    Map<Bundle, Part> parts = new LinkedHashMap<>();
    for (Term term : node.terms()) {
      if (term instanceof Disjunction disjunction) {
        parts
            .computeIfAbsent(bundles.of(disjunction), unused -> new Part())
            .add(disjunction, 1, disjunction.disjuncts().stream().noneMatch(Hoister::isEmpty));
      } else if (term instanceof Feature feature) {
        Parted below = part(feature.value(), bundles);
        budget.spend(1 + below.lifted.size());
        boolean solid = false;
        for (Map.Entry<Bundle, Part> lifted : below.lifted.entrySet()) {
          Part part = lifted.getValue();
          solid |= part.solid;
          parts
              .computeIfAbsent(lifted.getKey(), unused -> new Part())
              .add(
                  new Feature(feature.name(), new Node(part.terms)), part.disjunctions, part.solid);
        }
        if (!solid || !isEmpty(below.rest)) {
          rest.add(new Feature(feature.name(), below.rest));
        }
      } else {
        rest.add(term);
      }
    }
    Map<Bundle, Part> lifted = new LinkedHashMap<>();
    parts.forEach(
        (bundle, part) -> {
          if (part.disjunctions == bundle.disjunctions()) {
            rest.addAll(cases(new Node(part.terms), bundle.leader()));
          } else {
            lifted.put(bundle, part);
          }
        });
    return new Parted(new Node(rest), lifted);
  }

  /** Returns the choice among the distinct cases of the leader's group. */
  private List<Term> cases(Node paths, Disjunction leader) {
    String group = requireNonNull(leader.group());
    Set<Node> cases = new LinkedHashSet<>();
    for (int i = 0; i < leader.disjuncts().size(); i++) {
      budget.spend(1);
      Node chosen = choose(paths, group, i);
      cases.add(scope(straddling.contains(group) ? chooseInside(chosen, group, i) : chosen));
    }
    return cases.size() == 1
        ? cases.iterator().next().terms()
        : List.of(new Disjunction(null, List.copyOf(cases)));
  }

  /** Puts one case in place of the group's disjunctions, and cuts the paths that it leaves bare. */
  private static Node choose(Node paths, String group, int index) {
    List<Term> terms = new ArrayList<>();
    for (Term term : paths.terms()) {
      if (term instanceof Feature feature) {
        Node value = choose(feature.value(), group, index);
        if (!isEmpty(value)) {
          terms.add(new Feature(feature.name(), value));
        }
      } else if (term instanceof Disjunction disjunction && group.equals(disjunction.group())) {
        terms.addAll(disjunction.disjuncts().get(index).terms());
      } else {
        terms.add(term);
      }
    }
    return new Node(terms);
  }

  /** Puts one case in place of the group's disjunctions at any depth, inside other groups too. */
  private Node chooseInside(Node node, String group, int index) {
    List<Term> terms = new ArrayList<>();
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        terms.add(new Feature(feature.name(), chooseInside(feature.value(), group, index)));
      } else if (term instanceof Disjunction disjunction && group.equals(disjunction.group())) {
        terms.addAll(chooseInside(disjunction.disjuncts().get(index), group, index).terms());
      } else if (term instanceof Disjunction disjunction) {
        List<Node> disjuncts = new ArrayList<>();
        for (Node disjunct : disjunction.disjuncts()) {
          disjuncts.add(chooseInside(disjunct, group, index));
        }
        terms.add(new Disjunction(disjunction.group(), disjuncts));
      } else {
        terms.add(term);
      }
    }
    budget.spend(1);
    return new Node(terms);
  }

  private static boolean isEmpty(Node node) {
    return node.terms().isEmpty();
  }
}
