package org.lexfactor.tasks.audit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lexfactor.model.InflectionClass.Affixes;
import org.lexfactor.support.names.Stems;

/** The stems that some forms would have, if they had certain affixes. */
final class StemGuesses {
  /** Only long phrases, in a class whose stems have many pieces, can be parted in more ways. */
  private static final int MOST_TRIES = 100_000;

  private final Set<List<String>> stems = new LinkedHashSet<>();
  private final List<String> pieces = new ArrayList<>();
  private int tries;

  /**
   * Those with long first pieces come first: a letter that comes and goes is mostly near the end.
   */
  Set<List<String>> all() {
    return stems;
  }

  void add(String form, Affixes affixes) {
    List<String> parts = affixes.parts();
    if (form.startsWith(parts.get(0)) && form.endsWith(parts.get(parts.size() - 1))) {
      addFrom(form, parts.get(0).length(), parts.subList(1, parts.size()));
    }
  }

  /** Tries each end of the piece that starts at a place, and that the first affix follows. */
  private void addFrom(String form, int start, List<String> affixes) {
    if (affixes.isEmpty()) {
      if (start == form.length()) {
        stems.add(List.copyOf(pieces));
      }
      return;
    }
    for (int end = form.length(); end > start && tries < MOST_TRIES; end--) {
      if (form.startsWith(affixes.get(0), end) && Stems.mayBeAPiece(form, start, end)) {
        tries++;
        pieces.add(form.substring(start, end));
        addFrom(form, end + affixes.get(0).length(), affixes.subList(1, affixes.size()));
        pieces.remove(pieces.size() - 1);
      }
    }
  }
}
