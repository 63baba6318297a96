package org.lexfactor.grammar.spelling;

import com.google.common.math.IntMath;
import java.util.BitSet;
import java.util.Set;

/**
 * What some affixes can add at one edge of a word: at most so many characters, all from one set.
 * For {@code (* s) (y ies)} that is three of <i>e</i>, <i>i</i> and <i>s</i>. The characters are
 * those of {@link WordKeys keys}.
 */
public final class AddedLetters {
  public static final AddedLetters NONE = new AddedLetters(new BitSet(), 0);

  private final BitSet letters;
  private final int most;

  private AddedLetters(BitSet letters, int most) {
    this.letters = letters;
    this.most = most;
  }

  /** Returns what any one pair of a rule can add. */
  public static AddedLetters of(Inflection inflection) {
    return inflection.pairs().stream()
        .map(pair -> pair.added().stream().map(AddedLetters::of).reduce(NONE, AddedLetters::then))
        .reduce(NONE, AddedLetters::or);
  }

  private static AddedLetters of(Slot slot) {
    LetterSet set = slot.set();
    Set<String> keys = set == null ? Set.of(slot.key()) : set.keys().all();
    BitSet letters = new BitSet();
    keys.forEach(key -> key.chars().forEach(letters::set));
    return new AddedLetters(letters, keys.stream().mapToInt(String::length).max().orElse(0));
  }

  /** Returns what either can add. */
  public AddedLetters or(AddedLetters other) {
    return joined(other, Math.max(most, other.most));
  }

  /** Returns what both can add, one after the other. */
  public AddedLetters then(AddedLetters other) {
    return joined(other, IntMath.saturatedAdd(most, other.most));
  }

  /** Returns what these can add in a loop. */
  public AddedLetters repeated() {
    return new AddedLetters(letters, Integer.MAX_VALUE);
  }

  private AddedLetters joined(AddedLetters other, int length) {
    BitSet both = (BitSet) letters.clone();
    both.or(other.letters);
    return new AddedLetters(both, length);
  }

  /** Returns a key without all that could have been added at its front, or at its back. */
  public String takenFrom(String key, boolean atFront) {
    int taken = 0;
    while (taken < Math.min(most, key.length())
        && letters.get(key.charAt(atFront ? taken : key.length() - 1 - taken))) {
      taken++;
    }
    return atFront ? key.substring(taken) : key.substring(0, key.length() - taken);
  }
}
