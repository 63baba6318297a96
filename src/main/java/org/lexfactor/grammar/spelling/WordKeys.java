package org.lexfactor.grammar.spelling;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lexfactor.support.names.Names;

/**
 * The form in which words are compared: without case, however their accents are composed. Keys are
 * decomposed, so the key of a word has the characters of its stem's key and of its affix's. They
 * stand in the same order too, except that Unicode sorts the combining marks on one letter.
 */
public final class WordKeys {
  /** The key of İ, which is the one letter that matches another whose key is not its own. */
  static final String DOTTED_I = "i\u0307";

  private static final char FIRST_MARK = '\u0300';

  /**
   * Normalizing takes longer than all the rest of a lookup in a lexicon. Any thread may fill it.
   */
  private static final @Nullable String[] OF_LETTERS = new String[Character.MAX_VALUE + 1];

  private WordKeys() {}

  public static String of(String word) {
    boolean plain = true;
    for (int i = 0; i < word.length() && plain; i++) {
      plain = word.charAt(i) > ' ' && word.charAt(i) < 0x80;
    }
    if (plain) {
      return Names.fold(word);
    }
    StringBuilder key = new StringBuilder(word.length() + 2);
    for (int i = 0; i < word.length(); i++) {
      String own = ofLetter(word.charAt(i));
      if (own.isEmpty()) {
        return ofAnyText(word);
      }
      key.append(own);
    }
    return key.toString();
  }

  private static String ofAnyText(String word) {
    return withAccentsAsTyped(sorted(word.replace("\uFEFF", "")));
  }

  /** Returns nothing for a character whose key may depend on its neighbours. */
  private static String ofLetter(char letter) {
    String key = OF_LETTERS[letter];
    if (key == null) {
      key =
          isMark(letter) || isBlank(letter) || Character.isSurrogate(letter)
              ? ""
              : ofAnyText(String.valueOf(letter));
      OF_LETTERS[letter] = key;
    }
    return key;
  }

  private static boolean isBlank(int letter) {
    return letter <= Character.MAX_VALUE && CharMatcher.whitespace().matches((char) letter);
  }

  /**
   * Returns a key without its marks and spaces. That of a word is always its stem's and its
   * affixes' in a row.
   */
  public static String letters(String key) {
    return without(key, letter -> isMark(letter) || isBlank(letter));
  }

  private static String without(String key, IntPredicate unwanted) {
    StringBuilder rest = null;
    for (int i = 0; i < key.length(); ) {
      int letter = key.codePointAt(i);
      if (unwanted.test(letter)) {
        rest = rest == null ? new StringBuilder(key.length()).append(key, 0, i) : rest;
      } else if (rest != null) {
        rest.appendCodePoint(letter);
      }
      i += Character.charCount(letter);
    }
    return rest == null ? key : rest.toString();
  }

  /** Returns a word as ACE compares it: without case, but with its accents composed or not. */
  public static String withAccentsAsTyped(String word) {
    // Real lexicons have stems with a byte-order mark or a doubled space, which nobody can see.
    String lower = Names.fold(word.replace("\uFEFF", ""));
    return CharMatcher.whitespace().collapseFrom(lower.replace('ς', 'σ'), ' ');
  }

  /** Returns a key without its combining marks, which change places as affixes come and go. */
  public static String withoutMarks(String key) {
    return without(key, WordKeys::isMark);
  }

  /** Returns the key of a word without the spaces around it. */
  public static String ofTrimmed(String word) {
    String key = of(word);
    return key.indexOf(' ') < 0 ? key : trimmed(key);
  }

  /** Returns words as they were typed, with one plain space between them and none around them. */
  public static String trimmed(String words) {
    return CharMatcher.whitespace().trimAndCollapseFrom(words, ' ');
  }

  static boolean hasDottedI(String key) {
    return key.indexOf(DOTTED_I.charAt(1)) > 0 && key.indexOf('i') >= 0;
  }

  private static String sorted(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  /** Returns the key of two texts in a row. */
  static String joined(String first, String second) {
    String both = first.concat(second);
    return !first.isEmpty() && !second.isEmpty() && isMark(second.codePointAt(0))
        ? sorted(both)
        : both;
  }

  /** Returns what is left of a key without a part at one edge; null if it has no such part. */
  static @Nullable String without(String key, String part, boolean atFront) {
    if (atFront ? key.startsWith(part) : key.endsWith(part)) {
      return atFront
          ? key.substring(part.length())
          : key.substring(0, key.length() - part.length());
    }
    if (!hasMarksInARow(key)) {
      return null;
    }
    // Sorting never swaps two equal marks, so the part's own are those nearest the edge.
    StringBuilder rest = new StringBuilder(key);
    for (int letter : part.codePoints().toArray()) {
      String text = Character.toString(letter);
      int place = atFront ? rest.indexOf(text) : rest.lastIndexOf(text);
      if (place < 0) {
        return null;
      }
      rest.delete(place, place + text.length());
    }
    return sorted(atFront ? part + rest : rest + part).equals(key) ? rest.toString() : null;
  }

  /** Returns the part of an affix's key that stands at a word's edge, whatever the stem is. */
  static String certainEdge(String key, boolean atFront) {
    int start = 0;
    int end = key.length();
    while (start < end && isMark(atFront ? key.codePointBefore(end) : key.codePointAt(start))) {
      if (atFront) {
        end = key.offsetByCodePoints(end, -1);
      } else {
        start = key.offsetByCodePoints(start, 1);
      }
    }
    return key.substring(start, end);
  }

  static boolean hasMarksInARow(String key) {
    boolean afterMark = false;
    for (int i = 0; i < key.length(); i += Character.charCount(key.codePointAt(i))) {
      boolean isMark = isMark(key.codePointAt(i));
      if (isMark && afterMark) {
        return true;
      }
      afterMark = isMark;
    }
    return false;
  }

  private static boolean isMark(int letter) {
    int type = letter < FIRST_MARK ? Character.UNASSIGNED : Character.getType(letter);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }
}
