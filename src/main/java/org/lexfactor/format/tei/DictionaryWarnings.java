package org.lexfactor.format.tei;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/** Counts what is passed over or guessed in a dictionary, for one warning of each kind. */
final class DictionaryWarnings {
  /** What may be amiss with a form that is read all the same. */
  enum Guess {
    PARTIAL("only a part of the word is written", "each is read as it stands"),
    IN_TURNS(
        "spellings and grammar take turns",
        "each spelling gets all of the grammar, unless you give it a form of its own"),
    BARE("bare text stands beside a nested form", "each such text is read as a form too"),
    COMMA("a comma may part several spellings", "each is read as one, with its comma"),
    HYPHEN("a hyphen ends a line", "each is kept as a part of the word");

    private final String fault;
    private final String outcome;

    Guess(String fault, String outcome) {
      this.fault = fault;
      this.outcome = outcome;
    }
  }

  private record Count(Position first, long forms) {}

  private final Map<String, PassedOver> passedOver = new LinkedHashMap<>();
  private final Map<Guess, Count> guesses = new EnumMap<>(Guess.class);

  /** Takes words such as "entry" and "without a written form". */
  void passOver(String noun, String reason, Position position) {
    passedOver.computeIfAbsent(noun + reason, first -> new PassedOver(noun, reason)).add(position);
  }

  void passOverInclude(Position position) {
    passOver(
        "xi:include element",
        "(no other file is read; join the files first, as xmllint can)",
        position);
  }

  void guess(Guess guess, Position position) {
    guesses.merge(
        guess, new Count(position, 1), (old, more) -> new Count(old.first, old.forms + 1));
  }

  void warn(Warnings warnings) {
    passedOver.values().forEach(some -> some.warn(warnings));
    guesses.forEach(
        (guess, count) ->
            warnings.warn(
                count.first,
                guess.fault
                    + " in "
                    + Quantity.of(count.forms, "form")
                    + ", from here on; "
                    + guess.outcome));
  }
}
