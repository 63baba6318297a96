package org.lexfactor.format.paradigm;

import java.util.List;
import java.util.Map;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.model.Paradigm;

/**
 * A paradigm of a grammar, with what only its charts need.
 *
 * @param example the entry whose affixes it shows
 * @param spellings those of each entry
 * @param tangles for each group whose lines are too many
 */
public record Charted(
    Paradigm paradigm,
    String example,
    List<List<String>> spellings,
    Map<Paradigm.Group, Tangle> tangles,
    SetAside setAside) {

  /**
   * The rules outside the core that the class can also take; none if it is charted in full.
   *
   * @param punctuation those of them that add only punctuation
   */
  public record SetAside(List<String> rules, List<String> punctuation) {}

  /**
   * The cases of a group.
   *
   * @param cases each has a number for each of the group's slots, and then for each of its paths
   * @param symbols for each slot, the number of each of its choices
   */
  public record Tangle(Diagram cases, List<List<Integer>> symbols) {}
}
