package org.lexfactor.fs.pack;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.IntBuffer;
import java.util.function.Supplier;
import org.lexfactor.cases.table.Table;

/**
 * Remembers plans by their tables. Entries that differ in a type here and there mostly vary in the
 * same places, and planning is the dearest part of packing. Several threads may use it.
 */
public final class PlanCache {
  /** The most numbers in all keys; the plans take about as much again. */
  private static final long MOST_NUMBERS = 4 << 20;

  private final Cache<IntBuffer, Plan> plans =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(MOST_NUMBERS)
          .weigher((IntBuffer table, Plan plan) -> table.capacity())
          .build();

  Plan plan(PathTable paths, Table table, Supplier<Plan> planner) {
    long length = 2 + 2L * paths.paths().size() + (long) paths.rows() * paths.columns();
    if (length > MOST_NUMBERS / 4) {
      return planner.get();
    }
    IntBuffer key = IntBuffer.allocate((int) length).put(paths.rows()).put(paths.columns());
    paths.paths().forEach(path -> key.put(path.parent()).put(path.column()));
    for (int column = 0; column < paths.columns(); column++) {
      key.put(table.column(column));
    }
    Plan plan = plans.getIfPresent(key.flip());
    if (plan == null) {
      plan = planner.get();
      plans.put(key, plan);
    }
    return plan;
  }
}
