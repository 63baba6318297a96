package org.lexfactor.tasks;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;

/**
 * A grammar without the rules that loop. If a punctuation rule loops, all of those go, since the
 * others would still multiply each word. It depends on no choice of entries, bound or description.
 *
 * @param reasons for each rule that it leaves out, in the grammar's order, why
 */
public record Core(Map<String, String> reasons) {
  /** What a grammar without loops has. */
  public static final Core WHOLE = new Core(Map.of());

  /** Searches the job's grammar for loops, unless the job is on its core already. */
  public static Core of(GrammarJob job) {
    return job.deriver().options().onlyCore() ? WHOLE : new LoopSearch(job).run();
  }

  /** Leaves out the rules that loop, and the punctuation that goes with them. */
  static Core without(Set<LexicalRule> looping, RuleSet rules) {
    Optional<LexicalRule> punctuation =
        looping.stream().filter(rules::isPunctuation).min(LexicalRule.IN_ORDER);
    Map<String, String> reasons = new LinkedHashMap<>();
    for (LexicalRule rule : rules.all()) {
      if (looping.contains(rule)) {
        reasons.put(rule.name(), "it loops");
      } else if (punctuation.isPresent() && rules.isPunctuation(rule)) {
        reasons.put(rule.name(), "it is punctuation, and other punctuation loops");
      }
    }
    return new Core(ImmutableMap.copyOf(reasons));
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
