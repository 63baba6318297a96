package org.lexfactor.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.support.names.Indexer;

/**
 * Numbered strings that stand for others. Unification can tell of two strings only whether they are
 * equal, so what holds for a structure with holes holds for any distinct strings in them.
 */
public final class Holes {
  /** Half of a surrogate pair, which no decoded text has. */
  private static final char MARK = '\uD800';

  private static final List<Text> FIRST = IntStream.range(0, 256).mapToObj(Holes::create).toList();

  private final Predicate<String> isFixed;
  private final Indexer<String> strings = new Indexer<>();

  /** Starts to hide all strings but the fixed ones. */
  public Holes(Predicate<String> isFixed) {
    this.isFixed = isFixed;
  }

  private static Text create(int number) {
    return new Text(MARK + Integer.toString(number));
  }

  public static Text hole(int number) {
    return number < FIRST.size() ? FIRST.get(number) : create(number);
  }

  /** Returns a hole's number, or -1 for any other term. */
  public static int number(Term term) {
    // With its other half, the mark is a letter of Gothic or Linear B.
    return term instanceof Text text
            && !text.value().isEmpty()
            && text.value().codePointAt(0) == MARK
        ? Integer.parseInt(text.value(), 1, text.value().length(), 10)
        : -1;
  }

  /** Returns the string that a hole stands for; any other term as it is. */
  public static Term fill(Term term, List<String> strings) {
    int number = number(term);
    return number < 0 ? term : new Text(strings.get(number));
  }

  public static Node fill(Node node, List<String> strings) {
    return Nodes.map(node, term -> fill(term, strings));
  }

  /** Returns the number of a string's hole. Holes count by first use. */
  public int numberOf(String string) {
    return strings.indexOf(string);
  }

  /** Returns a string's hole; a fixed string, or any other term, as it is. */
  public Term hide(Term term) {
    return term instanceof Text text && !isFixed.test(text.value())
        ? hole(numberOf(text.value()))
        : term;
  }

  public List<Term> hide(List<Term> terms) {
    List<Term> hidden = new ArrayList<>(terms.size());
    for (Term term : terms) {
      hidden.add(hide(term));
    }
    return hidden;
  }

  /** Returns the strings that have been hidden, in the order of their holes. */
  public List<String> strings() {
    return strings.items();
  }
}
