package org.lexfactor.tasks.export;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.derive.Walk;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;

/**
 * Steers a walk over the part of each chain that an export compiles. A form that is not wanted
 * itself is still needed if a kept rule could make a wanted one of it, or if it is no word and a
 * phrase rule asks for it.
 */
final class CompiledPart implements Walk.Guide {
  private final RuleSet ruleSet;
  private final Predicate<LexicalRule> compiled;
  private final List<LexicalRule> useful;
  private final Cache<State, Boolean> needed = CacheBuilder.newBuilder().weakKeys().build();
  private volatile boolean hasUnwanted;

  CompiledPart(RuleSet ruleSet, KeptRules kept) {
    this.ruleSet = ruleSet;
    Set<LexicalRule> staying = Set.copyOf(kept.rules());
    compiled = rule -> !staying.contains(rule);
    useful =
        ruleSet.selects()
            ? kept.rules().stream().filter(ruleSet.feeding()::mayLeadToWanted).toList()
            : List.of();
  }

  Predicate<LexicalRule> rules() {
    return compiled;
  }

  @Override
  public Predicate<LexicalRule> rulesAt(Form form) {
    return compiled;
  }

  @Override
  public boolean isNeeded(Form form) {
    Boolean known = needed.getIfPresent(form.state());
    if (known == null) {
      Graph reading = form.state().reading();
      known =
          useful.stream().anyMatch(rule -> ruleSet.accepts(rule, reading))
              || (ruleSet.options().onlyWords() && ruleSet.isAskedFor(reading));
      needed.put(form.state(), known);
      if (known) {
        hasUnwanted = true;
      }
    }
    return known;
  }

  /** Tells whether a form has been needed that is not wanted. */
  boolean hasUnwanted() {
    return hasUnwanted;
  }
}
