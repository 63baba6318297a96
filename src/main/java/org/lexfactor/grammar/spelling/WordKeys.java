package org.lexfactor.grammar.spelling;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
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

  private static boolean isBlank(char letter) {
    return CharMatcher.whitespace().matches(letter);
  }

  /**
   * Returns the key of a text without its marks and spaces. That of a word is always its stem's and
   * its affixes' in a row.
   */
  public static char[] letters(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] >= 'a' && letters[i] <= 'z' ? letters[i] : baseLetter(letters[i]);
      if (letters[i] == 0) {
        return CharMatcher.whitespace().removeFrom(withoutMarks(of(text))).toCharArray();
      }
    }
    return letters;
  }

  /**
   * Returns <i>e</i> for <i>É</i>, and 0 if a character is not one letter with or without marks.
   */
  private static char baseLetter(char written) {
    String key = ofLetter(written);
    boolean isOne = key.length() == 1 || (key.length() == 2 && isMark(key.charAt(1)));
    return isOne && !isMark(key.charAt(0)) && !isBlank(key.charAt(0)) ? key.charAt(0) : 0;
  }

  /** Returns a word as ACE compares it: without case, but with its accents composed or not. */
  public static String withAccentsAsTyped(String word) {
    // Real lexicons have stems with a byte-order mark or a doubled space, which nobody can see.
    String lower = Names.fold(word.replace("\uFEFF", ""));
    return CharMatcher.whitespace().collapseFrom(lower.replace('ς', 'σ'), ' ');
  }

  /** Returns a key without its combining marks, which change places as affixes come and go. */
  public static String withoutMarks(String key) {
    StringBuilder letters = new StringBuilder(key.length());
    key.codePoints().filter(letter -> !isMark(letter)).forEach(letters::appendCodePoint);
    return letters.toString();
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
