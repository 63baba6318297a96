package org.lexfactor.format.paradigm;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;

/**
 * The paradigms of a grammar.
 *
 * @param leftOut the entries that are in no class, in the lexicon's order, each with the reason
 */
public record ChartedGrammar(List<Charted> classes, Map<String, Reason> leftOut) {
  /** Why an entry is in no class. */
  public enum Reason {
    FAILED("does not unify with its own type"),
    NO_FORM("has none of the forms that are asked for"),
    NONE_IN_THE_CORE("has none of the forms that are asked for in the core"),
    TOO_LARGE("has too many states or choices");

    final String ofEach;

    Reason(String ofEach) {
      this.ofEach = ofEach;
    }
  }

  public List<String> leftOutFor(Reason reason) {
    return List.copyOf(Maps.filterValues(leftOut, reason::equals).keySet());
  }
}
