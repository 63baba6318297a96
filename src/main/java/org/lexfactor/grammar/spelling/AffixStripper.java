package org.lexfactor.grammar.spelling;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;

/**
 * Undoes one rule's spelling, for all rules at once. It works on the {@link WordKeys keys} of
 * spellings, whose words have spaces between them. It misses no stem, but may offer one that the
 * rule would spell otherwise.
 */
public final class AffixStripper {
  /** Hears of a rule, by its number, and of what its input may have been. */
  @FunctionalInterface
  public interface Listener {
    void undone(int rule, String stem);
  }

  private record RulePair(int rule, InversePair pair) {}

  private record RuleStem(int rule, String stem) {}

  /** The pairs by the plain letters at their edge, read from that edge inwards. */
  private static final class Letters {
    final Map<Character, Letters> next = new HashMap<>();
    final List<RulePair> pairs = new ArrayList<>();
  }

  private final Letters prefixes = new Letters();
  private final Letters suffixes = new Letters();
  private final ListValuedMap<String, RuleStem> firstWords = new ArrayListValuedHashMap<>(16, 1);
  private final ListValuedMap<String, RuleStem> lastWords = new ArrayListValuedHashMap<>(16, 1);

  /** Takes the inflections by the numbers of their rules, and the keys of the stems. */
  public AffixStripper(Map<Integer, Inflection> inflections, Collection<String> stems) {
    boolean withDottedI =
        Stream.concat(
                stems.stream(), inflections.values().stream().flatMap(AffixStripper::writtenKeys))
            .anyMatch(WordKeys::hasDottedI);
    inflections.forEach((rule, inflection) -> add(rule, inflection, withDottedI));
  }

  private static Stream<String> writtenKeys(Inflection inflection) {
    return Stream.concat(inflection.pairs().stream(), inflection.rows().stream())
        .map(cause -> WordKeys.of(cause.toString()));
  }

  private void add(int rule, Inflection inflection, boolean withDottedI) {
    boolean prefix = inflection.isPrefix();
    for (AffixPair written : inflection.pairs()) {
      InversePair pair = new InversePair(written, withDottedI);
      String edge = pair.edgeKey();
      Letters letters = prefix ? prefixes : suffixes;
      for (int i = 0; i < edge.length(); i++) {
        letters = letters.next.computeIfAbsent(fromEdge(edge, i, prefix), first -> new Letters());
      }
      letters.pairs.add(new RulePair(rule, pair));
    }
    for (IrregularRow row : inflection.rows()) {
      (prefix ? firstWords : lastWords)
          .put(WordKeys.of(row.form()), new RuleStem(rule, WordKeys.of(row.stem())));
    }
  }

  private static char fromEdge(String key, int distance, boolean prefix) {
    return key.charAt(prefix ? distance : key.length() - 1 - distance);
  }

  /** Passes on what each of the wanted rules could have made this spelling of. */
  public void undo(String key, IntPredicate wanted, Listener listener) {
    undoPairs(key, true, wanted, listener);
    undoPairs(key, false, wanted, listener);
    // A row's form may itself have a space in it, of a kind that does not end a field.
    for (int space = key.indexOf(' '); space >= 0; space = key.indexOf(' ', space + 1)) {
      undoRows(key, space, space + 1, wanted, listener);
    }
    undoRows(key, key.length(), 0, wanted, listener);
  }

  private void undoRows(
      String key, int firstEnd, int lastStart, IntPredicate wanted, Listener listener) {
    for (RuleStem row : rows(firstWords, key.substring(0, firstEnd))) {
      if (wanted.test(row.rule)) {
        listener.undone(row.rule, row.stem + key.substring(firstEnd));
      }
    }
    for (RuleStem row : rows(lastWords, key.substring(lastStart))) {
      if (wanted.test(row.rule)) {
        listener.undone(row.rule, key.substring(0, lastStart) + row.stem);
      }
    }
  }

  private static List<RuleStem> rows(ListValuedMap<String, RuleStem> byForm, String form) {
    return byForm.containsKey(form) ? byForm.get(form) : List.of();
  }

  private void undoPairs(String key, boolean prefix, IntPredicate wanted, Listener listener) {
    Letters letters = prefix ? prefixes : suffixes;
    for (int i = 0; letters != null; i++) {
      for (RulePair candidate : letters.pairs) {
        if (wanted.test(candidate.rule)) {
          candidate.pair.undo(key, stem -> listener.undone(candidate.rule, stem));
        }
      }
      letters = i < key.length() ? letters.next.get(fromEdge(key, i, prefix)) : null;
    }
  }
}
