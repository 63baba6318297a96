package org.lexfactor.grammar.spelling;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.lexfactor.format.tdl.AffixSyntax;

/** The letters that a variable in an affix stands for. It ignores case. */
public final class LetterSet {
  /** Each letter's {@link WordKeys key}, and the length of the longest. */
  record Keys(Set<String> all, int longest) {}

  static final LetterSet EMPTY = new LetterSet("");

  private final int[] letters;
  private final BitSet members = new BitSet();
  private final Supplier<Keys> keys = Suppliers.memoize(this::findKeys);

  private LetterSet(String written) {
    letters = written.codePoints().map(Character::toLowerCase).distinct().toArray();
    Arrays.stream(letters).forEach(members::set);
  }

  /** Returns the letters of a definition such as {@code (!v aeiou)}. */
  public static LetterSet of(AffixSyntax.Pair definition) {
    return new LetterSet(definition.right().replaceAll("\\\\(.)", "$1"));
  }

  boolean contains(int letter) {
    return members.get(Slot.lower(letter));
  }

  int[] letters() {
    return letters;
  }

  Keys keys() {
    return keys.get();
  }

  private Keys findKeys() {
    Set<String> found = new LinkedHashSet<>();
    Arrays.stream(letters).forEach(letter -> found.add(WordKeys.of(Character.toString(letter))));
    return new Keys(found, found.stream().mapToInt(String::length).max().orElse(0));
  }
}
