package org.lexfactor.modularize;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.support.Nodes;
import org.lexfactor.model.support.Partition;

/** Counts the ways to choose an entry's cases, without listing them. */
public final class Combinations {
  /** Groups can be so entangled that counting is hard; past this much work, they count as free. */
  private static final int MAX_WORK = 2_000_000;

  private record Case(Object group, int index) {}

  private final Map<String, Integer> chosen = new HashMap<>();

  /** The groups that have disjunctions in more than one case of others, or in one and outside. */
  private final Set<String> straddling = new HashSet<>();

  private long work;

  private Combinations() {}

  public static BigInteger count(Node root) {
    Combinations combinations = new Combinations();
    combinations.findStraddling(root, new Case("", -1), new HashMap<>());
    List<Disjunction> open = new ArrayList<>();
    combinations.collect(root, open);
    return combinations.count(open);
  }

  private void findStraddling(Node node, Case context, Map<String, Case> contexts) {
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        findStraddling(feature.value(), context, contexts);
      } else if (term instanceof Disjunction disjunction) {
        String name = disjunction.group();
        if (name != null && !contexts.computeIfAbsent(name, first -> context).equals(context)) {
          straddling.add(name);
        }
        Object group = name == null ? new Object() : name;
        for (int i = 0; i < disjunction.disjuncts().size(); i++) {
          findStraddling(disjunction.disjuncts().get(i), new Case(group, i), contexts);
        }
      }
    }
  }

  private void collect(Node node, List<Disjunction> open) {
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        collect(feature.value(), open);
      } else if (term instanceof Disjunction disjunction) {
        Integer index = chosen.get(disjunction.group());
        if (index == null) {
          open.add(disjunction);
        } else {
          collect(disjunction.disjuncts().get(index), open);
        }
      }
    }
  }

  private BigInteger count(List<Disjunction> open) {
    BigInteger product = BigInteger.ONE;
    for (List<Disjunction> linked : linked(open)) {
      Disjunction first = linked.get(0);
      String name = first.group();
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < first.disjuncts().size(); i++) {
        List<Disjunction> next = new ArrayList<>();
        if (name != null) {
          chosen.put(name, i);
        }
        collect(first.disjuncts().get(i), next);
        for (Disjunction other : linked.subList(1, linked.size())) {
          if (name != null && name.equals(other.group())) {
            collect(other.disjuncts().get(i), next);
          } else {
            next.add(other);
          }
        }
        sum = sum.add(next.isEmpty() ? BigInteger.ONE : count(next));
      }
      chosen.remove(name);
      product = product.multiply(sum);
    }
    return product;
  }

  /** Parts the disjunctions into sets that have no open group in common, at any depth. */
  private List<List<Disjunction>> linked(List<Disjunction> open) {
    Partition partition = new Partition(open.size());
    Map<String, Integer> owners = new HashMap<>();
    for (int i = 0; i < open.size(); i++) {
      int index = i;
      Disjunction disjunction = open.get(i);
      if (disjunction.group() != null) {
        partition.join(index, owners.computeIfAbsent(disjunction.group(), first -> index));
      }
      if (!straddling.isEmpty() && work < MAX_WORK) {
        Nodes.forEachTerm(
            Node.of(disjunction),
            term -> {
              work++;
              if (term instanceof Disjunction inner
                  && straddling.contains(inner.group())
                  && !chosen.containsKey(inner.group())) {
                partition.join(index, owners.computeIfAbsent(inner.group(), first -> index));
              }
            });
      }
    }
    return partition.blocks(open);
  }
}
