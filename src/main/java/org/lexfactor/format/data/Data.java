package org.lexfactor.format.data;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lexfactor.diagnostics.PassedOver;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.model.Position;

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
      List<String> parts = Splitter.on('/').splitToList(value);
      boolean isList = !parts.contains("") && CharMatcher.whitespace().matchesNoneOf(value);
      return new Feature(name, isList ? parts : List.of(value));
    }
  }

  /** A tag as it is written, which may be empty, and what it says. */
  public record Tag(String text, List<Feature> features) {}

  /**
   * A row of a full-form lexicon.
   *
   * @param lemma empty if the file gives none
   * @param columns a table's other cells by the names of their columns, empty ones too
   */
  public record FullForm(Sentence spelling, String lemma, Tag tag, Map<String, String> columns) {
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
