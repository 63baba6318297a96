package org.lexfactor.morphology.rules;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.support.threads.DeepStack;

/**
 * Which rules could feed which, as far as the rules alone can tell. No derivation has a pair that
 * this denies, but it may allow one that no entry reaches. Several threads may use it.
 */
public final class Feeding {
  /** Past this, trying every rule on every other costs more than it can save. */
  private static final int MANY_RULES = 500;

  private final RuleSet rules;
  private final Map<LexicalRule, BitSet> fed = new ConcurrentHashMap<>();

  private final Map<LexicalRule, BitSet> later = new ConcurrentHashMap<>();

  private final Map<LexicalRule, Boolean> feedsItself = new ConcurrentHashMap<>();

  private final Map<LexicalRule, Boolean> leadsToWanted = new ConcurrentHashMap<>();
  private final Map<LexicalRule, Integer> lettersAsked = new ConcurrentHashMap<>();

  Feeding(RuleSet rules) {
    this.rules = rules;
  }

  private BitSet[] findFeeders() {
    BitSet[] found = new BitSet[rules.all().size()];
    Arrays.setAll(found, rule -> new BitSet());
    for (LexicalRule first : rules.all()) {
      fedBy(first).stream().forEach(second -> found[second].set(first.number()));
    }
    return found;
  }

  /** Returns the other rules that could come after some, each with the nearest that feeds it. */
  public Map<LexicalRule, LexicalRule> after(Collection<LexicalRule> first) {
    Map<LexicalRule, LexicalRule> found = new LinkedHashMap<>();
    for (Queue<LexicalRule> open = new ArrayDeque<>(first); !open.isEmpty(); ) {
      LexicalRule feeder = open.remove();
      for (int number : fedBy(feeder).stream().toArray()) {
        LexicalRule next = rules.all().get(number);
        if (!first.contains(next) && found.putIfAbsent(next, feeder) == null) {
          open.add(next);
        }
      }
    }
    return found;
  }

  /**
   * Returns the numbers of the rules that could come anywhere after one, itself included if it
   * could.
   */
  public BitSet later(LexicalRule rule) {
    return later.computeIfAbsent(
        rule,
        first -> {
          BitSet found = (BitSet) fedBy(first).clone();
          after(List.of(first)).keySet().forEach(next -> found.or(fedBy(next)));
          return found;
        });
  }

  /** Tells whether a rule could come again later in a chain. */
  public boolean mayRecur(LexicalRule rule) {
    return later(rule).get(rule.number());
  }

  /** Returns those of some rules that could be in a loop among them, or could lead to one. */
  public Set<LexicalRule> leadingToLoops(Collection<LexicalRule> among) {
    Set<LexicalRule> left = new HashSet<>(among);
    BitSet numbers = new BitSet();
    do {
      numbers.clear();
      left.forEach(rule -> numbers.set(rule.number()));
    } while (left.removeIf(rule -> !fedBy(rule).intersects(numbers)));
    return left;
  }

  public boolean mayFeed(LexicalRule first, LexicalRule second) {
    return fedBy(first).get(second.number());
  }

  /** Returns the most letters that a pair of any later rule asks for, or a bound on that. */
  public int lettersAskedAfter(LexicalRule rule) {
    return rules.all().size() > MANY_RULES
        ? Integer.MAX_VALUE
        : lettersAsked.computeIfAbsent(
            rule,
            first ->
                later(first).stream()
                    .mapToObj(rules.all()::get)
                    .flatMap(next -> Stream.ofNullable(next.inflection()))
                    .mapToInt(Inflection::longestLeftSide)
                    .max()
                    .orElse(0));
  }

  public boolean mayFeedItself(LexicalRule rule) {
    return feedsItself.computeIfAbsent(
        rule,
        first ->
            rules.withApplier(
                applier ->
                    applier.outputsOf(rule).stream()
                        .anyMatch(output -> applier.accepts(rule, output))));
  }

  /** Tells whether a derivation that has this rule could be among those that are wanted. */
  public boolean mayLeadToWanted(LexicalRule rule) {
    return leadsToWanted.computeIfAbsent(rule, first -> DeepStack.call(() -> findWanted(rule)));
  }

  private boolean findWanted(LexicalRule rule) {
    return Stream.concat(Stream.of(rule), after(List.of(rule)).keySet().stream())
        .anyMatch(
            last ->
                rules.withApplier(
                    applier ->
                        applier.outputsOf(last).stream().anyMatch(applier::mayBecomeWanted)));
  }

  /** Returns the rules whose input unifies with a rule's output. */
  private BitSet fedBy(LexicalRule first) {
    return fed.computeIfAbsent(first, this::findFed);
  }

  private BitSet findFed(LexicalRule first) {
    return rules.withApplier(
        applier -> {
          BitSet found = new BitSet();
          for (Graph output : applier.outputsOf(first)) {
            for (LexicalRule second : rules.all()) {
              if (applier.accepts(second, output)) {
                found.set(second.number());
              }
            }
          }
          return found;
        });
  }

  /**
   * Works out, for each rule's number, the rules that could come before it with no spelling rule
   * between.
   */
  public List<BitSet> before() {
    BitSet[] found = findFeeders();
    for (LexicalRule between : rules.all()) {
      if (!between.spells()) {
        for (BitSet before : found) {
          if (before.get(between.number())) {
            before.or(found[between.number()]);
          }
        }
      }
    }
    return List.of(found);
  }
}
