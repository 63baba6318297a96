package org.lexfactor.tasks.check;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.support.diagnostics.Quantity;

/**
 * Finds the tokens that are words only if it does not matter whether an accent is typed as part of
 * its letter or as a mark after it. To ACE it does.
 */
final class AccentCheck {
  private static final CharMatcher ASCII = CharMatcher.ascii();

  /** The tokens that could be typed in another way, each with its first place. */
  private final Map<String, Position> accented = new LinkedHashMap<>();

  void add(String token, Position place) {
    if (!ASCII.matchesAllOf(token)
        && !(Normalizer.isNormalized(token, Normalizer.Form.NFC)
            && Normalizer.isNormalized(token, Normalizer.Form.NFD))) {
      accented.putIfAbsent(token, place);
    }
  }

  /** Tells whether none of a word's derivations has its accents as they are typed. */
  static boolean differs(String word, List<WordForm> derivations) {
    return !ASCII.matchesAllOf(word)
        && derivations.stream()
            .map(one -> WordKeys.withAccentsAsTyped(one.spelling()))
            .noneMatch(WordKeys.withAccentsAsTyped(word)::equals);
  }

  void warn(Analyser parser) {
    List<Map.Entry<String, Position>> others =
        parser
            .map(
                "checking",
                List.copyOf(accented.entrySet()),
                token ->
                    Optional.of(token)
                        .filter(one -> !parser.hasAccentsAsTyped(one.getKey(), one.getValue()))
                        .filter(one -> parser.isWord(one.getKey(), one.getValue())))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (!others.isEmpty()) {
      parser
          .source()
          .workers()
          .warn(
              others.get(0).getValue(),
              "ACE will not know "
                  + others.get(0).getKey()
                  + (others.size() > 1
                      ? " and " + Quantity.of(others.size() - 1, "more token")
                      : "")
                  + ", since the grammar composes accents with their letters in another way;"
                  + " save the data and the grammar in the same Unicode normal form");
    }
  }
}
