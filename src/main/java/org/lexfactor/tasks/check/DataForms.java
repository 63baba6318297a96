package org.lexfactor.tasks.check;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.format.table.WordList;
import org.lexfactor.grammar.tokens.Tokenizer;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.forms.FormSource;

/** Gives the good forms and tokens of some data to the commands that take only words and tables. */
public final class DataForms {
  private DataForms() {}

  /** Returns each once, with its first place. */
  public static List<WordList.Word> words(
      Data data, @Nullable FormSource source, Warnings warnings) {
    Supplier<Analyser> analyser = source == null ? null : analyserOf(source);
    Data good = good(data, analyser, warnings);
    Map<String, WordList.Word> words = new LinkedHashMap<>();
    BiConsumer<String, Position> add =
        (word, place) ->
            words.computeIfAbsent(
                asKnown(word, place, analyser), known -> WordList.Word.of(known, place));
    good.forms().forEach(row -> add.accept(row.form(), row.position()));
    if (!good.sentences().isEmpty()) {
      Tokenizer tokenizer = source == null ? Tokenizer.PLAIN : source.tokenizer();
      for (Data.Sentence sentence : good.sentences()) {
        Position place = sentence.position();
        tokenizer
            .split(
                sentence.text(),
                place,
                token -> analyser != null && analyser.get().isWord(token, place))
            .forEach(token -> add.accept(token, place));
      }
    }
    return List.copyOf(words.values());
  }

  /** Indexing the lexicon can wait, since most data never leads to a question about a word. */
  private static Supplier<Analyser> analyserOf(FormSource source) {
    return Suppliers.memoize(() -> new Analyser(source, remedies -> "", Warnings.IGNORE));
  }

  private static Data good(Data data, @Nullable Supplier<Analyser> analyser, Warnings warnings) {
    Data good = data.withoutStarred(warnings);
    return analyser == null ? good : good.withWholeRanges(range -> analyser.get().isWord(range));
  }

  private static String asKnown(
      String word, Position place, @Nullable Supplier<Analyser> analyser) {
    return analyser != null && TurkishCapitals.areIn(word)
        ? analyser.get().asKnown(word, place)
        : word;
  }

  /**
   * Returns a table of the forms. Lemmas and tags can be compared only with those of another file.
   */
  public static FormTable table(
      String file, Data data, @Nullable FormSource source, Warnings warnings) {
    Position header = new Position(file, 0, 0);
    if (data.forms().isEmpty()) {
      List<WordList.Word> words = words(data, source, warnings);
      return new FormTable(
          header,
          List.of(FormTable.FORM),
          Lists.transform(words, word -> List.of(word.written())),
          Lists.transform(words, word -> word.position().line()),
          Map.of());
    }
    Supplier<Analyser> analyser = source == null ? null : analyserOf(source);
    List<Data.FullForm> forms = good(data, analyser, warnings).forms();
    Map<String, Function<Data.FullForm, String>> columns = new LinkedHashMap<>();
    columns.put(FormTable.FORM, row -> asKnown(row.form(), row.position(), analyser));
    if (source == null) {
      columns.put(FormTable.LEMMA, Data.FullForm::lemma);
      columns.put(FormTable.TAG, row -> row.tag().text());
    }
    data.forms()
        .get(0)
        .columns()
        .keySet()
        .forEach(name -> columns.putIfAbsent(name, row -> row.columns().getOrDefault(name, "")));
    return new FormTable(
        header,
        List.copyOf(columns.keySet()),
        forms.stream()
            .map(row -> columns.values().stream().map(cell -> cell.apply(row)).toList())
            .toList(),
        Lists.transform(forms, row -> row.position().line()),
        Map.of());
  }
}
