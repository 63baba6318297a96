package org.lexfactor.format.data;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.lexfactor.format.data.TagText.Notation;
import org.lexfactor.format.table.Cells;
import org.lexfactor.model.FormFormat;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/** Writes UniMorph or an analyser's output. Neither has a way to escape its own signs. */
final class RowWriter implements FullFormWriter {
  private final boolean isUniMorph;
  private long doubtful;
  private String firstDoubtful = "";

  RowWriter(FormFormat format) {
    isUniMorph = format == FormFormat.UNIMORPH;
  }

  @Override
  public String lexeme(Collection<TaggedForm> forms) {
    StringBuilder text = new StringBuilder();
    for (TaggedForm row : forms) {
      List<String> cells =
          isUniMorph
              ? List.of(row.lemma(), row.form(), unimorph(row.tag()))
              : List.of(row.form(), analysis(row));
      String line = String.join("\t", Lists.transform(cells, Cells::visible));
      if (isDoubtful(row, cells) && doubtful++ == 0) {
        firstDoubtful = line.replace('\t', ' ');
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }

  private static String unimorph(TagText tag) {
    return (tag.notation() == Notation.UNIMORPH ? tag : Notation.UNIMORPH.join(tag.parts())).text();
  }

  private static String analysis(TaggedForm row) {
    List<String> parts = new ArrayList<>(row.tag().parts());
    parts.add(Math.min(row.before(), parts.size()), row.lemma());
    return String.join("+", parts);
  }

  /** Nothing marks the lemma among the tags, so a reader may take one of those for it. */
  static boolean showsLemma(TaggedForm row) {
    return Analysis.withPluses(analysis(row), row.form())
        .filter(read -> read.before().size() == row.before() && read.lemma().equals(row.lemma()))
        .isPresent();
  }

  private boolean isDoubtful(TaggedForm row, List<String> cells) {
    boolean hasSeparator =
        isUniMorph
            ? row.tag().notation() != Notation.UNIMORPH && row.tag().text().contains(";")
            : row.lemma().contains("+")
                || (row.tag().notation() != Notation.ANALYSES && row.tag().text().contains("+"));
    return hasSeparator
        || (!isUniMorph && !showsLemma(row))
        || row.form().isEmpty()
        || Data.Sentence.of(row.form(), Position.NONE).isStarred()
        || cells.stream().anyMatch(cell -> !Cells.visible(Cells.trimmed(cell)).equals(cell));
  }

  @Override
  public String closing(Warnings warnings) {
    if (doubtful > 0) {
      warnings.warn(
          Position.NONE,
          Quantity.of(doubtful, "row")
              + " may be read back otherwise, since this format cannot escape a separator, a star"
              + " or white space"
              + (isUniMorph ? "" : ", and does not mark the lemma")
              + "; the first is "
              + Cells.shortened(firstDoubtful));
    }
    return "";
  }
}
