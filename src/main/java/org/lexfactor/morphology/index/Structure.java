package org.lexfactor.morphology.index;

import java.lang.ref.SoftReference;
import org.lexfactor.model.Entry;
import org.lexfactor.support.threads.DeepStack;

/**
 * A root with holes, whose readings are listed once for all entries that have it, and only when a
 * form of one is needed. Several threads may use it.
 */
final class Structure {
  /** The root, under the name of its first entry. */
  final Entry first;

  /** The place of that entry in the file. */
  final int number;

  /** A compiled grammar may have more readings than the heap holds at once. */
  private volatile SoftReference<Cells> known = new SoftReference<>(null);

  Structure(Entry first, int number) {
    this.first = first;
    this.number = number;
  }

  Cells cells(CellFinder finder) {
    Cells cells = known.get();
    return cells != null ? cells : find(finder);
  }

  private synchronized Cells find(CellFinder finder) {
    Cells cells = known.get();
    if (cells == null) {
      cells = DeepStack.call(() -> finder.cells(this));
      known = new SoftReference<>(cells);
    }
    return cells;
  }
}
