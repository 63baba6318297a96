package org.lexfactor.tasks.lexicon;

import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.tasks.io.Lexicon;

/** Tells whether two lexicons hold the same readings, lexeme by lexeme. */
public final class Verification {
  private Verification() {}

  /** With a path, readings are grouped by their values there, and not by lexeme. */
  public static LexiconComparison.Outcome run(
      Lexicon a, Lexicon b, @Nullable FeaturePath by, LexiconJob job) {
    return LexiconComparison.run(a, b, by, job);
  }
}
