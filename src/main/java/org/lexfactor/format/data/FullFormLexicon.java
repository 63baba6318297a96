package org.lexfactor.format.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lexfactor.format.table.Row;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * Makes a lexicon of full forms: each lemma is a lexeme, and each distinct row is an entry of it.
 */
public final class FullFormLexicon {
  private static final String FORM = "FORM";

  /** As types, these would mean anything, and the empty list. */
  private static final Set<String> SPECIAL_TYPES = Set.of(Names.TOP, ListTypes.DEFAULT.nil());

  /** For each feature and value in lower case, the ways in which the file spells that value. */
  private final Map<List<String>, Set<String>> spellings = new LinkedHashMap<>();

  private final Namesakes namesakes;
  private final List<NoteTaker.Row> rows = new ArrayList<>();
  private final Supplier<List<Entry>> entries;

  /** All but the spelling of some rows. Its number is that of its first use. */
  private record Description(int number, Supplier<List<Term>> terms) {}

  private record Reading(String form, Description description) {}

  public FullFormLexicon(List<Data.FullForm> forms, Namesakes namesakes, Warnings warnings) {
    this.namesakes = namesakes;
    boolean hasLemmas = forms.stream().anyMatch(form -> !lemma(form).isEmpty());
    boolean hasTags = forms.stream().anyMatch(form -> !form.tag().text().isEmpty());
    Map<List<Data.Feature>, Description> descriptions = new HashMap<>();
    Map<String, Map<Reading, Position>> lexemes = new LinkedHashMap<>();
    List<Position> withoutLemma = new ArrayList<>();
    for (Data.FullForm form : forms) {
      List<Data.Feature> features = features(form);
      Description description =
          descriptions.computeIfAbsent(features, unseen -> describe(features, descriptions.size()));
      if (hasLemmas && lemma(form).isEmpty()) {
        withoutLemma.add(form.position());
      }
      String lemma = lemma(form).isEmpty() ? form.form() : lemma(form);
      String lexeme = namesakes.addLemma(lemma);
      rows.add(
          new NoteTaker.Row(
              lexeme,
              lemma.equals(lexeme) ? lexeme : lemma,
              form.form(),
              hasTags ? form.tag() : asTag(features),
              description.terms));
      lexemes
          .computeIfAbsent(lexeme, first -> new LinkedHashMap<>())
          .putIfAbsent(new Reading(form.form(), description), form.position());
    }
    entries =
        Suppliers.memoize(
            () ->
                lexemes.entrySet().stream()
                    .flatMap(lexeme -> entries(lexeme.getKey(), lexeme.getValue()).stream())
                    .toList());
    if (!withoutLemma.isEmpty()) {
      warnings.warn(
          withoutLemma.get(0),
          "the form stands for the missing lemma in "
              + Quantity.of(withoutLemma.size(), "row")
              + ", from here on");
    }
    spellings.forEach((value, all) -> namesakes.addValue(value.get(0), all));
  }

  /** Returns the entries. The other files of a run must have been read by now. */
  public List<Entry> entries() {
    return entries.get();
  }

  /** Returns how the table spells the lexemes that are written under some names. */
  public TableNotes notes(Set<String> written) {
    return NoteTaker.of(rows, Maps.toMap(written, namesakes::lemmaNamed));
  }

  /** In a table with a column for each feature, those cells are the tag. */
  private static Data.Tag asTag(List<Data.Feature> features) {
    List<String> cells = Lists.transform(features, feature -> String.join("/", feature.values()));
    return new Data.Tag(TagText.Notation.UNIMORPH.join(cells), features);
  }

  /** A table that lexfactor has saved has entries in the place of lemmas. */
  private static String lemma(Data.FullForm form) {
    return form.lemma().isEmpty() ? form.columns().getOrDefault("entry", "") : form.lemma();
  }

  private static List<Data.Feature> features(Data.FullForm form) {
    if (form.columns().isEmpty()) {
      return form.tag().features();
    }
    List<Data.Feature> features = new ArrayList<>();
    form.columns()
        .forEach(
            (name, cell) -> {
              if (!cell.isEmpty() && !(name.equals("entry") && form.lemma().isEmpty())) {
                // A slash in the name of an entry or a rule is part of it.
                features.add(
                    Row.DERIVATION.contains(name)
                        ? new Data.Feature(name, List.of(cell))
                        : Data.Feature.of(name, cell));
              }
            });
    features.addAll(form.tag().features());
    return features;
  }

  /** A name that a row has already gets a number, so that no two values can clash. */
  private Description describe(List<Data.Feature> features, int number) {
    Map<String, List<String>> byName = new LinkedHashMap<>();
    Map<String, Integer> lastNumbers = new HashMap<>();
    for (Data.Feature feature : features) {
      String wanted = feature.name().toUpperCase(Locale.ROOT);
      String name = wanted;
      while (name.equals(FORM) || byName.containsKey(name)) {
        name = wanted + lastNumbers.merge(wanted, 2, (last, first) -> last + 1);
      }
      List<String> values = feature.values().stream().map(Names::composed).toList();
      byName.put(name, values);
      for (String value : values) {
        spellings
            .computeIfAbsent(List.of(name, Names.fold(value)), first -> new HashSet<>())
            .add(value);
      }
    }
    // How a value is written depends on all the rows.
    return new Description(
        number,
        Suppliers.memoize(
            () ->
                byName.entrySet().stream()
                    .map(feature -> term(feature.getKey(), feature.getValue()))
                    .toList()));
  }

  private Term term(String name, List<String> values) {
    List<Node> disjuncts =
        values.stream().distinct().map(value -> Node.of(value(name, value))).toList();
    return new Term.Feature(
        name,
        disjuncts.size() == 1 ? disjuncts.get(0) : Node.of(new Term.Disjunction(null, disjuncts)));
  }

  private Term value(String feature, String value) {
    boolean isName =
        CharMatcher.whitespace().matchesNoneOf(value)
            && !SPECIAL_TYPES.contains(Names.fold(value))
            && !namesakes.keepsCase(feature, value);
    return isName ? new Term.Type(Names.fold(value)) : new Term.Text(value);
  }

  /** With their rows in one order, lexemes that inflect alike are packed alike. */
  private static List<Entry> entries(String lemma, Map<Reading, Position> readings) {
    List<Entry> entries = new ArrayList<>();
    List<Reading> sorted = new ArrayList<>(readings.keySet());
    sorted.sort(Comparator.comparingInt(reading -> reading.description.number));
    for (int i = 0; i < sorted.size(); i++) {
      Reading reading = sorted.get(i);
      List<Term> terms = new ArrayList<>();
      terms.add(new Term.Feature(FORM, Node.of(new Term.Text(reading.form))));
      terms.addAll(reading.description.terms.get());
      entries.add(
          Entry.of(lemma + "__" + (i + 1), new Node(terms))
              .withPosition(requireNonNull(readings.get(reading))));
    }
    return entries;
  }
}
