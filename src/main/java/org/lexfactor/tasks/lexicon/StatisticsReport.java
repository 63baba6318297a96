package org.lexfactor.tasks.lexicon;

import org.lexfactor.modularize.Statistics;
import org.lexfactor.modularize.StatisticsTable;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Sink;

/** Measures each entry as it is read. */
public final class StatisticsReport {
  private StatisticsReport() {}

  /** Returns the number of entries. */
  public static long write(Lexicon lexicon, boolean json, Sink sink, Warnings warnings) {
    StatisticsTable table = new StatisticsTable(json);
    sink.write(table.opening());
    lexicon.forEachEntry(
        entry -> {
          Statistics statistics = Statistics.of(entry);
          if (!statistics.exact()) {
            warnings.warn(
                entry.position(),
                entry.name()
                    + " may have fewer combinations: its groups are too entangled to count");
          }
          sink.write(table.add(entry.name(), statistics));
        });
    sink.write(table.closing());
    return table.entries();
  }
}
