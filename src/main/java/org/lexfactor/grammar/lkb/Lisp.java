package org.lexfactor.grammar.lkb;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.model.Position;

/** A piece of Lisp as it is written, or a value that one plainly stands for. */
sealed interface Lisp {
  /**
   * A symbol or number, in lower case and without a needless package. A keyword keeps its colon.
   */
  record Symbol(String name) implements Lisp {
    static final Symbol NIL = new Symbol("nil");
    static final Symbol T = new Symbol("t");

    boolean isConstant() {
      return equals(NIL) || equals(T) || name.startsWith(":");
    }

    @Override
    public String toString() {
      return name;
    }
  }

  record Text(String value) implements Lisp {
    @Override
    public String toString() {
      return '"' + value + '"';
    }
  }

  /** A character, such as {@code #\!} or {@code #\space}. */
  record Letter(int codePoint) implements Lisp {
    @Override
    public String toString() {
      return "#\\" + Character.toString(codePoint);
    }
  }

  record Form(List<Lisp> items, Position position) implements Lisp {
    /** Returns the name of the symbol that it begins with, or nothing. */
    String operator() {
      return get(0) instanceof Symbol symbol ? symbol.name : "";
    }

    /** Returns an item; as in Lisp, one that is left out is nil. */
    Lisp get(int index) {
      return index < items.size() ? items.get(index) : Symbol.NIL;
    }

    /** Returns what follows a keyword such as {@code :name}; nil if that is not there. */
    Lisp argument(String keyword) {
      int index = items.indexOf(new Symbol(keyword));
      return index < 0 ? Symbol.NIL : get(index + 1);
    }

    List<Lisp> from(int index) {
      return items.subList(Math.min(index, items.size()), items.size());
    }

    @Override
    public String toString() {
      return items.stream().map(Lisp::toString).collect(Collectors.joining(" ", "(", ")"));
    }
  }

  /** What stands behind {@code #+features}, or behind {@code #-features}. */
  record Guarded(boolean isWanted, Lisp features, Lisp body, Position position) implements Lisp {
    String guard() {
      return (isWanted ? "#+" : "#-") + features;
    }

    @Override
    public String toString() {
      return guard() + " " + body;
    }
  }

  /** A file or, without a name, a folder. */
  record Pathname(Path folder, String name) implements Lisp {}

  /** What only running the Lisp could tell. */
  enum Unknown implements Lisp {
    UNKNOWN;

    @Override
    public String toString() {
      return "…";
    }
  }

  static Lisp of(boolean truth) {
    return truth ? Symbol.T : Symbol.NIL;
  }

  static Lisp listOf(List<Lisp> items) {
    return items.isEmpty() ? Symbol.NIL : new Form(List.copyOf(items), Position.NONE);
  }

  /** Returns the items of a list. The LKB takes anything else for a list of one. */
  default List<Lisp> asList() {
    return this instanceof Form form ? form.items : equals(Symbol.NIL) ? List.of() : List.of(this);
  }

  /** Returns this and all that is inside it, in the order of the text. */
  default Stream<Lisp> parts() {
    Stream<Lisp> inside =
        this instanceof Form form
            ? form.items.stream()
            : this instanceof Guarded guarded ? Stream.of(guarded.body) : Stream.empty();
    return Stream.concat(Stream.of(this), inside.flatMap(Lisp::parts));
  }
}
