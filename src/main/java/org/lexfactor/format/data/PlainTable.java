package org.lexfactor.format.data;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.format.table.TableWriter;
import org.lexfactor.model.FormFormat;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Some rows of any kind of file, as a table that is read with the same features. */
public final class PlainTable {
  private PlainTable() {}

  /**
   * Keeps the tags as they are spelled, if it can. A table with a header has one notation for all,
   * and none for a tag before the lemma. So analyses with such tags stay analyses, and otherwise
   * each feature gets a column.
   */
  public static String text(List<Data.FullForm> forms, TableFormat format, Warnings warnings) {
    if (format == TableFormat.TSV && areAnalysesWithPrefixes(forms)) {
      return new RowWriter(FormFormat.ANALYSES)
          .lexeme(forms.stream().map(PlainTable::tagged).distinct().toList());
    }
    Set<String> tagged = filesWithTags(forms);
    boolean keepsTags =
        forms.stream().allMatch(form -> tagged.contains(form.position().file()))
            && readsBack(forms);
    if (!keepsTags) {
      warnOfChanges(forms, tagged, warnings);
    }
    List<Map<String, String>> rows =
        forms.stream().map(form -> cells(form, keepsTags)).distinct().toList();
    Set<String> columns = new LinkedHashSet<>(List.of(FormTable.LEMMA, FormTable.FORM));
    rows.forEach(cells -> columns.addAll(cells.keySet()));
    Function<Map<String, String>, Row> row =
        cells -> Row.of(columns.stream().map(name -> cells.getOrDefault(name, "")).toList());
    TableWriter writer = format.writer("", List.copyOf(columns));
    return writer.whole(rows.stream().map(row).toList());
  }

  private static boolean areAnalysesWithPrefixes(List<Data.FullForm> forms) {
    return forms.stream()
            .allMatch(
                form ->
                    form.tag().written().notation() == TagText.Notation.ANALYSES
                        && form.columns().isEmpty())
        && forms.stream().anyMatch(form -> tagged(form).before() > 0)
        && forms.stream().map(PlainTable::tagged).allMatch(RowWriter::showsLemma);
  }

  private static TaggedForm tagged(Data.FullForm form) {
    Set<String> features = Set.copyOf(Lists.transform(form.tag().features(), Data.Feature::name));
    return new TaggedForm(
        form.lemma(), form.form(), form.tag().written(), TableNotes.partsBeforeLemma(features));
  }

  private static boolean readsBack(List<Data.FullForm> forms) {
    Function<String, Data.Tag> notation =
        Tags.notationOf(Lists.transform(forms, form -> form.tag().text()));
    return forms.stream()
        .map(Data.FullForm::tag)
        .distinct()
        .allMatch(
            tag ->
                Set.copyOf(notation.apply(tag.text()).features())
                    .equals(Set.copyOf(tag.features())));
  }

  /** In any other file, the columns are the features. */
  private static Set<String> filesWithTags(List<Data.FullForm> forms) {
    return forms.stream()
        .filter(form -> !form.tag().text().isEmpty())
        .map(form -> form.position().file())
        .collect(Collectors.toSet());
  }

  private static void warnOfChanges(
      List<Data.FullForm> forms, Set<String> tagged, Warnings warnings) {
    PassedOver slashes =
        new PassedOver(
            "saved",
            "row",
            "with a slash in a value, which a feature's column reads as alternatives");
    PassedOver columns =
        new PassedOver(
            "saved",
            "row",
            "with a cell beside the tag, which will now count as a part of the tag");
    for (Data.FullForm form : forms) {
      if (form.tag().features().stream()
          .anyMatch(
              one -> !Data.Feature.of(one.name(), String.join("/", one.values())).equals(one))) {
        slashes.add(form.position());
      }
      if (tagged.contains(form.position().file())
          && !form.columns().values().stream().allMatch(String::isEmpty)) {
        columns.add(form.position());
      }
    }
    slashes.warn(warnings);
    columns.warn(warnings);
  }

  private static Map<String, String> cells(Data.FullForm form, boolean keepsTag) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put(FormTable.LEMMA, form.lemma());
    cells.put(FormTable.FORM, form.form());
    if (keepsTag) {
      cells.put(FormTable.TAG, form.tag().text());
    }
    form.columns().forEach((name, cell) -> add(name, cell, cells));
    if (!keepsTag) {
      form.tag().features().forEach(one -> add(one.name(), String.join("/", one.values()), cells));
    }
    return cells;
  }

  /** A feature that a row has twice gets a number, as it does when it is read. */
  private static void add(String feature, String cell, Map<String, String> cells) {
    String name = Names.fold(feature);
    for (int number = 2; !cell.isEmpty() && cells.putIfAbsent(name, cell) != null; number++) {
      name = Names.fold(feature) + number;
    }
  }
}
