package org.lexfactor.format;

import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/**
 * Turns a lexicon into text, which the caller stores as UTF-8: the opening, then each statement,
 * then the closing. What a format cannot hold is a {@code LexiconException}.
 */
public interface LexiconWriter {
  default String opening() {
    return "";
  }

  String entry(Entry entry);

  /** Returns a statement's text. By default, what only TDL can hold is refused. */
  default String statement(Statement statement) {
    if (statement instanceof Statement.Definition definition) {
      return entry(definition.entry());
    }
    if (statement instanceof Statement.Addendum addendum) {
      throw onlyTdl(addendum.addition().position(), "an addendum (:+)");
    }
    Statement.Directive directive = (Statement.Directive) statement;
    return switch (directive.kind()) {
      case INCLUDE -> throw onlyTdl(directive.position(), "an :include");
      case LETTER_SET -> throw onlyTdl(directive.position(), "a letter set or wild card");
      case BEGIN_TYPES, BEGIN_INSTANCES, END -> "";
    };
  }

  default String closing() {
    return "";
  }

  /** Tells whether {@link #entry} may be called from several threads, in any order. */
  default boolean isConcurrent() {
    return false;
  }

  /** Returns the refusal of something that only TDL can hold. */
  static LexiconException onlyTdl(Position position, String what) {
    return new LexiconException(position, "only TDL can hold " + what + "; write it with --to tdl");
  }
}
