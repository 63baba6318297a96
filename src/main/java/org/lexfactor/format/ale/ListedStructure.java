package org.lexfactor.format.ale;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.diagnostics.Limits;

/**
 * Parses a feature structure as ALE prints it: the root's type, then a line {@code FEATURE [tag]
 * type} for each feature, starting in the column where the value that has it starts.
 */
final class ListedStructure {
  /** A line of the listing that is not blank. */
  record Line(String text, String file, int number) {
    Position position() {
      return new Position(file, number, text.length() - text.stripLeading().length() + 1);
    }

    boolean isInequation() {
      return text.contains("  =\\=  ");
    }
  }

  /** A value that may get more features, which must start in this column. */
  private record Open(String feature, int column, List<Term> terms) {}

  private static final Pattern TAG = Pattern.compile("\\[(\\d+)](?: |$)");

  // Prolog leaves out the space before punctuation: a_<s>.
  private static final Pattern ATOM =
      Pattern.compile("a_(?: |(?![\\p{L}\\p{N}_]))(.*)", Pattern.DOTALL);
  private static final Pattern VARIABLE = Pattern.compile("(?<![\\p{L}\\p{N}_])_[GL]?\\d+\\b");

  private final Multiset<String> variables = HashMultiset.create();

  private ListedStructure() {}

  static Node parse(String word, List<Line> lines) {
    return new ListedStructure().structure(word, lines);
  }

  private Node structure(String word, List<Line> lines) {
    for (Line line : lines) {
      VARIABLE.matcher(line.text).results().forEach(variable -> variables.add(variable.group()));
      if (line.isInequation()) {
        throw new LexiconException(
            line.position(), word + " has an inequation (=\\=), which lexfactor cannot hold");
      }
    }
    Line first = lines.get(0);
    Open root = new Open("", Ale.indentation(first.text), value(first.text.stripLeading(), first));
    root.terms.add(new Feature(Ale.WORD, Node.of(new Text(word))));
    Deque<Open> open = new ArrayDeque<>(List.of(root));
    for (Line line : lines.subList(1, lines.size())) {
      int column = Ale.indentation(line.text);
      closeBeyond(column, open);
      if (open.element().column != column) {
        throw new LexiconException(
            line.position(),
            "this line starts below no value; keep ALE's indentation, and hide no types");
      }
      if (open.size() > Limits.NESTING) {
        throw Limits.tooDeep(line.position());
      }
      open.push(feature(line, column));
    }
    closeBeyond(root.column, open);
    return new Node(root.terms);
  }

  private static void closeBeyond(int column, Deque<Open> open) {
    while (open.size() > 1 && open.element().column > column) {
      Open closed = open.pop();
      open.element().terms.add(new Feature(closed.feature, new Node(closed.terms)));
    }
  }

  private Open feature(Line line, int column) {
    String text = line.text.stripLeading();
    int end = text.indexOf(' ');
    if (end < 0 || text.substring(end).isBlank()) {
      throw new LexiconException(line.position(), "expected a feature and its value");
    }
    return new Open(
        text.substring(0, end),
        column + text.codePointCount(0, end) + 1,
        value(text.substring(end).stripLeading(), line));
  }

  private List<Term> value(String text, Line line) {
    List<Term> terms = new ArrayList<>();
    Matcher tag = TAG.matcher(text);
    String rest = text;
    if (tag.lookingAt()) {
      terms.add(new Tag(tag.group(1)));
      rest = text.substring(tag.end());
    }
    Matcher atom = ATOM.matcher(rest);
    if (atom.matches()) {
      // Atoms are extensional, so those that are one variable are one node.
      if (variables.count(atom.group(1).strip()) > 1) {
        terms.add(new Tag(atom.group(1).strip()));
      }
      terms.add(atom(atom.group(1), line));
    } else if (!rest.isBlank()) {
      terms.add(new Type(rest.strip()));
    }
    return terms;
  }

  private static Term atom(String text, Line line) {
    if (VARIABLE.matcher(text.strip()).matches()) {
      return new Type(Ale.ANY_ATOM);
    }
    if (VARIABLE.matcher(text).find()) {
      throw new LexiconException(
          line.position(), "a_ " + text + " holds a Prolog variable, so it is no string");
    }
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    String inside = bracketed ? text.substring(1, text.length() - 1) : text;
    return new Text(Atoms.isOperator(inside) ? inside : text);
  }
}
