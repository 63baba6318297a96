package org.lexfactor.tasks;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;

/**
 * A grammar without the rules that loop. If a punctuation rule loops, all of those go, since the
 * others would still multiply each word. It depends on no choice of entries, pairs, bound or
 * description.
 *
 * @param reasons for each rule that it leaves out, in the grammar's order, why
 * @param loops for each of those that loops, a derivation that shows it
 */
public record Core(Map<String, String> reasons, Map<String, Loop> loops) {
  /** A real derivation that has one rule three times. */
  public record Loop(String entry, List<String> chain, String spelling) {}

  /** What a grammar without loops has. */
  private static final Core WHOLE = new Core(Map.of(), Map.of());

  /** Searches the job's grammar for loops, unless the job is on its core already. */
  public static Core of(GrammarJob job) {
    return job.deriver().options().onlyCore() ? WHOLE : new LoopSearch(job).run();
  }

  /** Leaves out the rules that loop, and the punctuation that goes with them. */
  static Core without(Map<String, Loop> loops, RuleSet rules) {
    boolean punctuationLoops =
        rules.all().stream()
            .filter(rule -> loops.containsKey(rule.name()))
            .anyMatch(LexicalRule::isPunctuation);
    Map<String, String> reasons = new LinkedHashMap<>();
    for (LexicalRule rule : rules.all()) {
      if (loops.containsKey(rule.name())) {
        reasons.put(rule.name(), "it loops");
      } else if (punctuationLoops && rule.isPunctuation()) {
        reasons.put(rule.name(), "it is punctuation, and other punctuation loops");
      }
    }
    return new Core(ImmutableMap.copyOf(reasons), ImmutableMap.copyOf(loops));
  }

  public boolean isWhole() {
    return reasons.isEmpty();
  }

  /** Returns those of some rules that it leaves out, in their order. */
  public Set<LexicalRule> leftOutOf(RuleSet rules) {
    return rules.all().stream()
        .filter(rule -> reasons.containsKey(rule.name()))
        .collect(ImmutableSet.toImmutableSet());
  }
}
