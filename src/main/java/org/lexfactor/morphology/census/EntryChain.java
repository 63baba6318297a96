package org.lexfactor.morphology.census;

import java.util.Objects;
import org.lexfactor.morphology.derive.Chain;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;

/** An entry with a chain of rules, such as {@code dog + plural}. It may give several forms. */
public record EntryChain(Deriver.Member member, Chain rules) {
  public static EntryChain of(Deriver.Member member) {
    return new EntryChain(member, Chain.EMPTY);
  }

  public EntryChain then(LexicalRule rule) {
    return new EntryChain(member, rules.then(rule));
  }

  /** Goes back to the earlier use of its last rule: from {@code a b c b} to {@code a b}. */
  EntryChain previousRound() {
    Chain earlier = rules.before();
    while (!Objects.equals(earlier.last(), rules.last())) {
      earlier = earlier.before();
    }
    return new EntryChain(member, earlier);
  }
}
