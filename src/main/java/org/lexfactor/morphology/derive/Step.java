package org.lexfactor.morphology.derive;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.rules.LexicalRule;

/** A rule at one state, and where it has been found to lead. */
final class Step {
  /**
   * A target, and where its strings come from.
   *
   * @param holes for each hole of the target, the source's hole that fills it; a number past the
   *     source's holes means the new word
   */
  record Transition(State target, int[] holes) {
    Form follow(String[] source, String newWord) {
      String[] strings = new String[holes.length];
      for (int i = 0; i < holes.length; i++) {
        strings[i] = holes[i] < source.length ? source[holes[i]] : newWord;
      }
      return new Form(target, strings);
    }
  }

  static final Transition[] NOWHERE = {};

  final LexicalRule rule;

  /** Whether the rule has turned out not to unify with the state. */
  volatile boolean hasFailed;

  /** Where it leads if the spelling stays, or becomes a string that the state does not have yet. */
  volatile Transition @Nullable [] usual;

  /**
   * Where it leads if the new spelling equals a string of the state, or one that the grammar names.
   */
  volatile Map<Term, Transition[]> special = Map.of();

  Step(LexicalRule rule) {
    this.rule = rule;
  }
}
