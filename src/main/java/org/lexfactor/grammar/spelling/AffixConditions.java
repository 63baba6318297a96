package org.lexfactor.grammar.spelling;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.support.names.Names;

/**
 * What the affix pairs ask of a word's letters, as {@code (!ty !ties)} asks for a consonant and a
 * y. Several threads may use it.
 */
public final class AffixConditions {
  /** Comparing no more than this errs on the safe side, and keeps a long string cheap. */
  private static final int COMPARED = 24;

  /** The rules that change one end of a word. */
  public static final class End {
    private final List<AffixPair> pairs;
    private final boolean branches;
    private final int longestLeftSide;
    private final Map<Integer, Boolean> passed = new ConcurrentHashMap<>();

    private final Map<Integer, Optional<Set<LetterSet>>> kinds = new ConcurrentHashMap<>();

    private End(List<Inflection> inflections) {
      pairs = inflections.stream().flatMap(rule -> rule.pairs().stream()).toList();
      longestLeftSide = inflections.stream().mapToInt(Inflection::longestLeftSide).max().orElse(0);
      branches = inflections.stream().anyMatch(Inflection::mayBranch);
    }

    /** Tells whether the pairs of one rule may give several forms of a word. */
    public boolean branches() {
      return branches;
    }

    /** Returns the most letters that one pair asks for. */
    public int longestLeftSide() {
      return longestLeftSide;
    }

    /** Returns the sets that a letter is in, if the pairs ask no more of it and never move it. */
    public Optional<Set<LetterSet>> kindOf(int letter) {
      return kinds.computeIfAbsent(letter, this::findKind);
    }

    private Optional<Set<LetterSet>> findKind(int letter) {
      if (seesPast(letter) || pairs.stream().anyMatch(pair -> pair.singlesOut(letter))) {
        return Optional.empty();
      }
      return Optional.of(
          pairs.stream()
              .flatMap(pair -> pair.leftFromEdge().stream())
              .filter(slot -> slot.matches(letter))
              .flatMap(slot -> Stream.ofNullable(slot.set()))
              .collect(Collectors.toSet()));
    }

    /** Tells whether some pair may look behind this letter, or take it away. */
    public boolean seesPast(int letter) {
      Boolean known = passed.get(letter);
      if (known == null) {
        known = pairs.stream().anyMatch(pair -> pair.seesPast(letter));
        passed.put(letter, known);
      }
      return known;
    }
  }

  private final End front;
  private final End back;

  /** Each ending of each string that a word may be compared with. */
  private final NavigableSet<String> endings = new TreeSet<>();

  /** Takes the strings that a whole word may be compared with, besides the irregular stems. */
  public AffixConditions(List<Inflection> inflections, Set<String> mentioned) {
    front = new End(inflections.stream().filter(Inflection::isPrefix).toList());
    back = new End(inflections.stream().filter(rule -> !rule.isPrefix()).toList());
    Set<String> all = new HashSet<>(mentioned);
    inflections.forEach(rule -> rule.rows().forEach(row -> all.add(row.stem())));
    for (String string : all) {
      String folded = fold(string);
      // Without prefixes, the letters that last are always a word's first.
      for (int start = 0; start < (front.pairs.isEmpty() ? 1 : folded.length()); start++) {
        endings.add(beginning(folded.substring(start)));
      }
    }
  }

  public End front() {
    return front;
  }

  public End back() {
    return back;
  }

  /** Tells whether a word with these letters in it could be an irregular stem or a fixed string. */
  public boolean mayCompareWhole(String letters) {
    String wanted = beginning(fold(letters));
    String next = endings.ceiling(wanted);
    return next != null && next.startsWith(wanted);
  }

  private static String beginning(String text) {
    return text.substring(0, Math.min(text.length(), COMPARED));
  }

  /** Sigma is the one letter whose lower case depends on its neighbours. */
  private static String fold(String text) {
    return Names.fold(text).replace('ς', 'σ');
  }
}
