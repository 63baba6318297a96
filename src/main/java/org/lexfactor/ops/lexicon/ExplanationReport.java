package org.lexfactor.ops.lexicon;

import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.io.Lexicon;
import org.lexfactor.io.Sink;
import org.lexfactor.modularize.Explanation;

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
