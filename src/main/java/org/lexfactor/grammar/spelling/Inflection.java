package org.lexfactor.grammar.spelling;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.AffixSyntax;
import org.lexfactor.support.names.Names;

/** How one rule changes a word: by its irregular rows if it has any, else by its affix pairs. */
public final class Inflection {
  /** Hears of each new spelling. One may come again, for another cause. */
  @FunctionalInterface
  public interface Listener {
    void spelled(String word, Cause cause);
  }

  private static final List<AffixSyntax.Pair> NO_CHANGE = List.of(new AffixSyntax.Pair("*", "*"));

  /** What a rule does whose affix is ignored. */
  public static final Inflection IDENTITY =
      new Inflection("", Map.of(), List.of(), PairChoice.LAST, new HashSet<>());

  private final boolean prefix;
  private final boolean hasAffix;
  private final List<AffixPair> pairs;
  private final int longestLeftSide;
  private final int longestStem;
  private final List<IrregularRow> rows;
  private final ListValuedMap<String, IrregularRow> rowsByStem =
      new ArrayListValuedHashMap<>(16, 1);

  /** For each pair, the others that give a form too when it is the last that matches. */
  private final AffixPair[][] companions;

  /**
   * Reads an affix.
   *
   * @param affix as in {@code %suffix (* s)}; if empty, words without rows stay as they are
   * @param undefined gains the letter sets that the affix uses and the grammar lacks
   */
  public Inflection(
      String affix,
      Map<String, LetterSet> sets,
      List<IrregularRow> rows,
      PairChoice choice,
      Set<String> undefined) {
    this.prefix = affix.startsWith("%prefix");
    this.hasAffix = !affix.isEmpty();
    this.rows = List.copyOf(rows);
    this.pairs =
        (hasAffix ? AffixSyntax.pairs(affix) : NO_CHANGE)
            .stream().map(pair -> new AffixPair(pair, prefix, sets, undefined)).toList();
    longestLeftSide = pairs.stream().mapToInt(pair -> pair.leftFromEdge().size()).max().orElse(0);
    longestStem = rows.stream().mapToInt(row -> row.stem().length()).max().orElse(-1);
    rows.forEach(row -> rowsByStem.put(row.stem(), row));
    companions = new AffixPair[pairs.size()][];
    Arrays.setAll(companions, last -> companions(last, choice));
  }

  private AffixPair[] companions(int last, PairChoice choice) {
    return pairs.subList(0, last).stream()
        .filter(
            pair ->
                choice == PairChoice.ALL
                    || (choice == PairChoice.TIED && pair.hasLeftSideOf(pairs.get(last))))
        .toArray(AffixPair[]::new);
  }

  /** Tells whether it changes the first of several words, and not the last. */
  public boolean isPrefix() {
    return prefix;
  }

  /** Returns the pairs that the grammar gives. */
  public List<AffixPair> writtenPairs() {
    return hasAffix ? pairs : List.of();
  }

  List<AffixPair> pairs() {
    return pairs;
  }

  public List<IrregularRow> rows() {
    return rows;
  }

  /** Returns the rows of a word as it is written, or else of it in lower case. */
  public List<IrregularRow> rowsOf(String word) {
    if (word.length() > longestStem) {
      return List.of();
    }
    String stem = rowsByStem.containsKey(word) ? word : Names.fold(word);
    return rowsByStem.containsKey(stem) ? rowsByStem.get(stem) : List.of();
  }

  /** Returns the most letters that one of its pairs asks for. */
  public int longestLeftSide() {
    return longestLeftSide;
  }

  /** Tells whether a pair needs to know more of a word than these letters at its edge. */
  public boolean looksPast(String edge) {
    if (edge.codePointCount(0, edge.length()) >= longestLeftSide) {
      return false;
    }
    int[] letters = edge.codePoints().toArray();
    if (!prefix) {
      Ints.reverse(letters);
    }
    return pairs.stream().anyMatch(pair -> pair.looksPast(letters));
  }

  /** Tells whether its pairs may give several forms of one word. */
  boolean mayBranch() {
    return Arrays.stream(companions).anyMatch(others -> others.length > 0)
        || pairs.stream().anyMatch(AffixPair::hasUnboundVariable);
  }

  /** Tells whether its pairs seem to be a tagger's tags, such as {@code (ncp ncp)}. */
  public boolean looksLikeTags() {
    return pairs.stream().allMatch(AffixPair::looksLikeTag);
  }

  /**
   * Tells whether its affixes add something, but no letter, accent or digit. One that changes the
   * letters of a word, even by an irregular row or by taking some away, is no punctuation.
   */
  public boolean addsOnlyPunctuation() {
    return pairs.stream().anyMatch(pair -> !pair.added().isEmpty())
        && pairs.stream().noneMatch(AffixPair::changesLetters)
        && rows.stream()
            .allMatch(row -> lettersOf(row.form()).equalsIgnoreCase(lettersOf(row.stem())));
  }

  private static String lettersOf(String word) {
    return Slot.PUNCTUATION.matcher(word).replaceAll("");
  }

  /** Passes on the forms of a word, in the order of the grammar; none if no pair matches. */
  public void apply(String word, Listener listener) {
    List<IrregularRow> irregular = rowsOf(word);
    if (!irregular.isEmpty()) {
      irregular.forEach(row -> listener.spelled(row.form(), row));
      return;
    }
    for (int i = pairs.size() - 1; i >= 0; i--) {
      AffixPair[] earlier = companions[i];
      AffixPair last = pairs.get(i);
      if (earlier.length == 0 ? apply(last, word, listener) : last.apply(word, form -> {})) {
        for (AffixPair pair : earlier) {
          apply(pair, word, listener);
        }
        if (earlier.length > 0) {
          apply(last, word, listener);
        }
        return;
      }
    }
  }

  /** Returns the one form that ACE's generator gives: the first row's, else the last pair's. */
  public @Nullable String generated(String word) {
    List<String> forms = new ArrayList<>();
    List<Cause> causes = new ArrayList<>();
    apply(
        word,
        (form, cause) -> {
          forms.add(form);
          causes.add(cause);
        });
    return forms.isEmpty()
        ? null
        : forms.get(causes.get(0) instanceof IrregularRow ? 0 : forms.size() - 1);
  }

  private static boolean apply(AffixPair pair, String word, Listener listener) {
    return pair.apply(word, form -> listener.spelled(form, pair));
  }

  /** Tells whether a pair puts nothing in place of what it matches, which may be a whole word. */
  public boolean canErase() {
    return pairs().stream().anyMatch(pair -> pair.rightFromEdge().isEmpty());
  }
}
