package org.lexfactor.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;

/**
 * Stands numbered placeholders in for the strings that no type or rule mentions. Unification can
 * tell of such strings only whether they are equal, and distinct strings get distinct placeholders,
 * so whatever is derived from the placeholders holds for the strings.
 */
final class Placeholders {
  private static final char MARK = '\0';
  private static final List<Text> FIRST =
      IntStream.range(0, 256).mapToObj(Placeholders::create).toList();

  private final Grammar grammar;
  private final List<Term> strings = new ArrayList<>();
  private final Map<Term, Text> placeholders = new HashMap<>();

  Placeholders(Grammar grammar) {
    this.grammar = grammar;
  }

  private static Text create(int number) {
    return new Text(MARK + Integer.toString(number));
  }

  /** Returns a string's placeholder, numbered by first use; any other term as it is. */
  Term hide(Term term) {
    Text placeholder = term instanceof Text ? placeholders.get(term) : null;
    if (placeholder == null && grammar.isForeign(term)) {
      placeholder =
          strings.size() < FIRST.size() ? FIRST.get(strings.size()) : create(strings.size());
      placeholders.put(term, placeholder);
      strings.add(term);
    }
    return placeholder == null ? term : placeholder;
  }

  List<Term> hide(List<Term> atoms) {
    List<Term> hidden = new ArrayList<>(atoms.size());
    for (Term atom : atoms) {
      hidden.add(hide(atom));
    }
    return hidden;
  }

  /** Returns the string that a placeholder stands for; any other term as it is. */
  Term reveal(Term term) {
    if (term instanceof Text text
        && !text.value().isEmpty()
        && text.value().charAt(0) == MARK
        && grammar.isForeign(term)) {
      return strings.get(Integer.parseInt(text.value(), 1, text.value().length(), 10));
    }
    return term;
  }

  List<Term> reveal(List<Term> atoms) {
    List<Term> revealed = new ArrayList<>(atoms.size());
    for (Term atom : atoms) {
      revealed.add(reveal(atom));
    }
    return revealed;
  }
}
