package org.lexfactor.morphology.census;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.morphology.derive.Walk;
import org.lexfactor.morphology.rules.Feeding;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.DeepStack;

/**
 * Keeps a walk out of the loops that lead to nothing which the user has selected. A verb may take
 * <i>re-</i> without end, but that is no reason to refuse a list of the nouns.
 */
public final class LoopPruner implements Walk.Guide {
  private final Feeding feeding;
  private final Deriver.Member member;
  private final boolean isBounded;
  private final Supplier<Tally> tally;

  private LoopPruner(Deriver deriver, Deriver.Member member) {
    this.member = member;
    isBounded = Bounds.of(deriver.ruleSet()).endAllChains();
    feeding = deriver.ruleSet().feeding();
    tally =
        Suppliers.memoize(
            () -> DeepStack.call(() -> Family.apart(deriver, List.of(member), LoopPruner::tally)));
  }

  /** Derives all that the options allow. An entry that fails gets a warning. */
  public static Outputs derive(Deriver deriver, Deriver.Member member, Warnings warnings) {
    Walk.Guide guide = deriver.ruleSet().selects() ? new LoopPruner(deriver, member) : EVERYWHERE;
    return deriver.derive(member, guide, warnings);
  }

  private static Tally tally(Family family) {
    return new Tally(
        family.census(Precision.COUNTS, Allowance.of(family.budget(Budget.SIZE_WORK))).graph());
  }

  /** The rules alone often tell. A census costs more, so it waits until the chain really loops. */
  @Override
  public boolean repeatsInVain(List<LexicalRule> rules, LexicalRule rule) {
    if (!feeding.mayLeadToWanted(rule)) {
      return true;
    }
    if (isBounded || Collections.frequency(rules, rule) + 1 < LexicalRule.LOOP) {
      return false;
    }
    EntryChain chain = EntryChain.of(member);
    for (LexicalRule earlier : rules) {
      chain = chain.then(earlier);
    }
    return !tally.get().mayLeadToRows(chain.then(rule));
  }
}
