package org.lexfactor.tasks.audit;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.model.InflectionClass.Cell;

/**
 * A class to which a lexeme is held. The lexeme's own stem is of no use for that, since one slip
 * can cut it short. So each stem is tried that some of its forms have under the class's affixes.
 */
final class Model {
  /** A lexeme may differ from a class in one of so many of the class's cells. */
  static final int CELLS_PER_DIFFERENCE = 8;

  /** And in one of so many of those that count, since two forms will fit nearly any class. */
  private static final int COMPARED_PER_DIFFERENCE = 4;

  /**
   * How a lexeme fares with one stem.
   *
   * @param differences the cells in which it has other forms than the class gives
   * @param countsGaps whether what it lacks counts
   */
  record Fit(Model model, List<String> stem, int differences, boolean countsGaps) {
    static final Comparator<Fit> BEST_FIRST =
        Comparator.comparingInt(Fit::differences).thenComparingInt(fit -> -fit.model.size());
  }

  private final InflectionClass type;

  /** The cells, first those in which affixes show best where the pieces of a stem end. */
  private final List<Cell> probes;

  Model(InflectionClass type) {
    this.type = type;
    probes =
        type.cells().stream()
            .sorted(
                Comparator.comparingInt(
                    cell -> Collections.frequency(cell.affixes().get(0).parts(), "")))
            .toList();
  }

  InflectionClass type() {
    return type;
  }

  int size() {
    return type.members().size();
  }

  boolean allowsDifferences() {
    return probes.size() >= CELLS_PER_DIFFERENCE;
  }

  /** A lexeme with fewer than half of the cells, as in a treebank, was never meant to be whole. */
  boolean isMuchFullerThan(SetMultimap<Map<String, String>, String> forms) {
    return 2 * forms.keySet().size() < probes.size();
  }

  /**
   * Returns the best fit of a lexeme's forms, if it is near, and has at most so many differences.
   */
  Optional<Fit> fit(SetMultimap<Map<String, String>, String> forms, int atMost) {
    List<Cell> shared = probes.stream().filter(cell -> forms.containsKey(cell.features())).toList();
    boolean countsGaps = !isMuchFullerThan(forms);
    List<Cell> compared = countsGaps ? probes : shared;
    int counted = countsGaps ? probes.size() : forms.keySet().size();
    int most =
        Ints.min(atMost, probes.size() / CELLS_PER_DIFFERENCE, counted / COMPARED_PER_DIFFERENCE);
    if (Math.max(compared.size(), forms.keySet().size()) - shared.size() > most) {
      return Optional.empty();
    }
    // A difference spoils at most two cells, so one more cell than that must include a right one.
    StemGuesses stems = new StemGuesses();
    for (Cell cell : Iterables.limit(shared, 2 * most + 1)) {
      for (String form : forms.get(cell.features())) {
        cell.affixes().forEach(affixes -> stems.add(form, affixes));
      }
    }
    Map<Map<String, String>, Set<String>> unshared = new HashMap<>(Multimaps.asMap(forms));
    shared.forEach(cell -> unshared.remove(cell.features()));
    Fit best = null;
    for (List<String> stem : stems.all()) {
      int bound = best == null ? most : best.differences - 1;
      Differences differences = new Differences(countsGaps);
      unshared.values().forEach(own -> differences.add(Set.of(), own));
      for (int i = 0; i < compared.size() && differences.atLeast() <= bound; i++) {
        differences.add(forms(compared.get(i), stem), forms.get(compared.get(i).features()));
      }
      int count = differences.count();
      best = count <= bound ? new Fit(this, stem, count, countsGaps) : best;
    }
    return Optional.ofNullable(best);
  }

  static Set<String> forms(Cell cell, List<String> stem) {
    Set<String> forms = new HashSet<>();
    cell.affixes().forEach(affixes -> forms.add(affixes.around(stem)));
    return forms;
  }
}
