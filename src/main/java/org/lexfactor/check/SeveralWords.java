package org.lexfactor.check;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lexfactor.model.Position;
import org.lexfactor.spelling.WordKeys;

/** Finds where entries of several words match in a sentence. Several threads may use it. */
final class SeveralWords {
  private final Asker parser;
  private final Set<Integer> lengths = new TreeSet<>();

  /** No affix changes a word between the first and the last. */
  private final Set<List<String>> middles = new HashSet<>();

  SeveralWords(Asker parser) {
    this.parser = parser;
    for (List<String> words : parser.lookup().stemsOfSeveralWords()) {
      if (words.size() > 1) {
        lengths.add(words.size());
        middles.add(words.subList(1, words.size() - 1));
      }
    }
  }

  /** Returns the tokens whose keys are unknown, and that are within no such entry. */
  List<String> outside(List<String> tokens, Position place, Predicate<String> isUnknown) {
    List<String> keys = tokens.stream().map(WordKeys::ofTrimmed).toList();
    boolean mayBeTurkish = tokens.stream().anyMatch(TurkishCapitals::areIn);
    List<String> turkish =
        Lists.transform(tokens, token -> WordKeys.ofTrimmed(TurkishCapitals.lowered(token)));
    return IntStream.range(0, tokens.size())
        .filter(token -> isUnknown.test(keys.get(token)) && !isCovered(token, keys, place))
        .filter(token -> !(mayBeTurkish && isCovered(token, turkish, place)))
        .mapToObj(tokens::get)
        .toList();
  }

  private boolean isCovered(int token, List<String> keys, Position place) {
    for (int length : lengths) {
      for (int start = Math.max(0, token - length + 1);
          start <= Math.min(token, keys.size() - length);
          start++) {
        List<String> span = keys.subList(start, start + length);
        if (middles.contains(span.subList(1, length - 1))
            && parser.isWord(String.join(" ", span), place)) {
          return true;
        }
      }
    }
    return false;
  }
}
