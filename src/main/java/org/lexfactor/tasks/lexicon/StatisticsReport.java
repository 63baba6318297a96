package org.lexfactor.tasks.lexicon;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Statistics;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Sink;

/** Writes the statistics of each entry as it is read, and then their sums. */
public final class StatisticsReport {
  private static final String ROW = "%8s %10s %12s %14s  %s\n";

  private final boolean json;
  private Statistics total = new Statistics(0, 0, 0, BigInteger.ZERO, true);
  private long entries;

  private StatisticsReport(boolean json) {
    this.json = json;
  }

  /** Returns the number of entries. */
  public static long write(Lexicon lexicon, boolean json, Sink sink, Warnings warnings) {
    StatisticsReport report = new StatisticsReport(json);
    sink.write(
        json
            ? "{\"entries\":["
            : String.format(ROW, "groups", "cases", "size", "combinations", "entry"));
    lexicon.forEachEntry(entry -> sink.write(report.add(entry, warnings)));
    sink.write(
        json
            ? "\n],\"total\":" + object(null, report.total) + "}\n"
            : row("(total)", report.total));
    return report.entries;
  }

  private String add(Entry entry, Warnings warnings) {
    Statistics own = Modularizer.measure(entry);
    if (!own.exact()) {
      warnings.warn(
          entry.position(),
          entry.name() + " may have fewer combinations: its groups are too entangled to count");
    }
    total = total.plus(own);
    entries++;
    return json
        ? (entries == 1 ? "\n" : ",\n") + object(entry.name(), own)
        : row(entry.name(), own);
  }

  private static String row(String name, Statistics own) {
    return String.format(ROW, own.groups(), own.cases(), own.size(), own.combinations(), name);
  }

  private static JsonObject object(@Nullable String name, Statistics own) {
    JsonObject object = new JsonObject();
    if (name != null) {
      object.addProperty("name", name);
    }
    object.addProperty("groups", own.groups());
    object.addProperty("cases", own.cases());
    object.addProperty("size", own.size());
    object.addProperty("combinations", own.combinations());
    return object;
  }
}
