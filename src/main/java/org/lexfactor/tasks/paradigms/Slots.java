package org.lexfactor.tasks.paradigms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.model.Paradigm.Side;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * Sorts the rules of some chains into as few slots as can be. Every chain passes the slots in
 * order. A prefix and a suffix share a slot only if they come in either order.
 */
final class Slots {
  /** Finding the fewest is NP-hard, but only a made-up grammar has more ways than this to try. */
  private static final int MOST_TRIED = 1_000;

  /** Rules that share a slot, and the side of their affixes. */
  record Slot(BitSet rules, Side side) {}

  /**
   * A strongly connected component of the order of rules: those that come in either order, or else
   * one rule. It has all that must come before it.
   */
  private record Component(Slot slot, BitSet earlier) {}

  /** The first few slots, and all their rules. */
  private record Draft(List<Slot> slots, BitSet placed) {}

  private Slots() {}

  static List<Slot> of(Diagram chains, List<LexicalRule> rules) {
    Map<Integer, BitSet> later = later(chains);
    List<Component> components = components(later, rules);
    // Placing a rule as early as it can stand never costs a slot, so only the sides are chosen.
    List<Draft> drafts = List.of(new Draft(List.of(), new BitSet()));
    while (drafts.get(0).placed.cardinality() < later.size()) {
      Map<BitSet, Draft> longer = new LinkedHashMap<>();
      for (Draft draft : drafts) {
        for (Side side : List.of(Side.SUFFIX, Side.PREFIX, Side.BOTH)) {
          extend(draft, side, components).ifPresent(next -> longer.putIfAbsent(next.placed, next));
        }
      }
      drafts =
          longer.values().stream()
              .sorted(Comparator.comparingInt(draft -> -draft.placed.cardinality()))
              .limit(MOST_TRIED)
              .toList();
    }
    return drafts.get(0).slots;
  }

  /** Returns for each rule those that must not stand in an earlier slot. */
  private static Map<Integer, BitSet> later(Diagram chains) {
    Map<Integer, BitSet> later = new TreeMap<>();
    Map<Diagram, BitSet> firstRules = new HashMap<>();
    for (Diagram part : chains.parts()) {
      for (Diagram.Edge edge : part.edges()) {
        if (!Endings.isEnding(edge)) {
          later
              .computeIfAbsent(edge.symbol(), first -> new BitSet())
              .or(firstRules.computeIfAbsent(edge.rest(), Slots::firstRules));
        }
      }
    }
    later.forEach(
        (between, afterIt) ->
            later.values().stream()
                .filter(set -> set.get(between))
                .forEach(set -> set.or(afterIt)));
    return later;
  }

  private static BitSet firstRules(Diagram chains) {
    BitSet rules = new BitSet();
    chains.edges().stream()
        .filter(edge -> !Endings.isEnding(edge))
        .forEach(edge -> rules.set(edge.symbol()));
    return rules;
  }

  private static List<Component> components(Map<Integer, BitSet> later, List<LexicalRule> rules) {
    Set<Component> components = new LinkedHashSet<>();
    later.forEach(
        (rule, afterIt) -> {
          BitSet earlier = new BitSet();
          later.forEach((other, afterOther) -> earlier.set(other, afterOther.get(rule)));
          BitSet own = (BitSet) earlier.clone();
          own.and(afterIt);
          own.set(rule);
          earlier.andNot(own);
          Side side =
              own.stream().mapToObj(rules::get).map(Slots::side).reduce(Side.NONE, Slots::join);
          components.add(new Component(new Slot(own, side), earlier));
        });
    return List.copyOf(components);
  }

  static Side side(LexicalRule rule) {
    Inflection inflection = rule.inflection();
    if (inflection == null || inflection.writtenPairs().isEmpty()) {
      return Side.NONE;
    }
    return inflection.isPrefix() ? Side.PREFIX : Side.SUFFIX;
  }

  private static Side join(Side a, Side b) {
    if (a == Side.NONE || b == Side.NONE) {
      return a == Side.NONE ? b : a;
    }
    return a == b ? a : Side.BOTH;
  }

  /** Adds a slot with all rules that can come next and suit a side, if there are any. */
  private static Optional<Draft> extend(Draft draft, Side wanted, List<Component> components) {
    BitSet rules = new BitSet();
    Side side = Side.NONE;
    for (Component component : components) {
      if ((component.slot.side == wanted || component.slot.side == Side.NONE)
          && !component.slot.rules.intersects(draft.placed)
          && component.earlier.stream().allMatch(draft.placed::get)) {
        rules.or(component.slot.rules);
        side = join(side, component.slot.side);
      }
    }
    List<Slot> slots = new ArrayList<>(draft.slots);
    slots.add(new Slot(rules, side));
    BitSet placed = (BitSet) draft.placed.clone();
    placed.or(rules);
    return rules.isEmpty() ? Optional.empty() : Optional.of(new Draft(slots, placed));
  }
}
