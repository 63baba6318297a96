package org.lexfactor.tasks.check;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * In Turkish and its relatives, I is the capital of ı, and İ that of i. No file names its language,
 * so a word is put in lower case in that way only where its lemma or the grammar shows the need.
 */
final class TurkishCapitals {
  private static final Locale TURKISH = Locale.forLanguageTag("tr");
  private static final CharMatcher CAPITALS = CharMatcher.anyOf("Iİ");

  private TurkishCapitals() {}

  static boolean areIn(String word) {
    return CAPITALS.matchesAnyOf(word);
  }

  static String lowered(String word) {
    return word.toLowerCase(TURKISH);
  }

  /** Returns <i>iz</i> for <i>İz</i> if only that is known, and otherwise the word itself. */
  static String asKnown(String word, Predicate<String> isKnown) {
    return areIn(word) && !isKnown.test(word) && isKnown.test(lowered(word)) ? lowered(word) : word;
  }

  /** Tells whether a form has capitals that stand for small letters, as Irmağı of ırmak has. */
  static boolean areShownBy(String lemma, String form) {
    return areIn(form)
        && !areIn(lemma)
        && (lemma.contains("ı") || form.contains("İ") || form.contains("I\u0307"));
  }
}
