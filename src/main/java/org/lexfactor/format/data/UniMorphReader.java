package org.lexfactor.format.data;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Reads UniMorph: a lemma, a form and a tag on each line, with tabs between them. */
final class UniMorphReader {
  private static final String EXPECTED = "a lemma, a form and a tag, with tabs between them";

  private UniMorphReader() {}

  static boolean isRow(Line line) {
    List<String> cells = line.unquotedCells();
    return cells.size() >= 3 && Tags.isLikeUniMorph(cells.get(2)) && !namesColumns(cells);
  }

  /** The third name may look like a tag, as POS does. */
  private static boolean namesColumns(List<String> cells) {
    List<String> names = Lists.transform(cells, Names::fold);
    return names.contains(FormTable.LEMMA)
        && (names.contains(FormTable.FORM) || names.contains("word"));
  }

  static List<Data.FullForm> read(List<Line> all, Warnings warnings) {
    List<Line> lines =
        Heading.passOverTitle(
            all.stream().filter(line -> !line.isCommentAmongRows()).toList(), warnings);
    Rows rows = new Rows();
    Map<String, Data.Tag> tags = new HashMap<>();
    PassedOver extra = new PassedOver("cell", "after the tag");
    for (Line line : beginsWithHeader(lines) ? Heading.passOverHeader(lines, warnings) : lines) {
      List<String> cells = cells(line);
      cells.subList(3, cells.size()).forEach(cell -> extra.add(line.position()));
      rows.add(
          cells.get(1),
          cells.get(0),
          tags.computeIfAbsent(cells.get(2), Tags::unimorph),
          line.position());
    }
    extra.warn(warnings);
    return rows.finish(warnings);
  }

  /** A header may be in any language. It shows itself by having no tag where the rows have one. */
  private static boolean beginsWithHeader(List<Line> lines) {
    List<String> names =
        lines.isEmpty() ? List.of() : Lists.transform(lines.get(0).unquotedCells(), Names::fold);
    if (names.size() < 3 || isRow(lines.get(0)) || names.get(2).contains(";")) {
      return false;
    }
    if (names.indexOf(FormTable.LEMMA) > 0) {
      throw lines.get(0).unfit(EXPECTED + ", in that order");
    }
    // A tag of an unknown kind, such as NOM(1,SG) or n.sg, has more than letters.
    return names.contains(FormTable.LEMMA)
        || (names.get(2).matches("[\\p{L}\\p{M} _/-]+:?")
            && lines.size() > 1
            && isRow(lines.get(1)));
  }

  private static List<String> cells(Line line) {
    List<String> cells = new ArrayList<>(line.unquotedCells());
    // Published tables have a row here and there whose tag is empty.
    if (cells.size() == 2 && CharMatcher.is('\t').countIn(line.text()) > 1) {
      cells.add("");
    }
    if (cells.size() < 3
        || cells.get(0).isEmpty()
        // A tab within a form would shift the tag.
        || (cells.size() > 3 && !Tags.isLikeUniMorph(cells.get(2)))) {
      throw line.unfit(EXPECTED);
    }
    return cells;
  }
}
