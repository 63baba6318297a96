package org.lexfactor.format.paradigm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lexfactor.model.InflectionClass;

/** A cell of one lexeme, as a grid shows it. Its features say where it stands. */
public record GridCell(Map<String, String> features, List<Word> words) {

  /** What an audit says of a form. */
  public enum Mark {
    NONE,
    ODD,
    EXTRA,
    /** The lexeme lacks it, and has nothing in its place. */
    GAP,
    /** The lexeme lacks it, and has an odd form in its place. */
    EXPECTED
  }

  /**
   * A form.
   *
   * @param parts affixes and pieces of the stem in turn, with an affix, perhaps empty, at each end
   */
  public record Word(List<String> parts, Mark mark) {
    public static Word of(InflectionClass.Affixes affixes, List<String> stem, Mark mark) {
      List<String> parts = new ArrayList<>(affixes.parts());
      for (int i = 0; i < stem.size(); i++) {
        parts.add(2 * i + 1, stem.get(i));
      }
      return new Word(List.copyOf(parts), mark);
    }

    public String form() {
      return String.join("", parts);
    }
  }

  /** Returns the cells of a class's first member. */
  static List<GridCell> ofExample(InflectionClass type) {
    List<String> stem = type.members().get(0).stem();
    return type.cells().stream()
        .map(
            cell ->
                new GridCell(
                    cell.features(),
                    cell.affixes().stream().map(one -> Word.of(one, stem, Mark.NONE)).toList()))
        .toList();
  }
}
