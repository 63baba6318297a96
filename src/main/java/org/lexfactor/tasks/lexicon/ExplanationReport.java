package org.lexfactor.tasks.lexicon;

import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.modularize.Explanation;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Sink;

/** Writes each entry's groups, and how they split or why they do not. */
public final class ExplanationReport {
  private ExplanationReport() {}

  /** Returns the number of entries. */
  public static long write(Lexicon lexicon, Sink sink) {
    long[] entries = {0};
    lexicon.forEachEntry(
        entry -> {
          sink.write(Explanation.of(entry, TdlWriter::oneLine));
          entries[0]++;
        });
    return entries[0];
  }
}
