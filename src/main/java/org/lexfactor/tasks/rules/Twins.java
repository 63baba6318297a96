package org.lexfactor.tasks.rules;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * Two derivations of one entry with the same result.
 *
 * @param isExact false if they are words that differ in their own type or their rule's name
 * @param difference the paths at which the second is more specific; empty if they are alike
 */
record Twins(Example first, Example second, boolean isExact, String difference) {
  /**
   * Returns the rules in which two chains differ: b and c for {@code a b} and {@code a c}. If they
   * have the same rules, it returns those that change places.
   */
  static List<LexicalRule> differingRules(List<LexicalRule> a, List<LexicalRule> b) {
    SortedSet<LexicalRule> differing = new TreeSet<>(LexicalRule.IN_ORDER);
    for (LexicalRule rule : Iterables.concat(a, b)) {
      if (Collections.frequency(a, rule) != Collections.frequency(b, rule)) {
        differing.add(rule);
      }
    }
    if (differing.isEmpty()) {
      IntStream.range(0, a.size())
          .filter(i -> !a.get(i).equals(b.get(i)))
          .forEach(i -> differing.add(a.get(i)));
    }
    return List.copyOf(differing);
  }

  boolean differOnlyInOrder() {
    return HashMultiset.create(first.chain()).equals(HashMultiset.create(second.chain()));
  }

  /** Tells whether one chain has a rule where the other has another, and is otherwise the same. */
  boolean differInOnePlace() {
    List<LexicalRule> a = first.chain();
    List<LexicalRule> b = second.chain();
    return a.size() == b.size()
        && IntStream.range(0, a.size()).filter(i -> !a.get(i).equals(b.get(i))).count() == 1;
  }

  boolean endAlike() {
    return Objects.equals(
        Iterables.getLast(first.chain(), null), Iterables.getLast(second.chain(), null));
  }

  int length() {
    return first.chain().size() + second.chain().size();
  }

  boolean areAlike() {
    return difference.isEmpty();
  }

  /** Returns the better example: one with equal readings, or else with shorter chains. */
  Twins plainer(Twins other) {
    if (areAlike() != other.areAlike()) {
      return areAlike() ? this : other;
    }
    return other.length() < length() ? other : this;
  }

  @Override
  public String toString() {
    return first + " and " + second;
  }
}
