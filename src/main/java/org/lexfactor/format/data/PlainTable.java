package org.lexfactor.format.data;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.format.table.Row;
import org.lexfactor.support.names.Names;

/** Some rows of any kind of file, as a table with a header that is read with the same features. */
public record PlainTable(List<String> columns, List<Row> rows) {
  /**
   * Keeps the tags as they are spelled, if a table can. It has one notation for all, and none for a
   * tag before the lemma. So otherwise each feature gets a column.
   */
  public static PlainTable of(List<Data.FullForm> forms) {
    List<Map<String, String>> rows = new ArrayList<>();
    boolean keepsTags = readsBack(forms);
    Set<String> columns = new LinkedHashSet<>(List.of(FormTable.LEMMA, FormTable.FORM));
    for (Data.FullForm form : forms) {
      Map<String, String> cells = cells(form, keepsTags);
      columns.addAll(cells.keySet());
      rows.add(cells);
    }
    return new PlainTable(
        List.copyOf(columns),
        rows.stream()
            .distinct()
            .map(
                cells ->
                    Row.of(columns.stream().map(name -> cells.getOrDefault(name, "")).toList()))
            .toList());
  }

  private static boolean readsBack(List<Data.FullForm> forms) {
    Function<String, Data.Tag> notation =
        Tags.notationOf(Lists.transform(forms, form -> form.tag().text()));
    return forms.stream()
        .map(Data.FullForm::tag)
        .distinct()
        .allMatch(
            tag ->
                !tag.text().isEmpty()
                    && Set.copyOf(notation.apply(tag.text()).features())
                        .equals(Set.copyOf(tag.features())));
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
