package org.lexfactor.morphology.index;

import java.util.Comparator;
import java.util.List;
import org.lexfactor.format.data.TagText;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.WordForm;

/** A cell of one entry of a lexicon. */
public final class LexiconForm implements WordForm {
  /** The order of the file, and of the cells in each entry. */
  static final Comparator<LexiconForm> IN_ORDER =
      (a, b) ->
          a.member.number() != b.member.number()
              ? a.member.number() - b.member.number()
              : a.cell.number() - b.cell.number();

  private final Member member;
  private final Cells.Cell cell;
  private final String spelling;
  private final String lemma;
  private final TagText tag;

  LexiconForm(Member member, Cells.Cell cell, String spelling, String lemma, TagText tag) {
    this.member = member;
    this.cell = cell;
    this.spelling = spelling;
    this.lemma = lemma;
    this.tag = tag;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Entry entry() {
    return member.lexeme();
  }

  /** Returns the lemma, with its accents composed as they were in this row of the table. */
  String lemma() {
    return lemma;
  }

  /** Returns the place of its row in a table, or else of its entry. */
  public Position position() {
    return member.entry().position();
  }

  public TagText tag() {
    return tag;
  }

  @Override
  public List<String> chain() {
    return label().isEmpty() ? List.of() : List.of(label());
  }

  @Override
  public String label() {
    return tag.text();
  }

  @Override
  public Graph pattern() {
    return cell.reading();
  }

  @Override
  public List<String> strings() {
    return member.strings();
  }
}
