package org.lexfactor.format.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Enums;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lexfactor.format.data.TagText.Notation;
import org.lexfactor.format.tei.Addition;
import org.lexfactor.format.tei.Addition.Gram;
import org.lexfactor.format.tei.DictionaryReader;
import org.lexfactor.model.Term;
import org.lexfactor.support.names.Escapes;
import org.lexfactor.support.names.Names;

/** Turns the forms of a TEI dictionary into rows, and rows into the paradigm of an entry. */
public final class DictionaryRows {
  private DictionaryRows() {}

  static List<Data.FullForm> of(DictionaryReader.Forms forms) {
    Map<List<Object>, Data.Tag> tags = new HashMap<>();
    Map<List<String>, String> ownValues = ownValues(forms);
    List<Data.FullForm> rows = new ArrayList<>();
    for (DictionaryReader.Orth orth : forms.orths()) {
      Data.Tag tag =
          tags.computeIfAbsent(
              List.of(Strings.nullToEmpty(orth.notation()), List.copyOf(orth.grammar().entrySet())),
              unseen -> orth.isAdded() ? addedTag(orth, ownValues) : tag(orth.grammar()));
      Data.Sentence spelling =
          orth.isAdded()
              ? new Data.Sentence(orth.form(), false, orth.position())
              : Data.Sentence.of(orth.form(), orth.position());
      rows.add(new Data.FullForm(spelling, orth.lemma(), tag, Map.of()));
    }
    return rows;
  }

  private static Data.Tag tag(Map<String, List<String>> grammar) {
    List<Data.Feature> features = new ArrayList<>();
    grammar.forEach(
        (name, values) ->
            features.add(
                new Data.Feature(
                    name,
                    values.stream()
                        .flatMap(value -> Data.Feature.of(name, value).values().stream())
                        .distinct()
                        .toList())));
    return new Data.Tag(
        Notation.CONLLU.join(
            features.stream()
                .map(feature -> feature.name() + "=" + String.join(",", feature.values()))
                .sorted()
                .toList()),
        List.copyOf(features));
  }

  /** Returns how the dictionary itself spells each value, by its {@link #key}. */
  private static Map<List<String>, String> ownValues(DictionaryReader.Forms forms) {
    Map<List<String>, String> spellings = new HashMap<>();
    forms.orths().stream()
        .filter(orth -> !orth.isAdded())
        .map(DictionaryReader.Orth::grammar)
        .distinct()
        .flatMap(grammar -> tag(grammar).features().stream())
        .forEach(
            one ->
                one.values()
                    .forEach(value -> spellings.putIfAbsent(key(one.name(), value), value)));
    return spellings;
  }

  private static List<String> key(String feature, String value) {
    return List.of(Names.fold(feature), Names.fold(value));
  }

  /**
   * Spells a tag as the source of its paradigm did. Its {@code N} is the dictionary's {@code n},
   * though in one table those would be two values.
   */
  private static Data.Tag addedTag(
      DictionaryReader.Orth orth, Map<List<String>, String> ownValues) {
    Notation notation =
        Enums.getIfPresent(Notation.class, requireNonNull(orth.notation()).toUpperCase(Locale.ROOT))
            .or(Notation.UNIMORPH);
    List<String> parts = new ArrayList<>();
    List<Data.Feature> features = new ArrayList<>();
    orth.grammar()
        .forEach(
            (type, values) -> {
              String name = Escapes.unescape(type);
              boolean isNamed =
                  notation == Notation.CONLLU
                      && !name.equals("upos")
                      && !Tags.isPlace(name.toUpperCase(Locale.ROOT));
              parts.add(isNamed ? name + "=" + String.join(",", values) : String.join("/", values));
              features.add(
                  new Data.Feature(
                      name,
                      values.stream()
                          .map(value -> ownValues.getOrDefault(key(name, value), value))
                          .toList()));
            });
    return new Data.Tag(notation.join(parts), List.copyOf(features));
  }

  /** Names each part of a tag after the feature of its reading that has it as its value. */
  public static List<Gram> grams(TagText tag, Map<String, Term> features) {
    Map<String, Term> unused = new LinkedHashMap<>(features);
    List<Gram> grams = new ArrayList<>();
    for (String part : tag.parts()) {
      int sign = tag.notation() == Notation.CONLLU ? part.indexOf('=') : -1;
      grams.add(
          sign > 0 && sign < part.length() - 1
              ? new Gram(part.substring(0, sign), part.substring(sign + 1))
              : new Gram(
                  Names.fold(takeFeature(part, unused).orElse(Tags.PLACE + (grams.size() + 1))),
                  part));
    }
    return grams;
  }

  private static Optional<String> takeFeature(String part, Map<String, Term> unused) {
    String value = Names.composed(part);
    Optional<String> name =
        unused.entrySet().stream()
            .filter(
                one -> Names.same(TableNotes.text(one.getValue()), value, /* ignoreCase= */ true))
            .map(Map.Entry::getKey)
            .findFirst();
    name.ifPresent(unused::remove);
    return name;
  }

  /** Takes some rows that have their grams. The first decides the notation of the tags. */
  public static Addition paradigm(Collection<TaggedForm> rows) {
    TaggedForm first = rows.iterator().next();
    return Addition.paradigm(
        first.lemma(),
        Names.fold(first.tag().notation().name()),
        rows.stream().map(row -> new Addition.Cell(row.form(), row.grams())).distinct().toList());
  }
}
