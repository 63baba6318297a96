package org.lexfactor.format;

import java.util.function.BiFunction;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** One part of a lexicon file, in the file's order. */
public sealed interface Statement {
  /** Throws the refusal, given a place and a description, if only TDL can say what this says. */
  default void refuseIfOnlyTdl(BiFunction<Position, String, LexiconException> refusal) {
    if (this instanceof Addendum addendum) {
      throw refusal.apply(addendum.addition.position(), "an addendum (:+)");
    }
    if (this instanceof Directive directive && directive.kind == Directive.Kind.INCLUDE) {
      throw refusal.apply(directive.position, "an :include");
    }
    if (this instanceof Directive directive && directive.kind == Directive.Kind.LETTER_SET) {
      throw refusal.apply(directive.position, "a letter set or wild card");
    }
  }

  /** An entry. */
  record Definition(Entry entry) implements Statement {}

  /**
   * A comment of one line in which lexfactor keeps how a table was spelled. It changes no reading.
   *
   * @param text what follows the {@link #MARK}
   */
  record Note(String text, Position position) implements Statement {
    /** Begins such a comment. It is in lower case. */
    public static final String MARK = " @lexfactor ";
  }

  /**
   * A TDL statement that is no entry, kept as written.
   *
   * @param kind what it is
   * @param text the statement, with its final dot
   * @param argument the included file, the status of an instance block, or else nothing
   */
  record Directive(Kind kind, String text, String argument, Position position)
      implements Statement {
    /** The kinds of directive. */
    public enum Kind {
      BEGIN_TYPES,
      BEGIN_INSTANCES,
      END,
      INCLUDE,
      LETTER_SET
    }
  }

  /**
   * A TDL addendum ({@code :+}). It adds to a type that is defined elsewhere, so it is no entry.
   *
   * @param addition the name and what is added to it
   * @param text the statement as written
   */
  record Addendum(Entry addition, String text) implements Statement {}
}
