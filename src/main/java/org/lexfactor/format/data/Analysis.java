package org.lexfactor.format.data;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lexfactor.support.names.Names;

/**
 * What an analyser says of one word.
 *
 * @param before the tags that stand before the lemma, for its prefixes
 * @param after the other tags
 * @param isGuessed whether some other part may be the lemma
 */
record Analysis(List<String> before, String lemma, List<String> after, boolean isGuessed) {
  /** Those of Giella, of Algonquian linguistics, of UniMorph and of Universal Dependencies. */
  private static final Pattern PART_OF_SPEECH =
      Pattern.compile(
          "[NVA]|Noun|Verb|Adj|Adv|Pron|Det|Num|Adp|Po|Pr|Prep|CC|CS|Conj|Interj|Pcle|Part|Ipc|V[AIT][AI]O?|N[AI]D?"
              + "|NOUN|PROPN|VERB|AUX|ADJ|ADV|PRO|PRON|DET|ART|NUM|ADP|[CS]?CONJ|INTJ|PART");

  /**
   * Such as {@code Neg}, {@code PV/e} and {@code 3}, or {@code v1} for one of several spellings.
   */
  private static final Pattern LIKE_A_TAG = Pattern.compile("[A-Z\\d].*|v\\d+");

  private static final Pattern LIKE_A_NAME = Pattern.compile("[A-Z]\\p{Ll}+");

  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  /** Fewer letters of a part may well be in the form by chance. */
  private static final int TELLING = 3;

  /**
   * Reads {@code dog+N+Pl} or {@code Neg+dog+N+Pl}. Returns nothing for a compound, such as {@code
   * dog+N+Cmp#house+N+Pl}, whose lemma the analysis does not spell.
   */
  static Optional<Analysis> withPluses(String text, String form) {
    int end = text.indexOf('+', 1);
    // Only the last of several signs in a row begins a tag, as in C+++N.
    while (end > 0 && text.startsWith("+", end + 1)) {
      end++;
    }
    if (end < 0 || end + 1 == text.length()) {
      return Optional.of(new Analysis(List.of(), text, List.of(), false));
    }
    List<String> parts = new ArrayList<>(List.of(text.substring(0, end)));
    Splitter.on('+').omitEmptyStrings().split(text.substring(end)).forEach(parts::add);
    List<String> candidates = candidates(parts, form);
    int lemma = parts.indexOf(Collections.max(candidates, likeALemma(form)));
    boolean isGuessed =
        lemma > 0 || candidates.stream().skip(1).anyMatch(part -> !isLikeATag(part));
    List<String> after = List.copyOf(parts.subList(lemma + 1, parts.size()));
    return after.stream().limit(after.size() - 1).anyMatch(tag -> tag.contains("#"))
        ? Optional.empty()
        : Optional.of(
            new Analysis(List.copyOf(parts.subList(0, lemma)), parts.get(lemma), after, isGuessed));
  }

  /**
   * Returns the parts that may be the lemma: the first, and those before the part of speech. A
   * suffix's tag may be spelled in the form too, as in {@code ajor+NNGIT+V}, so no tag is among
   * them.
   */
  private static List<String> candidates(List<String> parts, String form) {
    int partOfSpeech =
        1 + Iterables.indexOf(Iterables.skip(parts, 1), PART_OF_SPEECH.asMatchPredicate()::test);
    if (partOfSpeech == 1) {
      return parts.subList(0, 1);
    }
    boolean mayFollowATag = isLikeATag(parts.get(0));
    boolean showsCapitals = form.codePoints().anyMatch(Character::isLowerCase);
    List<String> candidates = new ArrayList<>(parts.subList(0, 1));
    for (int i = 1; i < (partOfSpeech > 0 ? partOfSpeech : parts.size() - 1); i++) {
      String part = parts.get(i);
      boolean isShown = mayFollowATag && lettersIn(form, part) > 0;
      if (isLikeATag(part)
          ? isShown
              && (LIKE_A_NAME.matcher(part).matches() || (showsCapitals && form.contains(part)))
          : isShown || partOfSpeech > 0) {
        candidates.add(part);
      }
    }
    return candidates;
  }

  private static Comparator<String> likeALemma(String form) {
    return Comparator.<String>comparingInt(part -> lettersIn(form, part))
        .thenComparing(part -> !isLikeATag(part));
  }

  private static boolean isLikeATag(String part) {
    return LIKE_A_TAG.matcher(part).matches();
  }

  /** Returns how many of a part's first letters the form has in a row; 0 if that tells nothing. */
  private static int lettersIn(String form, String part) {
    String letters = plain(part);
    String word = plain(form);
    int length = 0;
    while (length < letters.length() && word.contains(letters.substring(0, length + 1))) {
      length++;
    }
    return length < TELLING ? 0 : length;
  }

  private static String plain(String text) {
    return ACCENT
        .matcher(Normalizer.normalize(Names.fold(text), Normalizer.Form.NFD))
        .replaceAll("");
  }
}
