package org.lexfactor.tasks.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lexfactor.format.report.Finding;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Quantity;

/** The rules that one finding is about, in the grammar's order. */
record Culprits(List<LexicalRule> rules) {
  Culprits {
    rules = rules.stream().sorted(LexicalRule.IN_ORDER).toList();
  }

  /** Groups rules that have something in common, such as their type and what is in their way. */
  static List<Culprits> grouped(
      Collection<LexicalRule> rules, Function<LexicalRule, Object> common) {
    return rules.stream()
        .sorted(LexicalRule.IN_ORDER)
        .collect(Collectors.groupingBy(common, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Culprits::new)
        .toList();
  }

  /** Joins the sets of rules that overlap. */
  static List<Culprits> joined(Collection<? extends Collection<LexicalRule>> sets) {
    List<Set<LexicalRule>> joined = new ArrayList<>();
    for (Collection<LexicalRule> set : sets) {
      Set<LexicalRule> all = new HashSet<>(set);
      List<Set<LexicalRule>> overlapping =
          joined.stream().filter(other -> !Collections.disjoint(other, set)).toList();
      overlapping.forEach(all::addAll);
      joined.removeAll(overlapping);
      joined.add(all);
    }
    return joined.stream()
        .map(all -> new Culprits(List.copyOf(all)))
        .sorted(Comparator.comparing(Culprits::first, LexicalRule.IN_ORDER))
        .toList();
  }

  LexicalRule first() {
    return rules.get(0);
  }

  /** Returns the shortest of their examples. */
  Example example(Map<LexicalRule, Example> examples) {
    return rules.stream()
        .map(rule -> requireNonNull(examples.get(rule)))
        .reduce(Example::shorter)
        .orElseThrow();
  }

  /** Begins a sentence with all their names, and the verb that agrees. */
  String says(String ofOne, String ofSeveral) {
    return this + " " + (rules.size() == 1 ? ofOne : ofSeveral);
  }

  Finding finding(Finding.Kind kind, String problem, String example, String advice) {
    return new Finding(
        kind,
        rules.stream().map(LexicalRule::name).toList(),
        List.of(),
        first().position(),
        problem,
        example,
        advice);
  }

  @Override
  public String toString() {
    return Quantity.all(rules);
  }
}
