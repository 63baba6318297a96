package org.lexfactor.grammar.lkb;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.grammar.lkb.Conditions.Guess;
import org.lexfactor.model.LexiconException;

/** Finds the guesses that a grammar depends on, by following its script with each reversed. */
final class Doubts {
  private static final int LONGEST_CONDITION = 60;

  /** Past this many tries for one guess, it is taken to matter. */
  private static final int MOST_TRIES = 50;

  private final LkbState usual;
  private final Function<Set<Guess>, LkbState> reversing;
  private int tries;

  Doubts(LkbState usual, Function<Set<Guess>, LkbState> reversing) {
    this.usual = usual;
    this.reversing = reversing;
  }

  /** Warns once for each condition, at the first place where it matters. */
  void warn(Warnings warnings) {
    Set<String> told = new HashSet<>();
    for (Guess guess : usual.conditions.guesses()) {
      tries = 0;
      if (!told.contains(guess.condition()) && matters(Set.of(guess), usual)) {
        told.add(guess.condition());
        warnings
            .about(Topic.SCRIPTS)
            .warn(
                guess.position(),
                "only the LKB can decide "
                    + Ascii.truncate(guess.condition(), LONGEST_CONDITION, "…")
                    + (guess.holds() ? ", so it is taken to hold" : ", so it is taken not to hold")
                    + "; if that is wrong, the grammar may have other files or settings");
      }
    }
  }

  /** One condition may stand behind another, so those that come to light are reversed too. */
  private boolean matters(Set<Guess> reversed, LkbState before) {
    try {
      LkbState other = reversing.apply(reversed);
      return ++tries > MOST_TRIES
          || !other.agreesWith(usual)
          || other.conditions.guesses().stream()
              .filter(guess -> !before.conditions.guesses().contains(guess))
              .anyMatch(guess -> matters(Sets.union(reversed, Set.of(guess)), other));
    } catch (LexiconException refusal) {
      return true;
    }
  }
}
