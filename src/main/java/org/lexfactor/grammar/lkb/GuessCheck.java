package org.lexfactor.grammar.lkb;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lexfactor.grammar.lkb.Conditions.Guess;
import org.lexfactor.model.LexiconException;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/** Finds the guesses that a grammar depends on, by following its script with each reversed. */
final class GuessCheck {
  private static final int LONGEST_CONDITION = 60;

  /** Past this many tries for one guess, it is taken to matter. */
  private static final int MOST_TRIES = 50;

  private final LkbState usual;
  private final Function<Set<Guess>, LkbState> reversing;
  private final Predicate<LkbState> agrees;
  private int tries;

  /** Takes a test of whether another outcome is as good as the usual one. */
  GuessCheck(LkbState usual, Function<Set<Guess>, LkbState> reversing, Predicate<LkbState> agrees) {
    this.usual = usual;
    this.reversing = reversing;
    this.agrees = agrees;
  }

  /** Returns each condition once, at the first place where it matters. */
  List<Guess> find() {
    Map<String, Guess> found = new LinkedHashMap<>();
    for (Guess guess : usual.conditions.guesses()) {
      tries = 0;
      if (!found.containsKey(guess.condition()) && matters(Set.of(guess), usual)) {
        found.put(guess.condition(), guess);
      }
    }
    return List.copyOf(found.values());
  }

  static void warn(List<Guess> guesses, String ifWrong, Warnings warnings) {
    for (Guess guess : guesses) {
      warnings
          .about(Topic.SCRIPTS)
          .warn(
              guess.position(),
              "only the LKB can decide "
                  + Ascii.truncate(guess.condition(), LONGEST_CONDITION, "…")
                  + (guess.holds() ? ", so it is taken to hold" : ", so it is taken not to hold")
                  + "; if that is wrong, "
                  + ifWrong);
    }
  }

  /** One condition may stand behind another, so those that come to light are reversed too. */
  private boolean matters(Set<Guess> reversed, LkbState before) {
    try {
      LkbState other = reversing.apply(reversed);
      return ++tries > MOST_TRIES
          || !agrees.test(other)
          || other.conditions.guesses().stream()
              .filter(guess -> !before.conditions.guesses().contains(guess))
              .anyMatch(guess -> matters(Sets.union(reversed, Set.of(guess)), other));
    } catch (LexiconException refusal) {
      return true;
    }
  }
}
