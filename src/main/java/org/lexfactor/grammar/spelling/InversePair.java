package org.lexfactor.grammar.spelling;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An affix pair backwards: from the {@link WordKeys key} of a form to those of its possible stems.
 */
final class InversePair {
  private static final List<String> EITHER_I = List.of("i", WordKeys.DOTTED_I);

  private final boolean prefix;
  private final List<Slot> left;
  private final List<Slot> right;
  private final int variables;
  private final boolean withDottedI;

  /** If a word may have the letter İ, a slot that matches i may have matched that. */
  InversePair(AffixPair pair, boolean withDottedI) {
    prefix = pair.isPrefix();
    left = List.copyOf(pair.leftFromEdge());
    right = List.copyOf(pair.rightFromEdge());
    variables = pair.variables();
    this.withDottedI = withDottedI;
  }

  /** Returns the key of the plain letters that every form has at its edge. */
  String edgeKey() {
    String key = "";
    for (int i = 0; i < right.size() && right.get(i).set() == null; i++) {
      key = attach(key, right.get(i).key());
    }
    return WordKeys.certainEdge(key, prefix);
  }

  /** Passes on the key of each word from which the pair could make a form with this key. */
  void undo(String key, Consumer<String> stems) {
    strip(0, key, new String[variables], stems);
  }

  private void strip(int next, String key, @Nullable String[] bound, Consumer<String> stems) {
    if (next == right.size()) {
      restore(left.size() - 1, key, bound, stems);
      return;
    }
    Slot slot = right.get(next);
    String known = knownKey(slot, bound);
    for (String letter : known != null ? List.of(known) : lettersAtEdge(slot, key)) {
      String rest = WordKeys.without(key, letter, prefix);
      if (rest != null) {
        strip(next + 1, rest, bind(slot, letter, bound), stems);
      }
    }
  }

  /** A set may have thousands of letters, so the key is asked first, where its order is certain. */
  private Collection<String> lettersAtEdge(Slot slot, String key) {
    LetterSet.Keys letters = requireNonNull(slot.set()).keys();
    if (WordKeys.hasMarksInARow(key) || (withDottedI && WordKeys.hasDottedI(key))) {
      return orDotted(letters.all());
    }
    List<String> found = new ArrayList<>(1);
    for (int n = 1; n <= Math.min(letters.longest(), key.length()); n++) {
      String letter = prefix ? key.substring(0, n) : key.substring(key.length() - n);
      if (letters.all().contains(letter)) {
        found.add(letter);
      }
    }
    return found;
  }

  /** Puts the left side back, from the inside out. */
  private void restore(int next, String stem, @Nullable String[] bound, Consumer<String> stems) {
    if (next < 0) {
      stems.accept(stem);
      return;
    }
    Slot slot = left.get(next);
    String known = knownKey(slot, bound);
    for (String letter :
        orDotted(known != null ? List.of(known) : requireNonNull(slot.set()).keys().all())) {
      restore(next - 1, attach(letter, stem), bind(slot, letter, bound), stems);
    }
  }

  private Collection<String> orDotted(Collection<String> letters) {
    return withDottedI && !Collections.disjoint(letters, EITHER_I)
        ? ImmutableSet.copyOf(Iterables.concat(letters, EITHER_I))
        : letters;
  }

  private static @Nullable String knownKey(Slot slot, @Nullable String[] bound) {
    return slot.set() == null ? slot.key() : slot.binding() < 0 ? null : bound[slot.binding()];
  }

  private static @Nullable String[] bind(Slot slot, String letter, @Nullable String[] bound) {
    if (slot.binding() < 0) {
      return bound;
    }
    @Nullable String[] more = bound.clone();
    more[slot.binding()] = letter;
    return more;
  }

  private String attach(String affix, String rest) {
    return prefix ? WordKeys.joined(affix, rest) : WordKeys.joined(rest, affix);
  }
}
