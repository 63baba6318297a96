package org.lexfactor.format.data;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.format.tei.DictionaryReader;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * Reads a file of any kind of data. A line that does not fit its kind is refused with its place.
 */
public final class DataReader {
  private DataReader() {}

  /** Reads several files as one. A profile's folder stands for its items. */
  public static Data readAll(
      List<Path> files,
      Function<Path, Input> opener,
      @Nullable DataFormat named,
      Warnings warnings) {
    Profile profile = new Profile(opener, warnings);
    ItemReader items = new ItemReader(warnings);
    List<Data> parts = new ArrayList<>();
    for (Path path : files) {
      boolean isProfile = named == null ? Profile.isMeant(path) : named == DataFormat.ITEM;
      for (Path file : isProfile ? profile.itemFiles(path) : List.of(path)) {
        Input input = opener.apply(file);
        DataFormat format = isProfile ? DataFormat.ITEM : kindOf(input, named, warnings);
        parts.add(
            format == DataFormat.ITEM
                ? Data.ofSentences(items.read(input, profile.fields(file)))
                : read(input, format, warnings));
      }
    }
    items.warn();
    return Data.joined(parts);
  }

  private static DataFormat kindOf(Input input, @Nullable DataFormat named, Warnings warnings) {
    DataFormat format = named != null ? named : DataDetector.of(input);
    if (named == null && format == DataFormat.TEXT && DataDetector.hasTabs(input)) {
      warnings.warn(
          new Position(input.name(), 0, 0),
          "each line is read as a sentence; to be read as a table, it needs a header with a column named form");
    }
    return format;
  }

  /** Reads the whole file, and closes it. Without a format, the content tells. */
  public static Data read(Input input, @Nullable DataFormat named, Warnings warnings) {
    DataFormat format = kindOf(input, named, warnings);
    try (input) {
      return switch (format) {
        case TEXT -> Data.ofSentences(SentenceReader.text(Line.all(input, warnings), warnings));
        case ITEM -> Data.ofSentences(items(input, warnings));
        case TABLE -> Data.ofForms(rows(TableReader.readWithWords(input, warnings), warnings));
        case UNIMORPH -> Data.ofForms(UniMorphReader.read(Line.all(input, warnings), warnings));
        case ANALYSES -> Data.ofForms(AnalysisReader.read(Line.all(input, warnings), warnings));
        case CONLLU -> Data.ofForms(ConlluReader.read(Line.all(input, warnings), warnings));
        case DICTIONARY -> Data.ofForms(DictionaryRows.of(DictionaryReader.read(input, warnings)));
      };
    }
  }

  private static List<Data.Sentence> items(Input input, Warnings warnings) {
    ItemReader reader = new ItemReader(warnings);
    List<Data.Sentence> items = reader.read(input, List.of());
    reader.warn();
    return items;
  }

  private static List<Data.FullForm> rows(FormTable table, Warnings warnings) {
    table.warnOfNamelessColumns("read", warnings);
    int form = table.column(FormTable.FORM);
    int lemma = table.column(FormTable.LEMMA);
    int tag = tagColumn(table);
    Map<String, Integer> others = new LinkedHashMap<>();
    Row.DERIVATION.stream()
        .skip(1)
        .filter(name -> table.column(name) >= 0)
        .forEach(name -> others.put(name, table.column(name)));
    table
        .otherColumns()
        .forEach(
            name ->
                others.put(table.columns().get(table.otherColumn(name)), table.otherColumn(name)));
    others.values().removeAll(List.of(lemma, tag));
    Maps.filterKeys(others, name -> !Row.DERIVATION.contains(name))
        .forEach((name, column) -> warnOfDoubtfulSlash(table, name, column, warnings));
    Function<String, Data.Tag> notation =
        Tags.notationOf(Lists.transform(table.rows(), row -> cell(row, tag)));
    Map<String, Data.Tag> tags = new HashMap<>();
    PassedOver formless = new PassedOver("row", "without a form");
    List<Data.FullForm> forms = new ArrayList<>();
    for (int i = 0; i < table.rows().size(); i++) {
      List<String> row = table.rows().get(i);
      if (row.get(form).isEmpty()) {
        formless.add(table.positionOf(i));
      } else {
        forms.add(
            new Data.FullForm(
                Data.Sentence.of(row.get(form), table.positionOf(i)),
                cell(row, lemma),
                tags.computeIfAbsent(cell(row, tag), notation),
                Maps.transformValues(others, row::get)));
      }
    }
    formless.warn(warnings);
    return forms;
  }

  /** UniMorph under a header may call its tags anything, such as "features". */
  private static int tagColumn(FormTable table) {
    if (table.column(FormTable.TAG) >= 0 || table.column(FormTable.LEMMA) < 0) {
      return table.column(FormTable.TAG);
    }
    for (String name : table.otherColumns()) {
      int column = table.otherColumn(name);
      long tags =
          table.rows().stream()
              .map(row -> row.get(column))
              .filter(
                  cell -> cell.contains(";") && !cell.contains(" ") && Tags.isLikeUniMorph(cell))
              .count();
      if (2 * tags > table.rows().size()) {
        return column;
      }
    }
    return -1;
  }

  /** A cell such as {@code N/A}, or a date, shows itself by parts that never stand alone. */
  private static void warnOfDoubtfulSlash(
      FormTable table, String name, int column, Warnings warnings) {
    List<String> cells = Lists.transform(table.rows(), row -> row.get(column));
    Set<String> distinct = new LinkedHashSet<>(cells);
    distinct.stream()
        .filter(cell -> Collections.disjoint(distinct, Data.Feature.of(name, cell).values()))
        .findFirst()
        .ifPresent(
            cell ->
                warnings.warn(
                    table.positionOf(cells.indexOf(cell)),
                    cell
                        + " is read as alternatives, though the column "
                        + name
                        + " has none of them alone; if it is one value, write it without a slash"));
  }

  private static String cell(List<String> row, int column) {
    return column < 0 ? "" : row.get(column);
  }

  /** Reads a dictionary that is to stand as a lexicon, and says what that leaves out of it. */
  public static Data readDictionary(Input input, Warnings warnings) {
    try (input) {
      DictionaryReader.Forms forms = DictionaryReader.read(input, warnings);
      forms.warnOfLosses(warnings);
      return Data.ofForms(DictionaryRows.of(forms));
    }
  }
}
