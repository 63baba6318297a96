package org.lexfactor.format.ale;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Set;
import java.util.regex.Pattern;

/** How Prolog spells atoms. */
final class Atoms {
  /** The characters of atoms such as {@code =..}. */
  static final CharMatcher SYMBOL = CharMatcher.anyOf("+-*/\\^<>=~:.?@#&$");

  private static final CharMatcher PUNCTUATION = SYMBOL.or(CharMatcher.anyOf(",;|!"));
  private static final Pattern PLAIN = Pattern.compile("[a-z][A-Za-z0-9_]*");

  // Those of ALE, TRALE, SWI-Prolog and SICStus. One too many only costs two parentheses.
  private static final Set<String> OPERATORS =
      Set.copyOf(
          Splitter.on(' ')
              .splitToList(
                  "a_ as becomes block cons discontiguous div divmod do dynamic else empty forall"
                      + " fun gen goal if if_b if_error if_h if_warning if_warning_else_fail"
                      + " initialization intro is lex lex_rule macro meta_predicate mgsat mod mode"
                      + " module_transparent morphs multifile new_if_warning no_write_feat"
                      + " no_write_type nospy public query rdiv rec rem rule semantics show_clause"
                      + " show_type spy sub sub_def subs table tdiv then thread_initialization"
                      + " thread_local tnot volatile when xor"));

  private Atoms() {}

  /** Tells whether Prolog may take the atom for an operator. */
  static boolean isOperator(String atom) {
    return OPERATORS.contains(atom) || (!atom.isEmpty() && PUNCTUATION.matchesAllOf(atom));
  }

  /** Spells an atom so that it can stand next to any operator. */
  static String operand(String atom) {
    return isOperator(atom) ? "(" + quoted(atom) + ")" : quoted(atom);
  }

  /** Spells an atom, in quotes unless it is plain lower-case ASCII. */
  static String quoted(String atom) {
    if (PLAIN.matcher(atom).matches()) {
      return atom;
    }
    StringBuilder text = new StringBuilder("'");
    for (int i = 0; i < atom.length(); i++) {
      char c = atom.charAt(i);
      if (c == '\'' || c == '\\') {
        text.append(c).append(c);
      } else if (Character.isISOControl(c)) {
        text.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        text.append(c);
      }
    }
    return text.append('\'').toString();
  }
}
