package org.lexfactor.model;

import java.util.List;
import java.util.Map;

/**
 * The lexemes of a lexicon that have the same affixes in the same cells. Each member's stem with
 * each cell's affixes gives exactly their rows.
 *
 * @param partOfSpeech such as {@code noun}; empty if the rows do not show one
 * @param members in the lexicon's order; the first is the example in a chart
 * @param cells in the order of a chart
 * @param groups the features that vary, in independent groups whose cases multiply to the cells;
 *     they have no slots
 */
public record InflectionClass(
    String partOfSpeech, List<Member> members, List<Cell> cells, List<Paradigm.Group> groups) {

  /**
   * A lexeme.
   *
   * @param entry its name, which in a table is its lemma
   * @param stem the letters that all its forms have. That is one piece for <i>Kind</i>, H and us
   *     for <i>Haus</i> and <i>Häuser</i>, and none for <i>go</i> and <i>went</i>.
   */
  public record Member(String entry, List<String> stem) {}

  /**
   * A tag, or some values at the paths that were asked for.
   *
   * @param tag as the lexicon first spells it; or its features, if another cell is spelled alike
   * @param features each with its value
   * @param affixes several if the cell has variants
   */
  public record Cell(String tag, Map<String, String> features, List<Affixes> affixes) {}

  /**
   * What a form has besides its stem.
   *
   * @param parts what stands before, between and after the stem's pieces; any may be empty
   */
  public record Affixes(List<String> parts) {
    /** Returns the form, given the pieces of a member's stem. */
    public String around(List<String> stem) {
      StringBuilder form = new StringBuilder(parts.get(0));
      for (int i = 1; i < parts.size(); i++) {
        form.append(stem.get(i - 1)).append(parts.get(i));
      }
      return form.toString();
    }
  }
}
