package org.lexfactor.tasks.lexicon;

import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.model.Entry;
import org.lexfactor.modularize.Explanation;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Sink;

/** Writes each entry's groups, and how they split or why they do not. */
public final class ExplanationReport {
  private ExplanationReport() {}

  public static String of(Entry entry) {
    return Explanation.of(entry, TdlWriter::oneLine);
  }

  /** Returns the number of entries. */
  public static long write(Lexicon lexicon, Sink sink) {
    long[] entries = {0};
    lexicon.forEachEntry(
        entry -> {
          sink.write(of(entry));
          entries[0]++;
        });
    return entries[0];
  }
}
