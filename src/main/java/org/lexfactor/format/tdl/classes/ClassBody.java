package org.lexfactor.format.tdl.classes;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Opaque;

/**
 * The body of a class, or of an entry that uses one, as it is written. In its root, an opaque term
 * stands for each use and each string with a parameter. Equal terms stand for equal things.
 *
 * @param strings what the {@link #STRING} terms stand for, by number
 * @param uses what the {@link #USE} terms stand for, by number
 */
public record ClassBody(Node root, List<StringExpression> strings, List<Use> uses) {
  public static final String STRING = "class string";
  public static final String USE = "class use";

  /** A class with its arguments. */
  public record Use(TdlClass used, List<StringExpression> arguments) {}

  /** Returns the use that is all of the body, or null. */
  @Nullable Use soleUse() {
    int number = root.terms().size() == 1 ? number(USE, root.terms().get(0)) : -1;
    return number < 0 ? null : uses.get(number);
  }

  public static Term placeholder(String kind, int number) {
    return new Opaque(kind, Integer.toString(number), Set.of(), Set.of());
  }

  /** Returns the number of a placeholder of this kind, or -1 for any other term. */
  static int number(String kind, Term term) {
    return term instanceof Opaque opaque && opaque.kind().equals(kind)
        ? Integer.parseInt(opaque.text())
        : -1;
  }
}
