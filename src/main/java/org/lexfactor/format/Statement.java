package org.lexfactor.format;

import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;

/** One part of a lexicon file, in the file's order. */
public sealed interface Statement {
  /** An entry. */
  record Definition(Entry entry) implements Statement {}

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
