package org.lexfactor.tasks.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lexfactor.format.report.Finding;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * Words the duplicates, once for each cause. If the rules a, b and c overlap, that is one finding.
 * That the chains {@code a x} and {@code b y} then give one result too is no further finding.
 */
final class DuplicateFindings {
  private static final String DOUBLED = "; each parse with this word is doubled";

  private final List<Finding> found = new ArrayList<>();
  private final List<Predicate<List<LexicalRule>>> explanations = new ArrayList<>();

  private DuplicateFindings() {}

  static Stream<Finding> of(Evidence evidence) {
    DuplicateFindings findings = new DuplicateFindings();
    // That a chain may go round a loop once more is the loop's fault.
    findings.explanations.add(
        differing -> differing.size() == 1 && evidence.loops.containsKey(differing.get(0)));
    findings.addAll(Maps.filterValues(evidence.duplicates, Twins::areAlike));
    findings.addAll(Maps.filterValues(evidence.duplicates, twins -> !twins.areAlike()));
    return findings.found.stream();
  }

  private void addAll(Map<List<LexicalRule>, Twins> all) {
    Map<List<LexicalRule>, Twins> open =
        ImmutableMap.copyOf(Maps.filterKeys(all, this::isUnexplained));
    addPairs(
        Maps.filterValues(open, twins -> twins.differInOnePlace() && !twins.endAlike()),
        "overlap, and can give",
        "let them differ in a feature or in what they take, or drop one that adds no form");
    addPairs(
        Maps.filterValues(open, twins -> twins.differInOnePlace() && twins.endAlike()),
        "make forms from which a later rule gives",
        "let the later rule pass their difference on, or take only one of them");
    addPairs(
        Maps.filterValues(open, Twins::differOnlyInOrder),
        "apply in more than one order, and give",
        "let only one order apply");
    addOthers(open);
  }

  private boolean isUnexplained(List<LexicalRule> differing) {
    return explanations.stream().noneMatch(explains -> explains.test(differing));
  }

  private void addPairs(Map<List<LexicalRule>, Twins> twins, String fault, String advice) {
    Map<List<LexicalRule>, Twins> pairs =
        Maps.filterKeys(twins, differing -> differing.size() == 2);
    for (Culprits rules : Culprits.joined(pairs.keySet())) {
      Collection<Twins> own = Maps.filterKeys(pairs, rules.rules()::containsAll).values();
      add(rules, rules + " " + fault, own, advice);
      explanations.add(differing -> differing.stream().filter(rules.rules()::contains).count() > 1);
    }
  }

  private void addOthers(Map<List<LexicalRule>, Twins> twins) {
    List<List<LexicalRule>> fewestFirst = new ArrayList<>(twins.keySet());
    fewestFirst.sort(
        Comparator.<List<LexicalRule>>comparingInt(List::size)
            .thenComparing(Comparators.lexicographical(LexicalRule.IN_ORDER)));
    for (List<LexicalRule> differing : fewestFirst) {
      if (isUnexplained(differing)) {
        Culprits rules = new Culprits(differing);
        add(
            rules,
            "two chains that differ in " + rules + " give",
            List.of(requireNonNull(twins.get(differing))),
            "drop a rule, or let only one of the chains apply");
        explanations.add(more -> more.containsAll(differing));
      }
    }
  }

  private void add(Culprits rules, String subject, Collection<Twins> own, String advice) {
    Twins example = own.stream().reduce(Twins::plainer).orElseThrow();
    found.add(
        rules.finding(
            Finding.Kind.DUPLICATE,
            subject + " the same spelling" + likeness(example, own),
            example.toString(),
            advice + DOUBLED));
  }

  private static String likeness(Twins example, Collection<Twins> all) {
    String butForCase =
        example.first().spelling().equals(example.second().spelling())
            ? ""
            : ", apart from upper and lower case";
    if (!example.areAlike()) {
      return butForCase
          + ", and "
          + example.first().origin()
          + " has the more general reading ("
          + example.difference()
          + ")";
    }
    return " and reading"
        + butForCase
        + (all.stream().allMatch(Twins::isExact)
            ? ""
            : ", but for the type or the name of the last rule");
  }
}
