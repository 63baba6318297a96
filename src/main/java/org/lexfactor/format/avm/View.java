package org.lexfactor.format.avm;

import org.lexfactor.format.LexiconWriter;
import org.lexfactor.format.Statement;

/** A format for people to read. It refuses nothing: what is no entry is shown as it was written. */
public interface View extends LexiconWriter {
  /** Returns what shows these lines as they are. */
  String verbatim(String lines);

  @Override
  default String statement(Statement statement) {
    if (statement instanceof Statement.Directive directive) {
      return verbatim(directive.text());
    }
    if (statement instanceof Statement.Addendum addendum) {
      return verbatim(addendum.text());
    }
    return LexiconWriter.super.statement(statement);
  }

  @Override
  default boolean isConcurrent() {
    return true;
  }
}
