package org.lexfactor.format;

import org.jspecify.annotations.Nullable;

/** Reads a lexicon, statement by statement. Bad input is a {@code LexiconException}. */
@FunctionalInterface
public interface LexiconReader {
  /** Returns the next statement, or null at the end. */
  @Nullable Statement next();
}
