package org.lexfactor.tasks.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.report.Finding;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Quantity;

/** Words the entries that give no word, and the rules that lead to none. */
final class DeadEndFindings {
  private static final int MOST_NAMED = 4;

  private static final String ADVICE =
      "add a rule that goes on from there, or loosen one that should";

  private DeadEndFindings() {}

  /** Entries of one type are one finding. */
  static Stream<Finding> ofEntries(Evidence evidence, List<Entry> inOrder) {
    Map<String, DeadEnd> ends = new HashMap<>();
    evidence.deadEntries.forEach(
        (end, entries) -> entries.forEach(entry -> ends.put(entry.name(), end)));
    return inOrder.stream()
        .filter(entry -> ends.containsKey(entry.name()))
        .collect(
            Collectors.groupingBy(
                entry -> Nodes.typeNames(entry.root()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(entries -> ofEntries(entries, requireNonNull(ends.get(entries.get(0).name()))));
  }

  private static Finding ofEntries(List<Entry> entries, DeadEnd end) {
    List<String> names = entries.stream().map(Entry::name).toList();
    return new Finding(
        Finding.Kind.DEAD_END,
        List.of(),
        names,
        entries.get(0).position(),
        Quantity.some(names, MOST_NAMED)
            + (names.size() == 1 ? " gives" : " give")
            + " no word: "
            + lack(end),
        example(end),
        ADVICE);
  }

  /** Rules whose last forms lack the same are one finding. Only an exhaustive survey can tell. */
  static Stream<Finding> ofRules(Evidence evidence) {
    Map<LexicalRule, DeadEnd> dead =
        Maps.filterKeys(
            evidence.deadRules,
            rule ->
                !evidence.leadToWords.get(rule.number())
                    && !evidence.haveUnseenUses.get(rule.number()));
    return Culprits.grouped(dead.keySet(), rule -> requireNonNull(dead.get(rule)).lacks()).stream()
        .map(
            rules -> {
              DeadEnd end = requireNonNull(dead.get(rules.first()));
              return rules.finding(
                  Finding.Kind.DEAD_END,
                  rules.says("applies, but leads", "apply, but lead") + " to no word: " + lack(end),
                  example(end),
                  ADVICE);
            });
  }

  private static String lack(DeadEnd end) {
    return "in the last form of "
        + end.form().entry()
        + ", "
        + Quantity.some(end.lacks(), MOST_NAMED);
  }

  private static String example(DeadEnd end) {
    return end.form()
        + " comes nearest"
        + (end.takers().isEmpty()
            ? ""
            : "; as it is, it fits only in " + Quantity.some(end.takers(), MOST_NAMED));
  }
}
