package org.lexfactor.morphology.census;

import java.util.List;
import java.util.Objects;
import org.lexfactor.morphology.derive.Chain;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;

/** An entry with a chain of rules, such as {@code dog + plural}. It may give several forms. */
public record Way(Deriver.Member member, Chain chain) {
  public static Way of(Deriver.Member member) {
    return new Way(member, Chain.EMPTY);
  }

  public Way then(LexicalRule rule) {
    return new Way(member, chain.then(rule));
  }

  public List<LexicalRule> rules() {
    return chain.rules();
  }

  /** Goes back to the earlier use of its last rule: from {@code a b c b} to {@code a b}. */
  Way previousRound() {
    Chain earlier = chain.before();
    while (!Objects.equals(earlier.last(), chain.last())) {
      earlier = earlier.before();
    }
    return new Way(member, earlier);
  }
}
