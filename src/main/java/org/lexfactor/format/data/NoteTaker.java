package org.lexfactor.format.data;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.support.names.Names;

/** Works out the {@link TableNotes} of a table's rows. */
final class NoteTaker {
  /** A tag with more alternatives than this is left without notes. */
  private static final int MOST_READINGS = 10_000;

  /**
   * A row of the table.
   *
   * @param lexeme the name that its entries share
   * @param terms the feature that each part of its tag, and each other cell, has become
   */
  record Row(String lexeme, String lemma, String form, Data.Tag tag, Supplier<List<Term>> terms) {}

  /** One reading of a tag: {@code N;NOM} is one of those of {@code N;NOM/ACC}. */
  private record Variant(List<String> key, TagText tag) {}

  private final Map<List<Object>, List<Variant>> variants = new HashMap<>();

  /** The features that are never part of a tag. */
  private final Set<String> columns;

  private NoteTaker(Set<String> columns) {
    this.columns = columns;
  }

  /** Takes the lexemes that are written, by their names. The rows of others do not count. */
  static TableNotes of(List<Row> all, Map<String, String> lexemes) {
    Set<String> written = Set.copyOf(lexemes.values());
    List<Row> rows = all.stream().filter(row -> written.contains(row.lexeme)).toList();
    TableNotes notes = new TableNotes();
    notes.rename(lexemes);
    rows.forEach(row -> noteFeatures(row, notes));
    NoteTaker taker = new NoteTaker(Set.copyOf(Sets.difference(notes.columns, notes.ofTags)));

    Multiset<Variant> uses = LinkedHashMultiset.create();
    rows.forEach(row -> uses.addAll(taker.variants(row)));
    for (Variant one : uses.elementSet()) {
      notes.tags.merge(
          one.key,
          one.tag,
          (best, next) -> uses.count(one) > uses.count(new Variant(one.key, best)) ? next : best);
    }

    // Beside an unusual row, a usual one with the same form and reading needs its note too.
    Set<TableNotes.Place> unusual = new HashSet<>();
    for (boolean isSecondPass : List.of(false, true)) {
      for (Row row : isSecondPass && unusual.isEmpty() ? List.<Row>of() : rows) {
        for (Variant one : taker.variants(row)) {
          TableNotes.Place place = new TableNotes.Place(row.lexeme, row.form, one.key);
          if (isSecondPass && unusual.contains(place)) {
            notes.rows.put(place, new TableNotes.Spelled(row.lemma, one.tag));
          } else if (!one.tag.equals(notes.tags.get(one.key)) || !row.lemma.equals(row.lexeme)) {
            unusual.add(place);
          }
        }
      }
    }
    notes.tags.remove(List.<String>of(), TagText.NONE);
    return notes;
  }

  /** Tells the features that come from a tag from those of the other columns, which stand first. */
  private static void noteFeatures(Row row, TableNotes notes) {
    List<Term> terms = row.terms.get();
    int first = terms.size() - row.tag.features().size();
    for (int i = 0; i < terms.size(); i++) {
      (i < first ? notes.columns : notes.ofTags).add(((Term.Feature) terms.get(i)).name());
    }
  }

  private List<Variant> variants(Row row) {
    return variants.computeIfAbsent(
        List.of(row.tag.written(), row.terms), unseen -> split(row.tag, row.terms.get()));
  }

  /** The tag's own features are the last of the terms. */
  private List<Variant> split(Data.Tag tag, List<Term> terms) {
    List<Term.Feature> features =
        terms.stream()
            .map(Term.Feature.class::cast)
            .filter(feature -> !columns.contains(feature.name()))
            .toList();
    List<List<Node>> values = features.stream().map(NoteTaker::alternatives).toList();
    if (values.stream().mapToLong(List::size).reduce(1, LongMath::saturatedMultiply)
        > MOST_READINGS) {
      return List.of();
    }
    int first = features.size() - tag.features().size();
    boolean isSplit = tag.features().stream().anyMatch(feature -> feature.values().size() > 1);
    List<Variant> found = new ArrayList<>();
    for (List<Node> choice : Lists.cartesianProduct(values)) {
      Map<String, Term> reading = new HashMap<>();
      List<String> parts = new ArrayList<>();
      for (int i = 0; i < features.size(); i++) {
        reading.put(features.get(i).name(), choice.get(i).terms().get(0));
        if (i >= first) {
          parts.add(part(tag, i - first, values.get(i).indexOf(choice.get(i))));
        }
      }
      if (isSplit && tag.written().notation() == TagText.Notation.CONLLU) {
        // A dictionary's tag has its parts in another order than its features.
        parts.sort(
            Comparator.comparingInt(part -> tag.text().indexOf(part.replaceFirst("=.*", "="))));
      }
      found.add(
          new Variant(
              TableNotes.key(reading),
              isSplit ? tag.written().notation().join(parts) : tag.written()));
    }
    return found;
  }

  private static List<Node> alternatives(Term.Feature feature) {
    return feature.value().terms().get(0) instanceof Term.Disjunction disjunction
        ? disjunction.disjuncts()
        : List.of(feature.value());
  }

  private static String part(Data.Tag tag, int number, int alternative) {
    Data.Feature feature = tag.features().get(number);
    String value =
        feature.values().stream().map(Names::composed).distinct().toList().get(alternative);
    boolean isNamed =
        tag.written().notation() == TagText.Notation.CONLLU
            && tag.text().contains(feature.name() + "=");
    return isNamed ? feature.name() + "=" + value : value;
  }
}
