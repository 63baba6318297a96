package org.lexfactor.tasks.paradigms;

import java.util.List;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.support.names.Indexer;

/**
 * Gives the values that chains end with negative numbers, so that no rule has the same. Several
 * threads may use it, so nothing may depend on the order of the numbers.
 */
final class Endings {
  private final Indexer<List<String>> values = new Indexer<>();

  static boolean isEnding(Diagram.Edge edge) {
    return edge.symbol() < 0;
  }

  synchronized int symbolOf(List<String> ending) {
    return ~values.indexOf(ending);
  }

  synchronized List<String> valuesOf(int symbol) {
    return values.items().get(~symbol);
  }
}
