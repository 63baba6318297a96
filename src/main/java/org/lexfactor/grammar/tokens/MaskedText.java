package org.lexfactor.grammar.tokens;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sentence on its way through a preprocessor, with the stretches that no rule may change. */
final class MaskedText {
  /** A part of a replacement: some text, and then what a group has matched, if that is not 0. */
  record Piece(String literal, int group) {}

  private final String text;
  private final BitSet masked;

  /** The characters that are in one mask with the character before them. */
  private final BitSet joined;

  MaskedText(String text) {
    this(text, new BitSet(), new BitSet());
  }

  private MaskedText(String text, BitSet masked, BitSet joined) {
    this.text = text;
    this.masked = masked;
    this.joined = joined;
  }

  String text() {
    return text;
  }

  /** Masks each match. Masks that overlap become one. */
  MaskedText mask(Pattern pattern) {
    MaskedText result = new MaskedText(text, (BitSet) masked.clone(), (BitSet) joined.clone());
    for (Matcher match = pattern.matcher(text); match.find(); ) {
      result.masked.set(match.start(), match.end());
      result.joined.set(Math.min(match.start() + 1, match.end()), match.end());
    }
    return result;
  }

  /** Replaces each match, unless that would change what is masked. */
  MaskedText rewrite(Pattern pattern, List<Piece> replacement) {
    Matcher match = pattern.matcher(text);
    if (!match.find()) {
      return this;
    }
    Copy copy = new Copy();
    int done = 0;
    do {
      if (masked.isEmpty() || keepsMasks(match, replacement)) {
        copy.add(done, match.start());
        for (Piece piece : replacement) {
          copy.letters.append(piece.literal);
          if (hasText(match, piece)) {
            copy.add(match.start(piece.group), match.end(piece.group));
          }
        }
        done = match.end();
      }
    } while (match.find());
    copy.add(done, text.length());
    return new MaskedText(copy.letters.toString(), copy.newMasked, copy.newJoined);
  }

  private static boolean hasText(Matcher match, Piece piece) {
    return piece.group > 0 && match.end(piece.group) > match.start(piece.group);
  }

  /**
   * The groups must put each masked character back, once and in order, and nothing may come between
   * two of one mask. With 2-3 masked, {@code (\d)(\d)} may part 12-3 as 1 2-3, but not 2-3 itself.
   */
  private boolean keepsMasks(Matcher match, List<Piece> replacement) {
    int done = match.start();
    boolean isParted = false;
    for (Piece piece : replacement) {
      isParted |= !piece.literal.isEmpty();
      if (hasText(match, piece)) {
        int from = match.start(piece.group);
        int to = match.end(piece.group);
        if (!hasMask(from, to)) {
          isParted = true;
        } else if (from < done || to > match.end() || !canSkip(done, from, isParted)) {
          return false;
        } else {
          done = to;
          isParted = false;
        }
      }
    }
    return canSkip(done, match.end(), isParted);
  }

  private boolean canSkip(int from, int to, boolean isParted) {
    return !hasMask(from, to) && !(isParted && joined.get(to));
  }

  private boolean hasMask(int from, int to) {
    int first = masked.nextSetBit(from);
    return first >= 0 && first < to;
  }

  private final class Copy {
    final StringBuilder letters = new StringBuilder();
    final BitSet newMasked = new BitSet();
    final BitSet newJoined = new BitSet();

    void add(int from, int to) {
      int shift = letters.length() - from;
      for (int i = masked.nextSetBit(from); i >= 0 && i < to; i = masked.nextSetBit(i + 1)) {
        newMasked.set(i + shift);
        newJoined.set(i + shift, joined.get(i));
      }
      letters.append(text, from, to);
    }
  }
}
