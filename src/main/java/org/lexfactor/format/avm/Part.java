package org.lexfactor.format.avm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One conjunct of an {@link Avm}. */
public sealed interface Part {
  /** Returns the nodes that are drawn inside this part. */
  default List<Avm> children() {
    return List.of();
  }

  /** Returns this part around as many other nodes. */
  default Part withChildren(List<Avm> children) {
    return this;
  }

  /** A value with nothing inside it. */
  record Atom(Kind kind, String text) implements Part {
    /** What the text is. */
    public enum Kind {
      TYPE,
      STRING,
      OPAQUE
    }
  }

  /**
   * Features in square brackets.
   *
   * @param type the line above the features; empty for none
   * @param children a value for each feature
   */
  record Matrix(String type, List<String> features, List<Avm> children) implements Part {
    @Override
    public Part withChildren(List<Avm> children) {
      return new Matrix(type, features, children);
    }
  }

  /** A list in angle brackets. */
  record Sequence(List<Avm> children, End end) implements Part {
    /** What follows the items. */
    public enum End {
      CLOSED,
      OPEN,
      /** The last child is no item, but the rest of the list. */
      REST
    }

    public List<Avm> items() {
      return end == End.REST ? children.subList(0, children.size() - 1) : children;
    }

    public @Nullable Avm rest() {
      return end == End.REST ? children.get(children.size() - 1) : null;
    }

    @Override
    public Part withChildren(List<Avm> children) {
      return new Sequence(children, end);
    }
  }

  /**
   * A disjunction in braces.
   *
   * @param group its group's name; null for a group of its own
   * @param children a disjunct for each case
   */
  record Choice(@Nullable String group, List<Avm> children) implements Part {
    @Override
    public Part withChildren(List<Avm> children) {
      return new Choice(group, children);
    }
  }

  /** A name in the place of a value that is drawn apart. Only {@link Cutter} makes these. */
  record Abbreviation(Avm value) implements Part {}
}
