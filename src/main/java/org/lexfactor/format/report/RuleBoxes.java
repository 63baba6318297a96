package org.lexfactor.format.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.collections4.SetValuedMap;
import org.apache.commons.collections4.multimap.HashSetValuedHashMap;
import org.lexfactor.format.report.RuleReport.Rule;

/**
 * Rules in boxes, and which boxes feed which. Rules with the same neighbours share a box, so a
 * position class is one box. Box 0 stands for the entries, and has no rules.
 */
final class RuleBoxes {
  private static final String ENTRIES = "";

  private final List<List<Rule>> boxes = new ArrayList<>(List.of(List.of()));
  private final List<BitSet> fed = new ArrayList<>();

  /** For each box, those that it feeds in one step or more. */
  private final List<BitSet> reached;

  private final int[] depths;

  RuleBoxes(RuleReport report) {
    SetValuedMap<String, String> feeders = new HashSetValuedHashMap<>();
    for (Rule rule : report.rules()) {
      rule.feeds().forEach(next -> feeders.put(next, rule.name()));
      if (rule.takesEntries()) {
        feeders.put(rule.name(), ENTRIES);
      }
    }
    Map<List<Set<String>>, List<Rule>> byNeighbours = new LinkedHashMap<>();
    for (Rule rule : report.rules()) {
      byNeighbours
          .computeIfAbsent(
              List.of(Set.copyOf(feeders.get(rule.name())), Set.copyOf(rule.feeds())),
              first -> new ArrayList<>())
          .add(rule);
    }
    boxes.addAll(byNeighbours.values());
    for (List<Rule> box : boxes) {
      String feeder = box.isEmpty() ? ENTRIES : box.get(0).name();
      BitSet next = new BitSet();
      IntStream.range(1, boxes.size())
          .filter(other -> feeders.containsMapping(boxes.get(other).get(0).name(), feeder))
          .forEach(next::set);
      fed.add(next);
    }
    reached = all().mapToObj(this::reach).toList();
    depths = new int[boxes.size()];
    // A box has more boxes before it than any of those has.
    for (int box : sortedBy(all().map(last -> (int) before(last).count()).toArray())) {
      depths[box] = before(box).map(other -> depths[other] + 1).max().orElse(0);
    }
  }

  private IntStream all() {
    return IntStream.range(0, boxes.size());
  }

  private List<Integer> sortedBy(int[] keys) {
    return all().boxed().sorted(Comparator.comparingInt(box -> keys[box])).toList();
  }

  private BitSet reach(int box) {
    BitSet found = new BitSet();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(box)); !open.isEmpty(); ) {
      BitSet next = (BitSet) fed.get(open.pop()).clone();
      next.andNot(found);
      found.or(next);
      next.stream().forEach(open::push);
    }
    return found;
  }

  /** Returns the boxes that lead to one, and are in no cycle with it. */
  private IntStream before(int box) {
    return all().filter(other -> precedes(other, box));
  }

  /** Tells whether one box leads to another, which does not lead back. */
  private boolean precedes(int first, int second) {
    return reached.get(first).get(second) && !reached.get(second).get(first);
  }

  /** Returns the boxes from the entries outwards, with those that nothing feeds at the end. */
  List<Integer> inOrder() {
    return sortedBy(
        all()
            .map(box -> box == 0 || reached.get(0).get(box) ? depths[box] : Integer.MAX_VALUE)
            .toArray());
  }

  /** Returns the number of steps in the longest way, where a cycle counts as one box. */
  int depth() {
    return IntStream.of(depths).max().orElse(0);
  }

  List<Rule> rules(int box) {
    return boxes.get(box);
  }

  boolean feeds(int from, int to) {
    return fed.get(from).get(to);
  }

  /** Tells whether one box feeds another although a third can stand between them. */
  boolean skips(int from, int to) {
    return feeds(from, to)
        && reached.get(from).stream()
            .anyMatch(between -> precedes(from, between) && precedes(between, to));
  }
}
