package org.lexfactor.ops.lexicon;

import org.lexfactor.io.Lexicon;
import org.lexfactor.io.Target;
import org.lexfactor.pass.LexiconPass;
import org.lexfactor.threads.Workers;

/** Passes a lexicon on as it is, to be written in any format. */
public final class Conversion {
  private Conversion() {}

  public static LexiconPass.Counts run(Lexicon lexicon, Workers workers, Target target) {
    return LexiconPass.apply(lexicon, entry -> entry, workers, target);
  }
}
