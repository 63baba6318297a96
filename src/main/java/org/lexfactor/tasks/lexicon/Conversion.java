package org.lexfactor.tasks.lexicon;

import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Target;

/** Passes a lexicon on as it is, to be written in any format. */
public final class Conversion {
  private Conversion() {}

  public static LexiconPass.Counts run(Lexicon lexicon, Workers workers, Target target) {
    return LexiconPass.apply(lexicon, entry -> entry, workers, target);
  }
}
