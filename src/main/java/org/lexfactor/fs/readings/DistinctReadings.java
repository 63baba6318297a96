package org.lexfactor.fs.readings;

import com.google.common.base.Suppliers;
import com.google.common.hash.BloomFilter;
import com.google.common.hash.Funnels;
import com.google.common.hash.HashCode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.model.Entry;
import org.lexfactor.support.names.Names;

/**
 * Tells which readings are new to their lexeme, and numbers them. Only a lexeme that may have
 * several entries is remembered, so all entries must be announced first.
 */
public final class DistinctReadings {
  private static final int EXPECTED_LEXEMES = 2_000_000;

  /** Up to here a set will do, and costs less than making the filter. */
  private static final int FEW_LEXEMES = 1_000;

  private final Readings readings;
  private final Set<String> first = new HashSet<>();
  private final Supplier<BloomFilter<CharSequence>> others =
      Suppliers.memoize(() -> BloomFilter.create(Funnels.unencodedCharsFunnel(), EXPECTED_LEXEMES));
  private final Map<String, Set<HashCode>> recurring = new HashMap<>();

  public DistinctReadings(Readings readings) {
    this.readings = readings;
  }

  /** Notes an entry that is to come. */
  public void announce(Entry entry) {

    if (!isCertainlyNew(lexeme(entry))) {
      recurring.computeIfAbsent(lexeme(entry), unseen -> new HashSet<>());
    }
  }

  private boolean isCertainlyNew(String lexeme) {
    return first.size() < FEW_LEXEMES
        ? first.add(lexeme)
        : !first.contains(lexeme) && others.get().put(lexeme);
  }

  /** Passes on each new reading of an entry, with its number in the lexeme, from 1. */
  public void forEach(Entry entry, ObjIntConsumer<Graph> action) {
    Set<HashCode> seen = recurring.getOrDefault(lexeme(entry), new HashSet<>());
    readings.forEach(
        entry,
        reading -> {
          if (seen.add(reading.digest())) {
            action.accept(reading, seen.size());
          }
        });
  }

  private static String lexeme(Entry entry) {
    return Names.key(entry.lexeme(), entry.ignoresCase());
  }
}
