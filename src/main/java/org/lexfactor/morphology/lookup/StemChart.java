package org.lexfactor.morphology.lookup;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.spelling.AffixStripper;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Walk;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * The spellings from which rules could make one word, found by undoing affixes and irregular rows.
 * It steers a search from an entry towards that word.
 */
final class StemChart implements Walk.Guide {

  /** Most charts stay smaller than this, and then need no index of the parts of stems. */
  private static final int UNFILTERED = 1_000;

  /** A spelling, by its key, and what could be applied to it on the way to the word. */
  static final class Cell implements Predicate<LexicalRule> {
    final String key;
    final BitSet next = new BitSet();

    /** The first way that was found from here to the word, which is a shortest one. */
    final @Nullable Cell after;

    final int rule;

    /** The rules that have been undone here, for each history of rules that shorten words. */
    private final Map<List<Integer>, BitSet> undone = new HashMap<>(2);

    Cell(String key, int rule, @Nullable Cell after) {
      this.key = key;
      this.rule = rule;
      this.after = after;
    }

    @Override
    public boolean test(LexicalRule candidate) {
      return next.get(candidate.number()) || (after == null && !candidate.spells());
    }
  }

  private record Task(Cell cell, BitSet rules, List<Integer> shortening, int depth) {}

  /**
   * What a chart is built with.
   *
   * @param before the rules that may come before a rule
   * @param isStemPart tells whether a stem begins or ends so, which then bounds the length
   */
  record Method(
      AffixStripper stripper,
      IntFunction<BitSet> before,
      BitSet spelling,
      BitSet plain,
      int maxSpellings,
      Predicate<String> isStemPart,
      Supplier<StemFilter> filter) {
    /** Returns a method that undoes affixes in any order, whatever the rules allow. */
    Method inAnyOrder() {
      return new Method(
          stripper, rule -> spelling, spelling, plain, maxSpellings, key -> false, filter);
    }
  }

  private final Method method;
  private final int maxShortenings;
  private final List<String> goals;
  private final boolean takesUnwanted;
  private final Map<String, Cell> cells = new LinkedHashMap<>();
  private final Queue<Task> open = new ArrayDeque<>();
  private final BitSet cutRules = new BitSet();
  private int tasks;

  /**
   * Takes the keys that count as the word's.
   *
   * @param takesUnwanted whether a form counts that the descriptions leave out
   */
  StemChart(List<String> goals, Method method, Bounds bounds, boolean takesUnwanted) {
    maxShortenings = Ints.min(bounds.rules(), bounds.repeats(), bounds.silentRepeats());
    this.takesUnwanted = takesUnwanted;
    this.method = method;
    this.goals = goals;
    for (String key : goals) {
      Cell goal = new Cell(key, -1, null);
      cells.put(key, goal);
      goal.undone.put(List.of(), (BitSet) method.spelling.clone());
      open.add(new Task(goal, method.spelling, List.of(), 0));
    }
    while (!open.isEmpty() && isWhole()) {
      Task task = open.remove();
      // One more than the bound lets the walk meet it, and warn.
      if (task.depth <= bounds.rules()) {
        method.stripper.undo(task.cell.key, task.rules::get, (rule, stem) -> add(task, rule, stem));
      }
    }
  }

  private void add(Task from, int rule, String stem) {
    if (cells.size() > UNFILTERED && !method.filter.get().allows(rule, stem)) {
      return;
    }
    List<Integer> shortening = from.shortening;
    if (stem.length() > from.cell.key.length()) {
      if (Collections.frequency(shortening, rule) < maxShortenings) {
        shortening = Stream.concat(shortening.stream(), Stream.of(rule)).sorted().toList();
      } else if (!method.isStemPart.test(stem)) {
        cutRules.set(rule, cutRules.get(rule) || method.filter.get().allows(rule, stem));
        return;
      }
    }
    Cell cell = cells.computeIfAbsent(stem, key -> new Cell(key, rule, from.cell));
    BitSet before = method.before.apply(rule);
    if (!cell.next.get(rule)) {
      BitSet plain = (BitSet) before.clone();
      plain.and(method.plain);
      cell.next.or(plain);
      cell.next.set(rule);
    }
    if (!before.intersects(method.spelling)) {
      return;
    }
    BitSet undone = cell.undone.computeIfAbsent(shortening, first -> new BitSet());
    BitSet earlier = (BitSet) before.clone();
    earlier.and(method.spelling);
    earlier.andNot(undone);
    if (!earlier.isEmpty()) {
      undone.or(earlier);
      tasks++;
      open.add(new Task(cell, earlier, shortening, from.depth + 1));
    }
  }

  /** Tells whether it stayed within the limit. */
  boolean isWhole() {
    return tasks <= method.maxSpellings && cells.size() <= method.maxSpellings;
  }

  /** Returns the rules that shorten words and were not undone as often as they could have been. */
  BitSet cutRules() {
    return cutRules;
  }

  /** Returns the spellings, those with the fewest affixes first. */
  Collection<Cell> cells() {
    return cells.values();
  }

  @Override
  public @Nullable Predicate<LexicalRule> rulesAt(Form form) {
    return cells.get(form.key());
  }

  @Override
  public boolean isGoal(Form form) {
    return goals.contains(form.key());
  }

  @Override
  public boolean isNeeded(Form form) {
    return takesUnwanted;
  }

  @Override
  public int slack() {
    return goals.get(0).length();
  }
}
