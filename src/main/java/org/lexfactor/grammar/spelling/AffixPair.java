package org.lexfactor.grammar.spelling;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.AffixSyntax;

/**
 * A pair such as {@code (!ty !ties)}, which replaces one edge of a word. Matching ignores case, and
 * what is kept of the word keeps its case.
 */
public final class AffixPair implements Cause {

  private final AffixSyntax.Pair written;
  private final boolean prefix;
  private final List<Slot> left;
  private final List<Slot> right;
  private final int variables;

  /** The right side, if it has no variable. */
  private final @Nullable String plainRight;

  /** What it adds, if it only asks for one letter of a set and leaves that as it is. */
  private final @Nullable String plainAddition;

  AffixPair(
      AffixSyntax.Pair written,
      boolean prefix,
      Map<String, LetterSet> sets,
      Set<String> undefined) {
    this.written = written;
    this.prefix = prefix;
    List<String> names = new ArrayList<>();
    left = Slot.parse(written.left(), sets, names, undefined);
    right = Slot.parse(written.right(), sets, names, undefined);
    variables = names.size();
    plainRight = plain(right);
    boolean keepsItsLetter =
        left.size() == 1 && left.get(0).binding() >= 0 && putsBack(left.get(0), rightFromEdge());
    plainAddition =
        keepsItsLetter
            ? plain(prefix ? right.subList(0, right.size() - 1) : right.subList(1, right.size()))
            : null;
  }

  private static @Nullable String plain(List<Slot> slots) {
    StringBuilder letters = new StringBuilder();
    slots.forEach(slot -> letters.appendCodePoint(slot.letter()));
    return slots.stream().allMatch(slot -> slot.set() == null) ? letters.toString() : null;
  }

  boolean hasLeftSideOf(AffixPair other) {
    return left.equals(other.left) || sameLetters(left, other.left);
  }

  private static boolean sameLetters(List<Slot> a, List<Slot> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(
                i ->
                    Objects.equals(a.get(i).set(), b.get(i).set())
                        && Slot.isSame(a.get(i).letter(), b.get(i).letter()));
  }

  /** Tells whether it asks for letters and leaves them as they are, as a tagger's tag does. */
  boolean looksLikeTag() {
    return !left.isEmpty() && plainRight != null && sameLetters(left, right);
  }

  /** Passes on each form that it makes of a word, and tells whether it matches. */
  boolean apply(String word, Consumer<String> forms) {
    if (left.isEmpty() && plainRight != null) {
      forms.accept(attach(plainRight, word));
      return true;
    }
    if (!left.isEmpty()
        && (word.isEmpty()
            || !fromEdge(left, 0)
                .matches(prefix ? word.codePointAt(0) : word.codePointBefore(word.length())))) {
      return false;
    }
    if (plainAddition != null) {
      forms.accept(attach(plainAddition, word));
      return true;
    }
    int[] bound = new int[variables];
    int edge = prefix ? 0 : word.length();
    for (int i = 0; i < left.size(); i++) {
      if (edge == (prefix ? word.length() : 0)) {
        return false;
      }
      Slot slot = fromEdge(left, i);
      int letter = prefix ? word.codePointAt(edge) : word.codePointBefore(edge);
      int earlier = slot.binding() < 0 ? 0 : bound[slot.binding()];
      if (!slot.matches(letter) || (earlier != 0 && !Slot.isSame(earlier, letter))) {
        return false;
      }
      if (slot.binding() >= 0) {
        bound[slot.binding()] = letter;
      }
      edge += prefix ? Character.charCount(letter) : -Character.charCount(letter);
    }
    String rest = rest(word, edge);
    if (plainRight != null) {
      forms.accept(attach(plainRight, rest));
    } else {
      spell(0, new StringBuilder(), bound, rest, forms);
    }
    return true;
  }

