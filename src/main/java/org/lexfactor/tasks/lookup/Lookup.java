package org.lexfactor.tasks.lookup;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.WordList;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.io.TableTarget;

/** Finds the derivations of words. Several threads may ask about single ones. */
public final class Lookup {
  private final GrammarJob job;
  private final WordLookup finder;

  public Lookup(GrammarJob job, Warnings warnings) {
    this.job = job;
    finder = new WordLookup(job.deriver(), job.entries(), warnings);
  }

  public List<Derivation> of(String word, Warnings warnings) {
    WordLookup.Analyses analyses = finder.analyse(word, Position.NONE);
    finder.warn(analyses.seen(), analyses.onlyForParser() ? List.of(word) : List.of(), warnings);
    return analyses.derivations();
  }

  /** Says why a word is unknown; nothing if it is known. */
  public Optional<String> whyUnknown(String word) {
    WordLookup.Analyses analyses = finder.analyse(word, Position.NONE);
    return analyses.derivations().isEmpty()
        ? Optional.of(finder.explain(word, analyses, remedies -> ""))
        : Optional.empty();
  }

  /** Passes on the rows of a list of words, as {@link ListLookup} does. */
  public ListLookup.Summary run(
      Consumer<Consumer<WordList.Word>> words,
      FormColumns columns,
      @Nullable Function<List<Remedy>, String> advice,
      TableTarget target) {
    return new ListLookup(finder, job, columns, advice, target).run(words);
  }
}
