package org.lexfactor.tasks.check;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Position;

/** Finds where entries of several words match in a sentence. Several threads may use it. */
final class SeveralWords {
  /**
   * What entries of several words make of a sentence's unknown tokens.
   *
   * @param spans the stretches, as they are typed, that such an entry matches
   * @param outside the unknown tokens that are within none
   */
  record Matches(Set<String> spans, List<String> outside) {}

  private final Analyser parser;
  private final Supplier<Stems> stems;

  /**
   * The entries of several words.
   *
   * @param middles the words between their first and their last, which no affix changes
   */
  private record Stems(Set<Integer> lengths, Set<List<String>> middles) {}

  SeveralWords(Analyser parser) {
    this.parser = parser;
    stems = Suppliers.memoize(this::findStems);
  }

  private Stems findStems() {
    Stems found = new Stems(new TreeSet<>(), new HashSet<>());
    for (List<String> words : parser.lookup().stemsOfSeveralWords()) {
      if (words.size() > 1) {
        found.lengths.add(words.size());
        found.middles.add(words.subList(1, words.size() - 1));
      }
    }
    return found;
  }

  /** Finds the entries of several words that cover unknown tokens, which are told by their keys. */
  Matches in(List<String> tokens, Position place, Predicate<String> isUnknown) {
    List<String> keys = tokens.stream().map(WordKeys::ofTrimmed).toList();
    boolean mayBeTurkish = tokens.stream().anyMatch(TurkishCapitals::areIn);
    List<String> turkish =
        Lists.transform(tokens, token -> WordKeys.ofTrimmed(TurkishCapitals.lowered(token)));
    Matches found = new Matches(new LinkedHashSet<>(), new ArrayList<>());
    for (int i = 0; i < tokens.size(); i++) {
      int token = i;
      if (isUnknown.test(keys.get(token))) {
        spanAround(token, tokens, keys, place)
            .or(() -> mayBeTurkish ? spanAround(token, tokens, turkish, place) : Optional.empty())
            .ifPresentOrElse(found.spans::add, () -> found.outside.add(tokens.get(token)));
      }
    }
    return found;
  }

  private Optional<String> spanAround(
      int token, List<String> tokens, List<String> keys, Position place) {
    for (int length : tokens.size() > 1 ? stems.get().lengths : Set.<Integer>of()) {
      for (int start = Math.max(0, token - length + 1);
          start <= Math.min(token, keys.size() - length);
          start++) {
        List<String> span = keys.subList(start, start + length);
        if (stems.get().middles.contains(span.subList(1, length - 1))
            && parser.isWord(String.join(" ", span), place)) {
          return Optional.of(String.join(" ", tokens.subList(start, start + length)));
        }
      }
    }
    return Optional.empty();
  }
}
