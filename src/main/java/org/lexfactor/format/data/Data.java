package org.lexfactor.format.data;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;

/** What a file holds: sentences or full forms, in its order. */
public record Data(List<Sentence> sentences, List<FullForm> forms) {
  /** A text, and whether it is marked as wrong. */
  public record Sentence(String text, boolean isStarred, Position position) {
    /** Takes a star off the front. Stars alone, or around a word, are punctuation. */
    static Sentence of(String written, Position position) {
      String bare = CharMatcher.is('*').or(CharMatcher.whitespace()).trimLeadingFrom(written);
      boolean isStarred =
          written.startsWith("*")
              && !bare.isEmpty()
              && !(bare.endsWith("*") && !bare.contains(" "));
      return new Sentence(isStarred ? bare : written, isStarred, position);
    }
  }

  /** A feature as the file names it, with the values of which one holds. */
  public record Feature(String name, List<String> values) {
    /** Reads {@code NOM/ACC} as alternatives. A text with spaces is one value. */
    public static Feature of(String name, String value) {
      List<String> parts = Brackets.splitOutside(value, '/');
      boolean isList = !parts.contains("") && CharMatcher.whitespace().matchesNoneOf(value);
      return new Feature(name, isList ? parts : List.of(value));
    }
  }

  /** A tag as it is written, which may be empty, and what it says. */
  public record Tag(TagText written, List<Feature> features) {
    public String text() {
      return written.text();
    }

    /** Returns its part of speech, if it shows one. Participles and auxiliaries count as verbs. */
    public String partOfSpeech() {
      return Stream.of("POS", "UPOS", "T1")
          .flatMap(name -> features.stream().filter(one -> one.name.equalsIgnoreCase(name)))
          .map(one -> one.values.get(0).replaceFirst("\\..*", ""))
          .map(part -> part.matches("AUX|VERB") ? "V" : part)
          .findFirst()
          .orElse("");
    }
  }

  /**
   * A row of a full-form lexicon.
   *
   * @param lemma empty if the file gives none
   * @param columns a table's other cells by the names of their columns, empty ones too
   * @param range the token that a treebank splits into this word and others, such as <i>dar-se</i>
   */
  public record FullForm(
      Sentence spelling,
      String lemma,
      Tag tag,
      Map<String, String> columns,
      @Nullable Sentence range) {
    FullForm(Sentence spelling, String lemma, Tag tag, Map<String, String> columns) {
      this(spelling, lemma, tag, columns, null);
    }

    public String form() {
      return spelling.text;
    }

    public Position position() {
      return spelling.position;
    }
  }

  static Data joined(List<Data> files) {
    return new Data(
        files.stream().flatMap(file -> file.sentences.stream()).toList(),
        files.stream().flatMap(file -> file.forms.stream()).toList());
  }

  static Data ofSentences(List<Sentence> sentences) {
    return new Data(sentences, List.of());
  }

  static Data ofForms(List<FullForm> forms) {
    return new Data(List.of(), forms);
  }

  /** Returns the same with each range that is a word as it stands in the place of its parts. */
  public Data withWholeRanges(Predicate<Sentence> isWord) {
    Map<String, Boolean> words = new HashMap<>();
    Set<Sentence> replaced = Sets.newIdentityHashSet();
    List<FullForm> rows = new ArrayList<>();
    for (FullForm row : forms) {
      Sentence range = row.range;
      if (range == null || !words.computeIfAbsent(range.text, first -> isWord.test(range))) {
        rows.add(row);
      } else if (replaced.add(range)) {
        rows.add(new FullForm(range, "", new Tag(TagText.NONE, List.of()), Map.of(), range));
      }
    }
    return new Data(sentences, rows);
  }

  /** Returns the same with one spelling for tags such as {@code N;PL} and {@code PL;N}. */
  public Data withTagsSpelledAlike() {
    TagSpellings spellings = new TagSpellings();
    Map<String, Tag> tags = new HashMap<>();
    List<FullForm> rows = new ArrayList<>();
    for (FullForm row : forms) {
      Tag tag = tags.computeIfAbsent(spellings.first(row.tag.text()), first -> row.tag);
      rows.add(new FullForm(row.spelling, row.lemma, tag, row.columns, row.range));
    }
    return new Data(sentences, rows);
  }

  /** Returns what is not marked as wrong, and says how much that leaves out. */
  public Data withoutStarred(Warnings warnings) {
    PassedOver starred = new PassedOver(forms.isEmpty() ? "sentence" : "form", "marked as wrong");
    Stream.concat(sentences.stream(), forms.stream().map(FullForm::spelling))
        .filter(Sentence::isStarred)
        .forEach(sentence -> starred.add(sentence.position));
    starred.warn(warnings);
    return new Data(
        sentences.stream().filter(sentence -> !sentence.isStarred).toList(),
        forms.stream().filter(form -> !form.spelling.isStarred).toList());
  }
}
