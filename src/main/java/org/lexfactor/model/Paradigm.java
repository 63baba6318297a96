package org.lexfactor.model;

import java.math.BigInteger;
import java.util.List;

/**
 * An inflection class, with the choices that its words make. Each slot is a disjunction, and each
 * cell is a case. The groups are independent of each other, and none of them splits further.
 *
 * @param entries the names of the entries that have just these cells, in the lexicon's order
 * @param stem the spelling of the example, whose affixes the choices show. That is the first entry
 *     without irregular forms, if there is one.
 * @param cells the number of chains, each with its values at the paths that were asked for
 * @param slots in the order in which their rules apply
 * @param groups their cases multiply to the cells, and each slot and each path is in one of them
 */
public record Paradigm(
    List<String> entries, String stem, BigInteger cells, List<Slot> slots, List<Group> groups) {

  /** Where the affixes of a slot stand. */
  public enum Side {
    /** It has no affix. */
    NONE,
    /** Before the stem. */
    PREFIX,
    /** After the stem. */
    SUFFIX,
    /** It has prefixes and suffixes that come in either order. */
    BOTH
  }

  /**
   * A place in the chain, at which each cell makes one choice.
   *
   * @param side where its affixes stand
   * @param choices in the grammar's order
   */
  public record Slot(Side side, List<Choice> choices) {
    /** Returns the rules of its choices, each once. */
    public List<String> rules() {
      return choices.stream().flatMap(choice -> choice.rules.stream()).distinct().toList();
    }
  }

  /**
   * What a cell has in a slot.
   *
   * @param rules none if it skips the slot; several only if they loop or come in either order
   * @param affix such as {@code -ler} or {@code -y → -ies}; empty if the spelling stays as it is
   */
  public record Choice(List<String> rules, String affix) {}

  /**
   * Slots and paths that depend on each other, and on no others.
   *
   * @param slots their places among the class's slots, from 0
   * @param paths the paths whose values are decided here
   * @param cases the number of combinations that occur
   * @param lines each case is in just one; none if there would be too many to read
   */
  public record Group(
      List<Integer> slots, List<String> paths, BigInteger cases, List<Line> lines) {}

  /**
   * A free combination: every way to pick one from each list is a case of the group.
   *
   * @param choices a list for each of the group's slots
   * @param values a list for each of its paths; a value is empty where a reading lacks the path
   */
  public record Line(List<List<Choice>> choices, List<List<String>> values) {}
}