  /** Tells whether it matches all of some letters at a word's edge, and asks for more. */
  boolean looksPast(int[] fromEdge) {
    if (left.size() <= fromEdge.length) {
      return false;
    }
    for (int i = 0; i < fromEdge.length; i++) {
      if (!fromEdge(left, i).matches(fromEdge[i])) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether it may match a letter and then look further in, or may take the letter away. */
  boolean seesPast(int letter) {
    for (int i = 0; i < left.size(); i++) {
      Slot slot = fromEdge(left, i);
      boolean isInnermost = i + 1 == left.size();
      if (slot.matches(letter) && !(isInnermost && putsBack(slot, rightFromEdge()))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether it can learn more of a letter than which sets it is in, or may copy it. */
  boolean singlesOut(int letter) {
    return left.stream()
        .filter(slot -> slot.matches(letter))
        .anyMatch(
            slot ->
                slot.set() == null
                    || Collections.frequency(left, slot) > 1
                    || Collections.frequency(right, slot) > 1);
  }

  private static boolean putsBack(Slot innermost, List<Slot> rightFromEdge) {
    return innermost.equals(Iterables.getLast(rightFromEdge, null))
        && (innermost.set() == null || innermost.binding() >= 0);
  }

  /** Tells whether it has a variable that stands for each of its letters in turn. */
  boolean hasUnboundVariable() {
    return right.stream()
        .filter(slot -> slot.set() != null)
        .anyMatch(
            slot ->
                slot.binding() < 0
                    || left.stream().noneMatch(bound -> bound.binding() == slot.binding()));
  }

  /** A variable that the word did not bind stands for each of its letters. */
  private void spell(
      int first, StringBuilder affix, int[] bound, String rest, Consumer<String> forms) {
    for (int next = first; next < right.size(); next++) {
      Slot slot = right.get(next);
      int known =
          slot.set() == null ? slot.letter() : slot.binding() < 0 ? 0 : bound[slot.binding()];
      if (slot.set() == null || known != 0) {
        affix.appendCodePoint(known);
        continue;
      }
      for (int letter : slot.set().letters()) {
        int[] more = bound.clone();
        if (slot.binding() >= 0) {
          more[slot.binding()] = letter;
        }
        spell(next + 1, new StringBuilder(affix).appendCodePoint(letter), more, rest, forms);
      }
      return;
    }
    forms.accept(attach(affix.toString(), rest));
  }

  private Slot fromEdge(List<Slot> side, int distance) {
    return side.get(prefix ? distance : side.size() - 1 - distance);
  }

  private String rest(String word, int edge) {
    return prefix ? word.substring(edge) : word.substring(0, edge);
  }

  private String attach(String affix, String rest) {
    return prefix ? affix.concat(rest) : rest.concat(affix);
  }

  boolean isPrefix() {
    return prefix;
  }

  /** Returns the slots of the left side, from the word's edge inwards. */
  List<Slot> leftFromEdge() {
    return prefix ? left : Lists.reverse(left);
  }

  List<Slot> rightFromEdge() {
    return prefix ? right : Lists.reverse(right);
  }

  /** Returns the right side without the letters that it only puts back: "ies" of (!ty !ties). */
  List<Slot> added() {
    List<Slot> taken = leftFromEdge();
    List<Slot> added = rightFromEdge();
    while (!taken.isEmpty() && putsBack(taken.get(taken.size() - 1), added)) {
      taken = taken.subList(0, taken.size() - 1);
      added = added.subList(0, added.size() - 1);
    }
    return added;
  }

  /** Tells whether its two sides differ in more than punctuation. */
  boolean changesLetters() {
    return !sameLetters(withoutPunctuation(left), withoutPunctuation(right));
  }

  private static List<Slot> withoutPunctuation(List<Slot> side) {
    return side.stream().filter(slot -> !slot.isPunctuation()).toList();
  }

  int variables() {
    return variables;
  }

  @Override
  public String toString() {
    return "(" + written.left() + " " + written.right() + ")";
  }
}
