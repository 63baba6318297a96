package org.lexfactor.tasks.audit;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MoreCollectors;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.format.paradigm.GridCell;
import org.lexfactor.format.paradigm.GridCell.Mark;
import org.lexfactor.format.paradigm.GridCell.Word;
import org.lexfactor.format.paradigm.Suspect;
import org.lexfactor.model.CheckReport.Problem;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.classes.Lexeme;

/** Says where a lexeme differs from the class that it nearly fits. */
final class Slips {
  private final Lexeme lexeme;
  private final List<String> stem;
  private final boolean countsGaps;

  /** The rows that are the lemma's only ones in another part of speech, perhaps by a slip. */
  private final List<Lexeme.Row> strays;

  /** Such as "the class of falar (1,958 members)". */
  private final String model;

  private final List<GridCell> cells = new ArrayList<>();
  private final Set<Problem> problems = new LinkedHashSet<>();

  private Slips(List<Lexeme> ofLemma, String partOfSpeech, Model.Fit fit) {
    lexeme =
        ofLemma.stream()
            .filter(one -> one.partOfSpeech().equals(partOfSpeech))
            .collect(MoreCollectors.onlyElement());
    strays =
        ofLemma.stream()
            .filter(one -> !one.equals(lexeme) && one.rows().size() == 1)
            .map(one -> one.rows().get(0))
            .toList();
    countsGaps = fit.countsGaps();
    stem = fit.stem();
    model =
        "the class of "
            + fit.model().type().members().get(0).entry()
            + " ("
            + Quantity.of(fit.model().size(), "member")
            + ")";
  }

  /** Takes all lexemes of a lemma, and the class that one of them has to itself, or nearly so. */
  static Suspect of(List<Lexeme> ofLemma, InflectionClass own, Model.Fit fit) {
    Slips slips = new Slips(ofLemma, own.partOfSpeech(), fit);
    Lexeme lexeme = slips.lexeme;
    ListMultimap<Map<String, String>, Lexeme.Row> rows =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    lexeme.rows().forEach(row -> rows.put(row.features(), row));
    for (InflectionClass.Cell cell : fit.model().type().cells()) {
      if (fit.countsGaps() || rows.containsKey(cell.features())) {
        slips.compare(cell, rows.removeAll(cell.features()));
      }
    }
    for (InflectionClass.Cell cell : own.cells()) {
      if (rows.containsKey(cell.features())) {
        slips.compare(
            new InflectionClass.Cell(cell.tag(), cell.features(), List.of()),
            rows.get(cell.features()));
      }
    }
    return new Suspect(
        lexeme.name(),
        "differs in " + Quantity.of(fit.differences(), "cell") + " from " + slips.model,
        List.copyOf(slips.cells),
        List.copyOf(slips.problems));
  }

  private void compare(InflectionClass.Cell cell, List<Lexeme.Row> rows) {
    Map<String, InflectionClass.Affixes> lacking = new LinkedHashMap<>();
    cell.affixes().forEach(affixes -> lacking.put(affixes.around(stem), affixes));
    String given = String.join(" and ", lacking.keySet());
    List<Word> words = new ArrayList<>();
    List<Lexeme.Row> surplus = new ArrayList<>();
    for (Lexeme.Row row : rows) {
      InflectionClass.Affixes affixes = lacking.remove(row.form());
      if (affixes == null) {
        surplus.add(row);
      } else {
        words.add(Word.of(affixes, stem, Mark.NONE));
      }
    }
    for (Lexeme.Row row : surplus) {
      Mark mark = lacking.isEmpty() ? Mark.EXTRA : Mark.ODD;
      words.add(new Word(List.of("", row.form(), ""), mark));
      add(mark, row, cell.tag(), model + detail(row.form(), given, lacking.keySet()));
    }
    if (!surplus.isEmpty()) {
      lacking.values().forEach(affixes -> words.add(Word.of(affixes, stem, Mark.EXPECTED)));
    } else if (countsGaps) {
      lacking.values().forEach(affixes -> words.add(Word.of(affixes, stem, Mark.GAP)));
      lacking.keySet().forEach(form -> addGap(form, cell, rows));
    }
    cells.add(new GridCell(cell.features(), List.copyOf(words)));
  }

  private static String detail(String form, String given, Set<String> lacking) {
    if (lacking.isEmpty()) {
      return given.isEmpty() ? " has no such cell" : " gives only " + given;
    }
    boolean looksAlike =
        lacking.stream().map(Names::composed).anyMatch(Names.composed(form)::equals);
    return " gives "
        + String.join(" and ", lacking)
        + (looksAlike ? ", with an accent that is typed otherwise" : "");
  }

  /** Its place is that of the cell's other form, or else of the lexeme. A stray with it follows. */
  private void addGap(String form, InflectionClass.Cell cell, List<Lexeme.Row> rows) {
    problems.add(
        new Problem(
            Names.fold(Mark.GAP.name()),
            form,
            lexeme.name(),
            cell.tag(),
            0,
            (rows.isEmpty() ? lexeme.rows() : rows).get(0).position(),
            model
                + (rows.isEmpty()
                    ? " has this cell"
                    : " gives this besides "
                        + String.join(" and ", Lists.transform(rows, Lexeme.Row::form)))));
    strays.stream()
        .filter(row -> row.form().equals(form))
        .forEach(row -> add(Mark.EXTRA, row, row.tag(), model + " has no such cell"));
  }

  private void add(Mark mark, Lexeme.Row row, String tag, String detail) {
    problems.add(
        new Problem(
            Names.fold(mark.name()), row.form(), lexeme.name(), tag, 1, row.position(), detail));
  }
}
