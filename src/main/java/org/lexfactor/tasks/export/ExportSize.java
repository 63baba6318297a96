package org.lexfactor.tasks.export;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.stream.IntStream;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/** Counts the entries of an export before any is written. */
record ExportSize(Deriver deriver, CompiledPart compiled) {

  /** How many entries are derived to estimate the size of an export that is refused. */
  private static final int SAMPLE = 200;

  /** Returns the number of entries that these will give, or refuses them. */
  long of(List<Entry> entries) {
    long limit =
        Math.max(
            deriver.options().budget(Budget.EXPORTED_ENTRIES), deriver.options().maxReadings());
    long total = 0;
    for (int i = 0; i < entries.size(); i++) {
      total = LongMath.saturatedAdd(total, count(entries.get(i)));
      if (total > limit) {
        throw new LexiconException(
            Position.NONE,
            "the export would have "
                + (i + 1 == entries.size() ? "" : "about ")
                + Quantity.of(
                    LongMath.saturatedAdd(total, estimate(entries.subList(i + 1, entries.size()))))
                + " entries, which is too many for a parser; the limit is "
                + Quantity.of(limit),
            Remedy.KEEP_RULES,
            Remedy.BOUND_CHAINS,
            Remedy.SKIP_RULES,
            Remedy.RAISE_MAX_READINGS);
      }
    }
    return total;
  }

  private long count(Entry entry) {
    return deriver.derive(entry, compiled, Warnings.IGNORE).count();
  }

  private long estimate(List<Entry> entries) {
    int step = Math.max(entries.size() / SAMPLE, 1);
    double mean =
        IntStream.iterate(0, i -> i < entries.size(), i -> i + step)
            .mapToLong(i -> count(entries.get(i)))
            .average()
            .orElse(0);
    return Math.round(mean * entries.size());
  }
}
