package org.lexfactor.grammar.tokens;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a sentence as the LKB does without a preprocessor.
 *
 * @param punctuation the characters that count as spaces
 */
record LkbSplitter(String punctuation) {
  /** An apostrophe has its own rule: dog's and dogs' both end in a token s, and 'em is whole. */
  List<String> split(String sentence) {
    List<String> tokens = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int[] letters = (sentence.strip() + ' ').codePoints().toArray();
    for (int i = 0; i < letters.length; i++) {
      boolean isApostrophe = letters[i] == '\'';
      boolean isLast = isApostrophe && letters[i + 1] == ' ';
      if (isApostrophe ? word.isEmpty() && !isLast : isPartOfWord(letters[i])) {
        word.appendCodePoint(letters[i]);
      } else if (!word.isEmpty()) {
        tokens.add(word.toString());
        word.setLength(0);
        if (isLast) {
          tokens.add("s");
        }
      }
    }
    return tokens;
  }

  private boolean isPartOfWord(int letter) {
    return letter != ' ' && !Character.isISOControl(letter) && punctuation.indexOf(letter) < 0;
  }
}
