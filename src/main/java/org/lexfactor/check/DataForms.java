package org.lexfactor.check;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.format.table.WordList;
import org.lexfactor.model.Position;
import org.lexfactor.pass.GrammarJob;
import org.lexfactor.tokens.Tokenizer;

/** Gives the good forms and tokens of some data to the commands that take only words and tables. */
public final class DataForms {
  private DataForms() {}

  /** Returns each once, with its first place. */
  public static List<WordList.Word> words(Data data, @Nullable GrammarJob job, Warnings warnings) {
    Data good = data.withoutStarred(warnings);
    Map<String, WordList.Word> words = new LinkedHashMap<>();
    good.forms()
        .forEach(
            row -> words.putIfAbsent(row.form(), WordList.Word.of(row.form(), row.position())));
    if (!good.sentences().isEmpty()) {
      Tokenizer tokenizer = job == null ? Tokenizer.PLAIN : Tokenizer.of(job.grammar(), warnings);
      // Indexing the lexicon can wait, since a preprocessor never asks about a token.
      Supplier<Asker> asker =
          job == null
              ? null
              : Suppliers.memoize(() -> new Asker(job, remedies -> "", Warnings.IGNORE));
      for (Data.Sentence sentence : good.sentences()) {
        Position place = sentence.position();
        tokenizer
            .split(
                sentence.text(), place, token -> asker != null && asker.get().isWord(token, place))
            .forEach(token -> words.putIfAbsent(token, WordList.Word.of(token, place)));
      }
    }
    return List.copyOf(words.values());
  }

  /**
   * Returns a table of the forms. Lemmas and tags can be compared only with those of another file.
   */
  public static FormTable table(
      String file, Data data, @Nullable GrammarJob job, Warnings warnings) {
    Position header = new Position(file, 0, 0);
    if (data.forms().isEmpty()) {
      List<WordList.Word> words = words(data, job, warnings);
      return new FormTable(
          header,
          List.of(FormTable.FORM),
          Lists.transform(words, word -> List.of(word.written())),
          Lists.transform(words, word -> word.position().line()),
          Map.of());
    }
    List<Data.FullForm> forms = data.withoutStarred(warnings).forms();
    Map<String, Function<Data.FullForm, String>> columns = new LinkedHashMap<>();
    columns.put(FormTable.FORM, Data.FullForm::form);
    if (job == null) {
      columns.put("lemma", Data.FullForm::lemma);
      columns.put("tag", row -> row.tag().text());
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
