package org.lexfactor.tasks.export;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Glob;
import org.lexfactor.support.names.Names;

/**
 * The rules that stay rules in an export: those that loop, those that are asked for, and all that
 * any of these could feed. So each chain is a compiled part and then a kept part.
 */
final class KeptRules {
  private final Map<LexicalRule, String> reasons = new TreeMap<>(LexicalRule.IN_ORDER);
  private final Set<String> staying = new HashSet<>();
  private final Set<String> gone = new HashSet<>();

  KeptRules(RuleSet ruleSet, Set<LexicalRule> looping, List<Glob> asked, Warnings warnings) {
    ruleSet.warnOfUnmatched(asked, warnings);
    looping.forEach(rule -> reasons.put(rule, "it loops"));
    for (LexicalRule rule : ruleSet.all()) {
      if (asked.stream().anyMatch(glob -> glob.matches(rule.name(), true))) {
        reasons.putIfAbsent(rule, "it was asked for");
      }
    }
    ruleSet
        .feeding()
        .after(rules())
        .forEach((rule, feeder) -> reasons.put(rule, feeder + " can feed it"));
    rules().forEach(rule -> staying.add(Names.fold(rule.name())));
    ruleSet.grammar().rules().forEach(rule -> gone.add(Names.fold(rule.name())));
    gone.removeAll(staying);
  }

  Set<LexicalRule> rules() {
    return reasons.keySet();
  }

  /** Returns the rules' names, each with the reason why it stays. */
  Map<String, String> reasons() {
    Map<String, String> byName = new LinkedHashMap<>();
    reasons.forEach((rule, reason) -> byName.put(rule.name(), reason));
    return byName;
  }

  boolean stays(String name) {
    return staying.contains(Names.fold(name));
  }

  /** Tells whether this names a rule that is compiled or skipped. */
  boolean isGone(String name) {
    return gone.contains(Names.fold(name));
  }

  boolean areAll() {
    return gone.isEmpty();
  }
}
