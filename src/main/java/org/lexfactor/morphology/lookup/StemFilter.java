package org.lexfactor.morphology.lookup;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.lexfactor.grammar.spelling.AddedLetters;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.grammar.spelling.WordKeys;

/**
 * Rules out spellings that no stem of the lexicon can have become. A rule's input is a part of a
 * stem or of an irregular form, between letters that earlier rules have added. So if those add only
 * <i>a</i>, and no stem has <i>patb</i> in it, then <i>patba</i> is no input. Several threads may
 * use it.
 */
final class StemFilter {
  /** Comparing no more than this errs on the safe side, and keeps a long string cheap. */
  private static final int COMPARED = 24;

  /** For each rule, what those before it can have added at one edge. */
  private static final class Edge {
    private final Map<Integer, AddedLetters> own;
    private final Map<Integer, AddedLetters> earlier = new HashMap<>();
    private final IntFunction<BitSet> before;
    private final AddedLetters any;

    Edge(Map<Integer, Inflection> inflections, IntFunction<BitSet> before, boolean isFront) {
      this.before = before;
      own =
          ImmutableMap.copyOf(
              Maps.transformValues(
                  inflections,
                  rule -> rule.isPrefix() == isFront ? AddedLetters.of(rule) : AddedLetters.NONE));
      any = own.values().stream().reduce(AddedLetters.NONE, AddedLetters::or).repeated();
      own.keySet().forEach(this::before);
    }

    AddedLetters before(int rule) {
      AddedLetters added = earlier.get(rule);
      if (added == null) {
        // Whatever comes back to this rule while it is being worked out is in a loop.
        earlier.put(rule, any);
        added =
            before.apply(rule).stream()
                .filter(own::containsKey)
                .mapToObj(feeder -> before(feeder).then(requireNonNull(own.get(feeder))))
                .reduce(AddedLetters.NONE, AddedLetters::or);
        earlier.put(rule, added);
      }
      return added;
    }
  }

  private final Edge front;
  private final Edge back;

  /** Each ending of each stem and irregular form, so that any part of one begins one of these. */
  private final NavigableSet<String> endings = new TreeSet<>();

  /**
   * Takes the keys of the stems, and the inflections by the numbers of their rules.
   *
   * @param before the rules that may come before a rule
   */
  StemFilter(Set<String> stems, Map<Integer, Inflection> inflections, IntFunction<BitSet> before) {
    front = new Edge(inflections, before, /* isFront= */ true);
    back = new Edge(inflections, before, /* isFront= */ false);
    stems.forEach(this::addEndings);
    inflections
        .values()
        .forEach(rule -> rule.rows().forEach(row -> addEndings(WordKeys.of(row.form()))));
  }

  private void addEndings(String key) {
    String letters = WordKeys.withoutMarks(key);
    for (int start = 0; start < letters.length(); start++) {
      endings.add(compared(letters, start));
    }
  }

  private static String compared(String letters, int start) {
    return letters.substring(start, Math.min(letters.length(), start + COMPARED));
  }

  /** Tells whether a rule's input may have this key. It errs only by saying yes. */
  boolean allows(int rule, String key) {
    String letters = front.before(rule).takenFrom(WordKeys.withoutMarks(key), /* atFront= */ true);
    String ofStem = back.before(rule).takenFrom(letters, /* atFront= */ false);
    // An irregular form may stand beside the other words of an entry.
    return Splitter.on(' ').omitEmptyStrings().splitToStream(ofStem).allMatch(this::isPartOfAStem);
  }

  private boolean isPartOfAStem(String letters) {
    String wanted = compared(letters, 0);
    String next = endings.ceiling(wanted);
    return next != null && next.startsWith(wanted);
  }
}
