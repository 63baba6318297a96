package org.lexfactor;

import java.util.List;
import org.lexfactor.format.paradigm.ChartedGrammar;
import org.lexfactor.model.Paradigm;

/**
 * All that the charts of a grammar say.
 *
 * @param classes what {@link Grammar#paradigms} gives, with more about each
 * @param leftOut the entries that are in no class
 */
public record Charts(List<Chart> classes, List<String> leftOut) {
  /**
   * An inflection class.
   *
   * @param setAside the rules outside the {@link Grammar#core core} that its entries can also take;
   *     none if the paradigm is whole
   */
  public record Chart(Paradigm paradigm, List<String> setAside) {}

  static Charts of(ChartedGrammar found) {
    return new Charts(
        found.classes().stream()
            .map(one -> new Chart(one.paradigm(), one.setAside().rules()))
            .toList(),
        List.copyOf(found.leftOut().keySet()));
  }
}
