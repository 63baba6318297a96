package org.lexfactor.morphology.census;

import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.spelling.AffixConditions;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.nodes.Gaps;

/**
 * How many letters of a word are kept at its head and at its tail. With a tail of 2, <i>carry</i>
 * is <i>…ry</i>. A word stays whole if it could still become an irregular stem, or a string that a
 * rule names.
 */
record Window(int head, int tail) {
  static final Window NARROWEST = new Window(0, 0);

  /** Cuts nothing. */
  static final Window WHOLE = new Window(-1, -1);

  /**
   * Only rules that delete letter after letter look further than this, and no window is enough for
   * them.
   */
  private static final int WIDEST = 16;

  /** The part of a string that can be cut out. */
  record Middle(String string, int start, int end) {
    String replacedBy(char mark) {
      return end == start + 1 && string.charAt(start) == mark
          ? string
          : string.substring(0, start) + mark + string.substring(end);
    }

    /** Returns only as many letters as another has, from the start or from the end. */
    Middle shortenedTo(Middle other, boolean fromEnd) {
      int length = other.end - other.start;
      return fromEnd
          ? new Middle(string, end - length, end)
          : new Middle(string, start, start + length);
    }

    /**
     * Tells whether no word with these letters in it can be an irregular stem or a fixed string.
     */
    boolean isNeverCompared(AffixConditions conditions) {
      return Gaps.indexIn(letters()) >= 0
          || (start < end && !conditions.mayCompareWhole(letters()));
    }

    String letters() {
      return string.substring(start, end);
    }
  }

  /** Returns a window that will do, unless pairs take more letters away than they add. */
  static Window usual(AffixConditions conditions) {
    return new Window(conditions.front().longestLeftSide(), conditions.back().longestLeftSide());
  }

  /** Returns a window that no pair can look past. */
  static Window widest(AffixConditions conditions) {
    return new Window(
        conditions.front().longestLeftSide() > 0 ? Integer.MAX_VALUE : 0,
        conditions.back().longestLeftSide() > 0 ? Integer.MAX_VALUE : 0);
  }

  Window atMost(int letters) {
    return new Window(Math.min(head, letters), Math.min(tail, letters));
  }

  boolean isWhole() {
    return head < 0;
  }

  /** Returns null if nothing can be cut out. */
  @Nullable Middle middle(String string, AffixConditions conditions) {
    if (isWhole()) {
      return null;
    }
    int gap = Gaps.indexIn(string);
    // Keep letters up to the first that no pair looks past. Pairs test it, but never change it.
    int start = 0;
    int lastingStart = -1;
    for (int kept = 0;
        kept < head && lastingStart < 0 && start < (gap < 0 ? string.length() : gap);
        kept++) {
      int letter = string.codePointAt(start);
      lastingStart = conditions.front().seesPast(letter) ? -1 : start;
      start += Character.charCount(letter);
    }
    int end = string.length();
    int lastingEnd = -1;
    for (int kept = 0; kept < tail && lastingEnd < 0 && end > gap + 1; kept++) {
      int letter = string.codePointBefore(end);
      lastingEnd = conditions.back().seesPast(letter) ? -1 : end;
      end -= Character.charCount(letter);
    }
    if (gap >= 0) {
      return new Middle(string, start, end);
    }
    int from = lastingStart < 0 ? start : lastingStart;
    int to = Math.max(end, lastingEnd);
    return start <= end && from < to && !conditions.mayCompareWhole(string.substring(from, to))
        ? new Middle(string, start, end)
        : null;
  }

  /** Returns the window for a hole of a form. No pair looks at a string that is no word. */
  Window at(int hole, Form form) {
    return isWhole() || form.takesAffixes(hole) ? this : NARROWEST;
  }

  /** Returns a wider window if a rule's pairs would look into the form's gap; else this one. */
  Window widenedFor(LexicalRule rule, Form form, RuleApplier applier) {
    Inflection inflection = rule.inflection();
    if (inflection == null || isWhole()) {
      return this;
    }
    String word = form.wordFor(rule);
    int gap = Gaps.indexIn(word);
    if (gap < 0
        || !inflection.looksPast(
            inflection.isPrefix() ? word.substring(0, gap) : word.substring(gap + 1))
        || !applier.accepts(rule, form.state().graph())) {
      return this;
    }
    Window wider = inflection.isPrefix() ? new Window(2 * head, tail) : new Window(head, 2 * tail);
    return Math.max(wider.head, wider.tail) > WIDEST ? WHOLE : wider;
  }
}
