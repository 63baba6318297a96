package org.lexfactor.morphology.lookup;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.index.LexiconPart;
import org.lexfactor.support.diagnostics.Warnings;

/** Finds a word in a lexicon, as a stem with the affixes of its class. */
public final class LexiconLookup implements WordLookup {
  /** No bound cuts a search in a lexicon short. */
  private final Observations nothing = new Observations();

  private final LexiconPart lexicon;
  private final Supplier<ListMultimap<String, Entry>> byLemma;

  public LexiconLookup(LexiconPart lexicon) {
    this.lexicon = lexicon;
    byLemma =
        Suppliers.memoize(
            () -> Multimaps.index(lexicon.lexemes(), lexeme -> WordKeys.ofTrimmed(lexeme.name())));
  }

  @Override
  public Analyses analyse(String word, Position position) {
    WordLookup.checkLength(word, position);
    return new Analyses(lexicon.find(word), nothing, false);
  }

  @Override
  public Analyses analyse(String word, Position position, Predicate<Entry> among) {
    List<WordForm> forms =
        analyse(word, position).forms().stream().filter(form -> among.test(form.entry())).toList();
    return new Analyses(forms, nothing, false);
  }

  @Override
  public String explain(String word, Analyses none, Function<List<Remedy>, String> advice) {
    return lexicon.index().whole().find(word).stream()
        .findFirst()
        .map(form -> form.origin() + " has this spelling, but is not among what was asked for")
        .orElse("no entry has this form");
  }

  /**
   * Only a table's entries are sure to be named after their lemmas. Others are told by a form too.
   */
  @Override
  public List<Entry> withStem(String spelling) {
    List<WordForm> forms = lexicon.index().hasTags() ? List.of() : lexicon.find(spelling);
    return Stream.concat(
            byLemma.get().get(WordKeys.ofTrimmed(spelling)).stream(),
            forms.stream().map(WordForm::entry))
        .distinct()
        .toList();
  }

  @Override
  public List<List<String>> stemsOfSeveralWords() {
    return lexicon
        .severalWords()
        .map(spelling -> Splitter.on(' ').splitToList(WordKeys.ofTrimmed(spelling)))
        .toList();
  }

  @Override
  public void warn(Observations seen, Warnings warnings) {
    lexicon.index().warn(warnings);
  }
}
