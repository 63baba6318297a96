package org.lexfactor.tasks.diff;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the rules, tags and entries that explain the rows of a comparison. A rule that is in every
 * chain is in every changed one too, so a cause counts by its share of changed derivations as well.
 */
public final class Causes {
  private static final int MOST = 3;

  /**
   * A rule, a tag or an entry.
   *
   * @param rows those that have it, and no better cause
   */
  public record Cause(String kind, String name, long rows) {}

  private record Suspect(String kind, String name) {}

  private final boolean hasTags;

  /** For each chain, the entries of its changed rows. */
  private final Map<String, Multiset<String>> changed = new LinkedHashMap<>();

  private final Multiset<String> unchangedChains = HashMultiset.create();
  private final Multiset<String> unchangedEntries = HashMultiset.create();

  Causes(boolean hasTags) {
    this.hasTags = hasTags;
  }

  void changed(String entry, String chain) {
    changed.computeIfAbsent(chain, first -> LinkedHashMultiset.create()).add(entry);
  }

  void unchanged(String entry, String chain) {
    unchangedEntries.add(entry);
    unchangedChains.add(chain);
  }

  List<Cause> best() {
    Multiset<Suspect> unchanged = HashMultiset.create();
    unchangedEntries.forEachEntry((entry, count) -> unchanged.add(ofEntry(entry), count));
    unchangedChains.forEachEntry(
        (chain, count) -> ofChain(chain).forEach(one -> unchanged.add(one, count)));
    List<Cause> causes = new ArrayList<>();
    Set<Suspect> found = new HashSet<>();
    while (causes.size() < MOST) {
      Multiset<Suspect> rows = rowsWithout(found);
      Optional<Suspect> best =
          rows.elementSet().stream()
              .max(Comparator.comparingDouble(one -> score(rows.count(one), unchanged.count(one))));
      if (best.isEmpty()) {
        break;
      }
      found.add(best.get());
      causes.add(new Cause(best.get().kind, best.get().name, rows.count(best.get())));
    }
    return causes;
  }

  private static double score(double changed, double unchanged) {
    return changed * changed / (changed + unchanged);
  }

  /** Counts for each suspect the changed rows that have it, and none of some others. */
  private Multiset<Suspect> rowsWithout(Set<Suspect> found) {
    Multiset<Suspect> rows = LinkedHashMultiset.create();
    changed.forEach(
        (chain, entries) -> {
          List<Suspect> steps = ofChain(chain);
          if (Collections.disjoint(steps, found)) {
            entries.forEachEntry(
                (entry, count) -> {
                  if (!found.contains(ofEntry(entry))) {
                    rows.add(ofEntry(entry), entry.isEmpty() ? 0 : count);
                    steps.forEach(step -> rows.add(step, count));
                  }
                });
          }
        });
    return rows;
  }

  private static Suspect ofEntry(String entry) {
    return new Suspect("entry", entry);
  }

  private List<Suspect> ofChain(String chain) {
    return (hasTags ? Stream.of(chain) : Splitter.on(' ').splitToStream(chain))
        .filter(step -> !step.isEmpty())
        .distinct()
        .map(step -> new Suspect(hasTags ? "tag" : "rule", step))
        .toList();
  }
}
