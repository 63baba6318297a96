package org.lexfactor.tasks.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.report.Finding;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.grammar.Redefinition;
import org.lexfactor.grammar.Syntax;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.GrammarJob;

/** Words the faults that the definitions show, without any rule being applied. */
final class DefinitionFindings {
  private static final int MOST_NAMED = 6;

  private DefinitionFindings() {}

  /** Words the entries that do not unify with their own types, and other such instances. */
  static Stream<Finding> failed(List<Entry> entries, RuleSet rules) {
    List<Finding> found = new ArrayList<>();
    for (Entry entry : entries) {
      found.add(
          failed(
              List.of(entry.name()),
              entry.position(),
              entry.name()
                  + " does not unify with its own type: "
                  + rules.instance(entry).clash()));
    }
    rules
        .grammar()
        .syntax()
        .check(
            rules.grammar().types(),
            (position, problem, remedies) -> found.add(failed(List.of(), position, problem)));
    return found.stream();
  }

  private static Finding failed(List<String> entries, Position position, String problem) {
    return new Finding(
        Finding.Kind.FAILED,
        List.of(),
        entries,
        position,
        problem,
        "",
        "mend the definition, or give it another type");
  }

  static Stream<Finding> duplicateEntries(Evidence evidence, List<Entry> inOrder) {
    Map<String, Integer> places = new HashMap<>();
    inOrder.forEach(entry -> places.put(entry.name(), places.size()));
    Comparator<Entry> order =
        Comparator.comparing(entry -> requireNonNull(places.get(entry.name())));

    // Entries with several readings may share more than one.
    Map<List<Entry>, String> spellings = new TreeMap<>(Comparators.lexicographical(order));
    Multimaps.asMap(evidence.entries)
        .forEach(
            (start, entries) -> {
              if (entries.size() > 1 && !start.spelling().isEmpty()) {
                spellings.putIfAbsent(entries.stream().sorted(order).toList(), start.spelling());
              }
            });
    return spellings.entrySet().stream()
        .map(alike -> duplicateEntries(alike.getKey(), alike.getValue()));
  }

  private static Finding duplicateEntries(List<Entry> entries, String spelling) {
    List<String> names = entries.stream().map(Entry::name).toList();
    return new Finding(
        Finding.Kind.DUPLICATE_ENTRY,
        List.of(),
        names,
        entries.get(1).position(),
        "the entries " + Quantity.some(names, MOST_NAMED) + " have the same spelling and reading",
        Derivation.describe(spelling, names.get(0), "")
            + " and "
            + Derivation.describe(spelling, names.get(1), ""),
        "keep one, or let them differ in a feature; each parse with this word is doubled");
  }

  static Stream<Finding> misplaced(RuleSet rules) {
    Map<Graph, LexicalRule> lexical = new HashMap<>();
    rules
        .all()
        .forEach(
            rule -> rule.variants().forEach(variant -> lexical.putIfAbsent(variant.graph(), rule)));

    List<Finding> found = new ArrayList<>();
    for (Entry phrase : rules.grammar().syntax().phraseRules()) {
      if (!phrase.affix().isEmpty()) {
        found.add(
            misplaced(
                phrase,
                " has an affix, which only a lexical rule can add",
                phrase.affix(),
                rules.grammar().config().howToMakeLexical()));
        continue;
      }
      Syntax.readings(phrase, rules.grammar().types()).stream()
          .flatMap(reading -> Stream.ofNullable(lexical.get(reading)))
          .findFirst()
          .ifPresent(
              twin ->
                  found.add(
                      misplaced(
                          phrase,
                          " has the same description as the lexical rule " + twin,
                          twin + " is at " + twin.position(),
                          twin.spells()
                              ? "drop the phrase rule, which does the same without the affix"
                              : "drop one of the two; each parse that uses it is doubled")));
    }
    return found.stream();
  }

  private static Finding misplaced(Entry phrase, String fault, String example, String advice) {
    return new Finding(
        Finding.Kind.MISPLACED,
        List.of(phrase.name()),
        List.of(),
        phrase.position(),
        "the phrase rule " + phrase.name() + fault,
        example,
        advice);
  }

  static Stream<Finding> redefined(GrammarJob job) {
    Set<String> selected = job.entries().stream().map(Entry::name).collect(Collectors.toSet());
    boolean takesAll = job.hasAllEntries();
    Set<String> filesTwice = new HashSet<>();
    List<Finding> found = new ArrayList<>();
    for (Redefinition name : job.grammar().redefinitions()) {
      Position place = name.places().get(0);
      if (Set.copyOf(name.places()).size() == 1) {
        if (filesTwice.add(place.file())) {
          found.add(includedTwice(name, place));
        }
      } else if (name.kind() != Redefinition.Kind.ENTRY
          || takesAll
          || selected.contains(name.name())) {
        found.add(redefined(name));
      }
    }
    return found.stream();
  }

  private static Finding includedTwice(Redefinition first, Position place) {
    return new Finding(
        Finding.Kind.REDEFINED,
        List.of(),
        List.of(),
        place,
        "this file is included more than once, so all that it defines is defined again",
        first.name() + " is the first such name",
        "include it only once");
  }

  private static Finding redefined(Redefinition name) {
    List<Position> earlier = name.places().subList(0, name.places().size() - 1);
    return new Finding(
        Finding.Kind.REDEFINED,
        name.kind() == Redefinition.Kind.RULE ? List.of(name.name()) : List.of(),
        name.kind() == Redefinition.Kind.ENTRY ? List.of(name.name()) : List.of(),
        name.places().get(earlier.size()),
        "the "
            + Names.fold(name.kind().name())
            + " "
            + name.name()
            + " is defined "
            + (earlier.size() == 1 ? "twice" : name.places().size() + " times")
            + ", and only this definition counts",
        "it replaces what stands at " + Quantity.some(earlier, MOST_NAMED),
        "if that is not meant, rename one, or add to the first with :+");
  }
}
