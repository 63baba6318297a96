package org.lexfactor.format.data;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lexfactor.names.Names;

/**
 * What an analyser says of one word.
 *
 * @param before the tags that stand before the lemma, for its prefixes
 * @param after the other tags
 */
record Analysis(List<String> before, String lemma, List<String> after) {
  /** Those of Giella, of UniMorph and of Universal Dependencies. */
  private static final Pattern PART_OF_SPEECH =
      Pattern.compile(
          "[NVA]|Noun|Verb|Adj|Adv|Pron|Det|Num|Adp|Po|Pr|Prep|CC|CS|Conj|Interj|Pcle|Ipc"
              + "|NOUN|PROPN|VERB|AUX|ADJ|ADV|PRO|PRON|DET|ART|NUM|ADP|[CS]?CONJ|INTJ");

  /** Such as {@code Neg} and {@code PV/e}, or {@code v1} for the first of several spellings. */
  private static final Pattern LIKE_A_TAG = Pattern.compile("[A-Z].*|v\\d+");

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
      return Optional.of(new Analysis(List.of(), text, List.of()));
    }
    List<String> parts = new ArrayList<>(List.of(text.substring(0, end)));
    Splitter.on('+').omitEmptyStrings().split(text.substring(end)).forEach(parts::add);
    int lemma = lemmaAmong(parts, Names.fold(form));
    List<String> after = List.copyOf(parts.subList(lemma + 1, parts.size()));
    return after.stream().limit(after.size() - 1).anyMatch(tag -> tag.contains("#"))
        ? Optional.empty()
        : Optional.of(new Analysis(List.copyOf(parts.subList(0, lemma)), parts.get(lemma), after));
  }

  /**
   * The lemma stands before the part of speech, but not always next to it, as in {@code Oslo+v1+N}.
   * So it is the last of those parts that are most like a lemma.
   */
  private static int lemmaAmong(List<String> parts, String form) {
    int partOfSpeech =
        1 + Iterables.indexOf(Iterables.skip(parts, 1), PART_OF_SPEECH.asMatchPredicate()::test);
    int lemma = 0;
    int best = 1;
    for (int i = 0; partOfSpeech > 1 && i < partOfSpeech; i++) {
      String start = Ascii.truncate(Names.fold(parts.get(i)), 3, "");
      int likeness =
          (form.contains(start) ? 2 : 0) + (LIKE_A_TAG.matcher(parts.get(i)).matches() ? 0 : 1);
      if (likeness >= best) {
        best = likeness;
        lemma = i;
      }
    }
    return lemma;
  }
}
