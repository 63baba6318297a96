package org.lexfactor.tasks.audit;

import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.model.InflectionClass.Affixes;
import org.lexfactor.model.InflectionClass.Cell;

/**
 * A class to which a lexeme is held. The lexeme's own stem is of no use for that, since one slip
 * can cut it short. So each stem is tried that some of its forms have under the class's affixes.
 */
final class Model {
  /** Only long phrases, in a class whose stems have many pieces, can be parted in more ways. */
  private static final int MOST_STEMS = 10_000;

  /** A lexeme may differ from a class in one of so many of the class's cells. */
  static final int CELLS_PER_DIFFERENCE = 8;

  /** And in one of so many of those that count, since two forms will fit nearly any class. */
  private static final int COMPARED_PER_DIFFERENCE = 4;

  /**
   * How a lexeme fares with one stem.
   *
   * @param differences the cells in which it has other forms than the class gives
   * @param countsGaps whether those include the cells that it lacks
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
    int compared = countsGaps ? probes.size() : shared.size();
    int most =
        Ints.min(atMost, probes.size() / CELLS_PER_DIFFERENCE, compared / COMPARED_PER_DIFFERENCE);
    int unshared = forms.keySet().size() + compared - 2 * shared.size();
    // If only so many cells differ, one more than that must include a right one.
    Set<List<String>> stems = new LinkedHashSet<>();
    for (int i = 0; i <= most - unshared && i < shared.size(); i++) {
      List<String> affixes = shared.get(i).affixes().get(0).parts();
      for (String form : forms.get(shared.get(i).features())) {
        addStems(form, affixes, new ArrayList<>(), stems);
      }
    }
    Fit best = null;
    for (List<String> stem : stems) {
      int bound = best == null ? most : best.differences - 1;
      int differences = unshared;
      for (int i = 0; i < shared.size() && differences <= bound; i++) {
        differences += gives(shared.get(i), stem, forms.get(shared.get(i).features())) ? 0 : 1;
      }
      best = differences <= bound ? new Fit(this, stem, differences, countsGaps) : best;
    }
    return Optional.ofNullable(best);
  }

  private static boolean gives(Cell cell, List<String> stem, Set<String> forms) {
    Set<String> given = Sets.newHashSetWithExpectedSize(cell.affixes().size());
    for (Affixes affixes : cell.affixes()) {
      given.add(affixes.around(stem));
    }
    return given.equals(forms);
  }

  /**
   * Adds each way in which the rest of a form is the remaining affixes, with pieces between. Long
   * first pieces come first, and so win a tie: a letter that comes and goes is mostly near the end.
   */
  private static void addStems(
      String rest, List<String> affixes, List<String> pieces, Set<List<String>> stems) {
    String first = affixes.get(0);
    if (affixes.size() == 1 && rest.equals(first)) {
      stems.add(List.copyOf(pieces));
    }
    if (affixes.size() == 1
        || !rest.startsWith(first)
        || !rest.endsWith(affixes.get(affixes.size() - 1))) {
      return;
    }
    List<String> later = affixes.subList(1, affixes.size());
    for (int end = rest.length(); end > first.length() && stems.size() < MOST_STEMS; end--) {
      if (rest.startsWith(later.get(0), end)) {
        pieces.add(rest.substring(first.length(), end));
        addStems(rest.substring(end), later, pieces, stems);
        pieces.remove(pieces.size() - 1);
      }
    }
  }
}
