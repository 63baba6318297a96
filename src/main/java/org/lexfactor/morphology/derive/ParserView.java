package org.lexfactor.morphology.derive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.spelling.Cause;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.grammar.spelling.IrregularRow;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * What can make ACE's parser refuse a further affix, although spelling and reading allow it. It
 * matters only with all pairs, which is how that parser works.
 *
 * @param words the spelling that the parser goes on with. If the table has <i>dreamt</i> before
 *     <i>dreamed</i>, it takes both, but the next affix must match <i>dreamt</i>.
 * @param isPrefixed whether it has several words and a prefix, after which the parser takes no
 *     suffix
 */
record ParserView(List<String> words, boolean isPrefixed) {
  /** Returns an output with what the parser knows of it, or null if the parser fails here. */
  static @Nullable Form follow(Form input, Form output, LexicalRule rule, @Nullable Cause cause) {
    Inflection inflection = rule.inflection();
    boolean prefixes = rule.isPrefix() && input.state.wordHoles.length > 1;
    ParserView before = input.parser;
    if (before == null && !prefixes && !(cause instanceof IrregularRow)) {
      return output;
    }
    boolean wasPrefixed = before != null && before.isPrefixed;
    List<String> words = new ArrayList<>(before == null ? input.words() : before.words);
    if (words.equals(input.words()) && !(cause instanceof IrregularRow)) {
      words = output.words();
    } else if (inflection != null) {
      int changed = inflection.isPrefix() ? 0 : words.size() - 1;
      String word = inflection.generated(words.get(changed));
      if (word == null) {
        return null;
      }
      words.set(changed, word);
    }
    if (wasPrefixed && inflection != null && !inflection.isPrefix()) {
      return null;
    }
    boolean isPrefixed = wasPrefixed || prefixes;
    return !isPrefixed && words.equals(output.words())
        ? output
        : output.with(new ParserView(words, isPrefixed));
  }
}
