package org.lexfactor.modularize;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.cases.table.Partition;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.nodes.StraddlingGroups;

/** Counts the ways to choose an entry's cases, without listing them. */
public final class Combinations {
  /** Groups can be so entangled that counting is hard; past this much work, they count as free. */
  private static final int MAX_WORK = 2_000_000;

  /** A number of combinations; unless it is exact, there may be fewer. */
  public record Count(BigInteger value, boolean exact) {}

  private final Map<String, Integer> chosen = new HashMap<>();

  private final Set<String> straddling;

  /** The straddling groups in and below each disjunction that has any. */
  private final IdentityHashMap<Disjunction, Set<String>> straddlers = new IdentityHashMap<>();

  private long work;
  private boolean exact = true;

  private Combinations(Node root) {
    straddling = StraddlingGroups.in(root);
  }

  /** Returns the number of combinations or, if groups are too entangled, an upper bound. */
  public static BigInteger count(Node root) {
    return measure(root).value;
  }

  public static Count measure(Node root) {
    Combinations combinations = new Combinations(root);
    if (!combinations.straddling.isEmpty()) {
      combinations.findStraddlers(root, new HashSet<>());
    }
    List<Disjunction> open = new ArrayList<>();
    combinations.collect(root, open);
    BigInteger count = combinations.count(open);
    return new Count(count, combinations.exact);
  }

  private void findStraddlers(Node node, Set<String> found) {
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        findStraddlers(feature.value(), found);
      } else if (term instanceof Disjunction disjunction) {
        Set<String> inside = new HashSet<>();
        if (straddling.contains(disjunction.group())) {
          inside.add(disjunction.group());
        }
        disjunction.disjuncts().forEach(disjunct -> findStraddlers(disjunct, inside));
        if (!inside.isEmpty()) {
          straddlers.put(disjunction, inside);
          found.addAll(inside);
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
    work += open.size();
    Partition partition = new Partition(open.size());
    Map<String, Integer> owners = new HashMap<>();
    for (int i = 0; i < open.size(); i++) {
      int index = i;
      Disjunction disjunction = open.get(i);
      if (disjunction.group() != null) {
        partition.join(index, owners.computeIfAbsent(disjunction.group(), first -> index));
      }
      for (String group : straddlers.getOrDefault(disjunction, Set.of())) {
        if (chosen.containsKey(group)) {
          continue;
        }
        if (work++ > MAX_WORK) {
          exact = false;
          break;
        }
        partition.join(index, owners.computeIfAbsent(group, first -> index));
      }
    }
    return partition.blocks(open);
  }
}
