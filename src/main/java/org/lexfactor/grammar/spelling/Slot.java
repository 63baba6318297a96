package org.lexfactor.grammar.spelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One position on a side of an affix pair.
 *
 * @param letter the letter, or the variable's name
 * @param key the letter's {@link WordKeys key}
 * @param set what a variable stands for; null for a plain letter
 * @param binding the variable's number in its pair; -1 for a letter or a wild card
 */
record Slot(int letter, String key, @Nullable LetterSet set, int binding) {
  /** All but letters, accents and digits. A superscript such as ² is a digit. */
  static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");

  /** Reads one side of a pair, and adds its new letter sets to the pair's variables. */
  static List<Slot> parse(
      String side, Map<String, LetterSet> sets, List<String> variables, Set<String> undefined) {
    List<Slot> slots = new ArrayList<>();
    int[] text = side.equals("*") ? new int[0] : side.codePoints().toArray();
    for (int i = 0; i < text.length; i++) {
      boolean last = i + 1 == text.length;
      String name = last ? "" : new String(text, i, 2);
      if (!last && text[i] == '!') {
        if (!sets.containsKey(name)) {
          undefined.add(name);
        }
        if (!variables.contains(name)) {
          variables.add(name);
        }
        LetterSet set = sets.getOrDefault(name, LetterSet.EMPTY);
        slots.add(new Slot(text[++i], "", set, variables.indexOf(name)));
      } else if (text[i] == '?' && sets.containsKey(name)) {
        slots.add(new Slot(text[++i], "", sets.get(name), -1));
      } else {
        int letter = text[text[i] == '\\' && !last ? ++i : i];
        slots.add(new Slot(letter, WordKeys.of(Character.toString(letter)), null, -1));
      }
    }
    return slots;
  }

  boolean isPunctuation() {
    return Arrays.stream(set == null ? new int[] {letter} : set.letters())
        .allMatch(one -> PUNCTUATION.matcher(Character.toString(one)).matches());
  }

  boolean matches(int other) {
    return set == null ? isSame(letter, other) : set.contains(other);
  }

  static boolean isSame(int a, int b) {
    return a == b || lower(a) == lower(b);
  }

  /** The scripts of East Asia have no case, and Java is slow to find that out. */
  static int lower(int letter) {
    boolean caseless =
        (letter >= 0x2E80 && letter < 0xA640) || (letter >= 0xAC00 && letter < 0xD7B0);
    return caseless ? letter : Character.toLowerCase(letter);
  }
}
