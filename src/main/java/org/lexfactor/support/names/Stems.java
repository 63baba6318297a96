package org.lexfactor.support.names;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds the letters that all forms of a word share. It never parts a letter from its accent. */
public final class Stems {
  /** The marks that belong to the letter before them. */
  public static final CharMatcher ACCENT = CharMatcher.inRange((char) 0x300, (char) 0x36F);

  private static final Comparator<String> SHORTEST_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  /**
   * Some forms, taken apart.
   *
   * @param stem its pieces, such as H and us for <i>Haus</i> and <i>Häuser</i>; perhaps none
   * @param affixes for each form what stands before, between and after those pieces
   */
  public record Parts(List<String> stem, List<List<String>> affixes) {}

  private Stems() {}

  /**
   * Takes the longest shared stretch, and then looks for more on either side of it. What it finds
   * there depends only on the affixes around that stretch, so further pieces can join two classes
   * of words, but never split one.
   */
  public static Parts of(List<String> forms) {
    Parts parts = new Parts(new ArrayList<>(), new ArrayList<>());
    forms.forEach(form -> parts.affixes.add(new ArrayList<>()));
    addParts(forms, parts);
    return new Parts(
        List.copyOf(parts.stem), List.copyOf(Lists.transform(parts.affixes, List::copyOf)));
  }

  private static void addParts(List<String> texts, Parts parts) {
    String piece = longest(texts);
    if (piece.isEmpty()) {
      for (int i = 0; i < texts.size(); i++) {
        parts.affixes.get(i).add(texts.get(i));
      }
      return;
    }
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    for (String text : texts) {
      int start = indexIn(text, piece);
      before.add(text.substring(0, start));
      after.add(text.substring(start + piece.length()));
    }
    addParts(before, parts);
    parts.stem.add(piece);
    addParts(after, parts);
  }

  /** Returns the longest stretch of letters that all forms have, whatever their order. */
  public static String longest(Collection<String> forms) {
    String shortest = forms.isEmpty() ? "" : Collections.min(forms, SHORTEST_FIRST);
    String best = "";
    for (int start = 0; start + best.length() < shortest.length(); start = next(shortest, start)) {
      for (int end = next(shortest, start + best.length());
          end <= shortest.length() && allHave(forms, shortest.substring(start, end));
          end = next(shortest, end)) {
        best = shortest.substring(start, end);
      }
    }
    return best;
  }

  /**
   * Tells whether a stretch of a form has whole letters. A mark may begin an ending, as a vowel
   * sign does, but not a piece of the stem: it would then pass to whatever letter came before it.
   */
  public static boolean mayBeAPiece(String form, int start, int end) {
    return !isMark(form.codePointAt(start)) && !isInALetter(form, start) && !isInALetter(form, end);
  }

  public static boolean isMark(int letter) {
    int type = Character.getType(letter);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  private static boolean allHave(Collection<String> forms, String piece) {
    return forms.stream().allMatch(form -> indexIn(form, piece) >= 0);
  }

  private static int indexIn(String form, String piece) {
    int start = form.indexOf(piece);
    while (start >= 0 && !mayBeAPiece(form, start, start + piece.length())) {
      start = form.indexOf(piece, start + 1);
    }
    return start;
  }

  /** Returns where the next letter begins. */
  private static int next(String text, int from) {
    int next = from + 1;
    while (isInALetter(text, next)) {
      next++;
    }
    return next;
  }

  /** The marks that are vowels in other scripts are letters here, since endings begin with them. */
  private static boolean isInALetter(String text, int place) {
    if (place == 0 || place >= text.length()) {
      return false;
    }
    char next = text.charAt(place);
    return Character.isLowSurrogate(next) || ACCENT.matches(next);
  }
}
