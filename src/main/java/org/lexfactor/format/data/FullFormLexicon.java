package org.lexfactor.format.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.table.Row;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.names.Names;
import org.lexfactor.nodes.ListTypes;

/**
 * Makes a lexicon of full forms: each lemma is a lexeme, and each distinct row is an entry of it.
 */
public final class FullFormLexicon {
  private static final String FORM = "FORM";

  /** As types, these would mean anything, and the empty list. */
  private static final Set<String> SPECIAL_TYPES = Set.of(Names.TOP, ListTypes.DEFAULT.nil());

  private static final int MOST_NAMED = 5;

  /** For each feature and value in lower case, the ways in which the file spells that value. */
  private final Map<List<String>, Set<String>> spellings = new LinkedHashMap<>();

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> namesForTdl = new HashMap<>();
  private final Set<String> renamed = new HashSet<>();

  /** All but the spelling of some rows. Its number is that of its first use. */
  private record Description(int number, Supplier<List<Term>> terms) {}

  private record Reading(String form, Description description) {}

  public FullFormLexicon(List<Data.FullForm> forms, Warnings warnings) {
    boolean hasLemmas = forms.stream().anyMatch(form -> !lemma(form).isEmpty());
    Map<List<Data.Feature>, Description> descriptions = new HashMap<>();
    Map<String, Map<Reading, Position>> lexemes = new LinkedHashMap<>();
    List<Position> withoutLemma = new ArrayList<>();
    Map<String, String> firstSpellings = new HashMap<>();
    for (Data.FullForm form : forms) {
      Description description =
          descriptions.computeIfAbsent(
              features(form), features -> describe(features, descriptions.size()));
      if (hasLemmas && lemma(form).isEmpty()) {
        withoutLemma.add(form.position());
      }
      String lemma = lemma(form).isEmpty() ? form.form() : lemma(form);
      lexemes
          .computeIfAbsent(
              firstSpellings.computeIfAbsent(composed(lemma), first -> lemma),
              first -> new LinkedHashMap<>())
          .putIfAbsent(new Reading(form.form(), description), form.position());
    }
    lexemes.forEach(this::addEntries);
    nameForTdl(lexemes.keySet());
    if (!withoutLemma.isEmpty()) {
      warnings.warn(
          withoutLemma.get(0),
          "the form stands for the missing lemma in "
              + Quantity.of(withoutLemma.size(), "row")
              + ", from here on");
    }
    List<String> alike =
        spellings.values().stream()
            .filter(all -> all.size() > 1)
            .map(all -> String.join(" and ", all))
            .toList();
    if (!alike.isEmpty()) {
      warnings.warn(
          new Position(forms.get(0).position().file(), 0, 0),
          "values of one feature that differ only in case are kept apart, as strings: "
              + Quantity.some(alike, MOST_NAMED));
    }
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** Gives entries names that are their lemmas' own even where case is ignored, and says so. */
  public UnaryOperator<Entry> namingForTdl(Warnings warnings) {
    return entry -> {
      String name = namesForTdl.get(entry.lexeme());
      if (name == null) {
        return entry;
      }
      if (renamed.add(name)) {
        warnings
            .about(Topic.RENAMED_LEMMAS)
            .warn(
                entry.position(),
                "TDL ignores case, and another lemma is spelled like "
                    + entry.lexeme()
                    + ", so this one is named "
                    + name);
      }
      return entry.withName(name + entry.name().substring(entry.lexeme().length()));
    };
  }

  /** Nobody can see whether an accent is part of its letter. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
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
    for (Data.Feature feature : features) {
      String wanted = feature.name().toUpperCase(Locale.ROOT);
      String name = wanted;
      for (int i = 2; name.equals(FORM) || byName.containsKey(name); i++) {
        name = wanted + i;
      }
      List<String> values = feature.values().stream().map(FullFormLexicon::composed).toList();
      byName.put(name, values);
      for (String value : values) {
        spellings
            .computeIfAbsent(List.of(name, Names.fold(value)), first -> new TreeSet<>())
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
            && requireNonNull(spellings.get(List.of(feature, Names.fold(value)))).size() == 1;
    return isName ? new Term.Type(Names.fold(value)) : new Term.Text(value);
  }

  /** With their rows in one order, lexemes that inflect alike are packed alike. */
  private void addEntries(String lemma, Map<Reading, Position> readings) {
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
  }

  /** The lemma with the fewest capitals keeps its name, whatever the order of the rows is. */
  private void nameForTdl(Set<String> lemmas) {
    Map<String, List<String>> alike = lemmas.stream().collect(Collectors.groupingBy(Names::fold));
    for (List<String> group : alike.values()) {
      group.sort(Comparator.reverseOrder());
      int number = 2;
      for (String lemma : group.subList(1, group.size())) {
        while (alike.containsKey(Names.fold(lemma) + "~" + number)) {
          number++;
        }
        namesForTdl.put(lemma, lemma + "~" + number++);
      }
    }
  }
}
