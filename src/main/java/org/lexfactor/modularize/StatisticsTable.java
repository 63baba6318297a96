package org.lexfactor.modularize;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/** Writes the statistics of entries as they come, and then their sums. */
public final class StatisticsTable {
  private static final String ROW = "%8s %10s %12s %14s  %s\n";

  private final boolean json;
  private Statistics total = Statistics.ZERO;
  private long entries;

  public StatisticsTable(boolean json) {
    this.json = json;
  }

  public String opening() {
    return json
        ? "{\"entries\":["
        : String.format(ROW, "groups", "cases", "size", "combinations", "entry");
  }

  public String add(String name, Statistics statistics) {
    total = total.plus(statistics);
    entries++;
    return json ? (entries == 1 ? "\n" : ",\n") + object(name, statistics) : row(name, statistics);
  }

  public String closing() {
    return json ? "\n],\"total\":" + object(null, total) + "}\n" : row("(total)", total);
  }

  public long entries() {
    return entries;
  }

  private static String row(String name, Statistics statistics) {
    return String.format(
        ROW,
        statistics.groups(),
        statistics.cases(),
        statistics.size(),
        statistics.combinations(),
        name);
  }

  private static JsonObject object(@Nullable String name, Statistics statistics) {
    JsonObject object = new JsonObject();
    if (name != null) {
      object.addProperty("name", name);
    }
    object.addProperty("groups", statistics.groups());
    object.addProperty("cases", statistics.cases());
    object.addProperty("size", statistics.size());
    object.addProperty("combinations", statistics.combinations());
    return object;
  }
}
