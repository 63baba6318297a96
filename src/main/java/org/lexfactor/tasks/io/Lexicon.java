package org.lexfactor.tasks.io;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.lexfactor.format.Statement;
import org.lexfactor.format.tdl.classes.ClassFrame;
import org.lexfactor.model.Entry;

/** The statements of a lexicon, wherever they come from. */
public interface Lexicon {
  /** Tells whether its names ignore case. */
  boolean ignoresCase();

  void forEach(Consumer<Statement> action);

  /** Does the same, but may pass on the members of a class without unfolding them. */
  default void forEach(Consumer<Statement> action, Consumer<ClassFrame.Member> members) {
    forEach(action);
  }

  /** If it is a packed table, returns what names an entry as the table did, where case counts. */
  default Optional<UnaryOperator<Entry>> underLemmas() {
    return Optional.empty();
  }

  default void forEachEntry(Consumer<Entry> action) {
    forEach(
        statement -> {
          if (statement instanceof Statement.Definition definition) {
            action.accept(definition.entry());
          }
        });
  }

  static Lexicon of(boolean ignoresCase, Consumer<Consumer<Statement>> statements) {
    return new Lexicon() {
      @Override
      public boolean ignoresCase() {
        return ignoresCase;
      }

      @Override
      public void forEach(Consumer<Statement> action) {
        statements.accept(action);
      }
    };
  }
}
