package org.lexfactor.tasks.paradigms;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.cases.diagram.Relation;
import org.lexfactor.cases.table.Table;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.names.Indexer;

/**
 * The cells of a class as a relation, with a column for each slot and then one for each path. A
 * number in it stands for a choice, which is a list of rules, or for a value.
 */
final class Cells {

  private record Place(Diagram chains, int slot) {}

  private final List<Slots.Slot> slots;
  private final Endings endings;
  private final int mostChoices;
  private final List<Indexer<List<Integer>>> choices;
  private final Indexer<String> values = new Indexer<>();
  private final Map<Place, Diagram> known = new HashMap<>();
  private final Relation relation;

  Cells(Diagram chains, List<Slots.Slot> slots, int paths, Endings endings, Budgets budgets) {
    mostChoices = budgets.of(Budget.SLOT_CHOICES);
    this.slots = slots;
    this.endings = endings;
    choices = Stream.generate(Indexer<List<Integer>>::new).limit(slots.size()).toList();
    // Numbered in a fixed order, as the search for lines goes by the numbers.
    Streams.stream(chains.parts())
        .flatMap(this::endingsOf)
        .flatMap(List::stream)
        .sorted()
        .forEachOrdered(values::indexOf);
    relation =
        new Relation(
            Ints.asList(Table.range(slots.size() + paths)),
            from(chains, 0),
            budgets.of(Budget.UNIONS));
  }

  Relation relation() {
    return relation;
  }

  /** Returns the choices of a slot by their numbers. */
  List<List<Integer>> choices(int slot) {
    return choices.get(slot).items();
  }

  String value(int symbol) {
    return values.items().get(symbol);
  }

  private Stream<List<String>> endingsOf(Diagram chains) {
    return chains.edges().stream()
        .filter(Endings::isEnding)
        .map(edge -> endings.valuesOf(edge.symbol()));
  }

  /** Returns the rest of the cells, for those chains that have no rule of an earlier slot. */
  private Diagram from(Diagram chains, int slot) {
    Place place = new Place(chains, slot);
    Diagram cells = known.get(place);
    if (cells == null) {
      if (slot == slots.size()) {
        cells =
            Diagram.ofRows(
                endingsOf(chains).map(ending -> Lists.transform(ending, values::indexOf)).toList());
      } else {
        SortedMap<Integer, Diagram> rests = new TreeMap<>();
        choose(List.of(), chains, slot, rests);
        cells = Diagram.of(rests);
      }
      known.put(place, cells);
    }
    return cells;
  }

  /** Adds a choice, and all that go on from it within the slot. */
  private void choose(List<Integer> rules, Diagram chains, int slot, Map<Integer, Diagram> rests) {
    Diagram rest = from(chains, slot + 1);
    if (!rest.isEmpty()) {
      rests.put(choices.get(slot).indexOf(rules), rest);
    }
    if (choices(slot).size() > mostChoices) {
      throw new Diagram.TooLarge();
    }
    for (Diagram.Edge edge : chains.edges()) {
      if (!Endings.isEnding(edge) && slots.get(slot).rules().get(edge.symbol())) {
        List<Integer> longer = new ArrayList<>(rules);
        longer.add(edge.symbol());
        choose(longer, edge.rest(), slot, rests);
      }
    }
  }
}
