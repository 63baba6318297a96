package org.lexfactor.tasks.paradigms;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.cases.diagram.FreeCombinations;
import org.lexfactor.cases.diagram.Relation;
import org.lexfactor.format.paradigm.Charted;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Paradigm;
import org.lexfactor.model.Paradigm.Choice;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.support.diagnostics.Budget;

/** Modularizes the cells of one inflection class, and words the result. */
final class ParadigmBuilder {

  private static final Comparator<Iterable<Integer>> IN_ORDER =
      Comparators.lexicographical(Comparator.<Integer>naturalOrder());

  private final Family family;
  private final List<String> paths;
  private final List<Slots.Slot> slots;
  private final Cells cells;
  private final Map<List<Integer>, String> affixes;

  /** For each slot its choices by their numbers, the shortest first and then as the grammar has. */
  private final List<Map<Integer, Choice>> choices;

  /** Takes a family whose first member is the class's example. */
  ParadigmBuilder(Family family, Diagram chains, List<String> paths, Endings endings) {
    this.family = family;
    this.paths = paths;
    slots = Slots.of(chains, family.rules().all());
    cells = new Cells(chains, slots, paths.size(), endings, family.rules().options().budgets());
    affixes = Affixes.of(family, chains, slots);
    choices = IntStream.range(0, slots.size()).mapToObj(this::choices).toList();
  }

  Charted build(List<Entry> entries, Charted.SetAside setAside) {
    List<Relation> relations = cells.relation().modularize();
    Paradigm paradigm = paradigm(entries.stream().map(Entry::name).toList(), relations);
    Map<Paradigm.Group, Charted.Tangle> tangles = new HashMap<>();
    for (int i = 0; i < relations.size(); i++) {
      Paradigm.Group group = paradigm.groups().get(i);
      if (group.lines().isEmpty()) {
        List<List<Integer>> symbols =
            group.slots().stream().map(slot -> List.copyOf(choices.get(slot).keySet())).toList();
        tangles.put(group, new Charted.Tangle(relations.get(i).diagram(), symbols));
      }
    }
    return new Charted(
        paradigm,
        family.members().get(0).entry().name(),
        // A view, as only a web page asks for them.
        Lists.transform(entries, family.deriver()::stems),
        Map.copyOf(tangles),
        setAside);
  }

  private Paradigm paradigm(List<String> entries, List<Relation> groups) {
    return new Paradigm(
        entries,
        family.automaton().start(family.members().get(0)).get(0).spelling(),
        cells.relation().cases(),
        IntStream.range(0, slots.size())
            .mapToObj(
                slot ->
                    new Paradigm.Slot(
                        slots.get(slot).side(), List.copyOf(choices.get(slot).values())))
            .toList(),
        groups.stream().map(this::group).toList());
  }

  private Map<Integer, Choice> choices(int slot) {
    List<List<Integer>> all = cells.choices(slot);
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                all::get,
                Comparator.<List<Integer>>comparingInt(List::size).thenComparing(IN_ORDER)))
        .collect(ImmutableMap.toImmutableMap(number -> number, number -> choice(all.get(number))));
  }

  private Choice choice(List<Integer> rules) {
    return new Choice(
        rules.stream().map(rule -> family.rules().all().get(rule).name()).toList(),
        affixes.getOrDefault(rules, ""));
  }

  private Paradigm.Group group(Relation group) {
    List<Integer> own = group.columns().stream().filter(column -> column < slots.size()).toList();
    List<Integer> shown = group.columns().subList(own.size(), group.columns().size());
    // A slot alone takes a line for each choice anyway.
    int most =
        Math.max(
            family.budget(Budget.GROUP_LINES),
            own.size() == 1 ? choices.get(own.get(0)).size() : 0);
    return new Paradigm.Group(
        own,
        shown.stream().map(column -> paths.get(column - slots.size())).toList(),
        group.cases(),
        FreeCombinations.of(group, most).orElse(List.of()).stream()
            .sorted(Comparator.comparing(line -> rank(line, group.columns()), IN_ORDER))
            .map(
                line ->
                    new Paradigm.Line(
                        own.stream().map(slot -> choicesIn(line, slot)).toList(),
                        shown.stream().map(path -> valuesIn(line, path)).toList()))
            .toList());
  }

  /** Lines go by their first choices, which are those of a case that no other line has. */
  private List<Integer> rank(Map<Integer, Set<Integer>> line, List<Integer> columns) {
    List<Integer> rank = new ArrayList<>();
    for (int column : columns) {
      Set<Integer> own = requireNonNull(line.get(column));
      rank.add(
          column < slots.size()
              ? Iterables.indexOf(choices.get(column).keySet(), own::contains)
              : Collections.min(own));
    }
    return rank;
  }

  private List<Choice> choicesIn(Map<Integer, Set<Integer>> line, int slot) {
    return List.copyOf(
        Maps.filterKeys(choices.get(slot), requireNonNull(line.get(slot))::contains).values());
  }

  private List<String> valuesIn(Map<Integer, Set<Integer>> line, int column) {
    return requireNonNull(line.get(column)).stream().sorted().map(cells::value).toList();
  }
}
