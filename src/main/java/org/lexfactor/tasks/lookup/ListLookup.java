package org.lexfactor.tasks.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.WordList;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.names.Names;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.io.TableTarget;

/** Looks up the words of a list in batches, and passes on their rows in order. */
public final class ListLookup {
  /** How many words were looked up, how many of them are unknown, and the others' analyses. */
  public record Summary(long words, long unknown, long analyses) {
    Summary plus(Summary other) {
      return new Summary(words + other.words, unknown + other.unknown, analyses + other.analyses);
    }
  }

  /** A word takes microseconds, which is less than handing it to a thread. */
  private static final int BATCH = 64;

  private static final Summary NOTHING = new Summary(0, 0, 0);

  private final WordLookup finder;
  private final GrammarJob job;
  private final FormColumns columns;
  private final @Nullable Function<List<Remedy>, String> advice;
  private final TableTarget target;
  private final Observations seen = new Observations();
  private final List<String> onlyForParser = new ArrayList<>();
  private List<WordList.Word> batch = new ArrayList<>();
  private Summary summary = NOTHING;

  /** Given a way to word remedies, an unknown word's row says why, which costs a second search. */
  public ListLookup(
      GrammarJob job,
      FormColumns columns,
      @Nullable Function<List<Remedy>, String> advice,
      TableTarget target) {
    finder = new WordLookup(job.deriver(), job.entries(), job.workers());
    this.job = job;
    this.columns = columns;
    this.advice = advice;
    this.target = target;
  }

  /** Passes on the rows of each word, or one with nothing else if it is unknown. */
  public Summary run(Consumer<Consumer<WordList.Word>> words) {
    job.progress().start("looking up", Progress.UNKNOWN);
    job.workers()
        .finishAfter(
            () -> {
              words.accept(this::add);
              submit();
            });
    finder.warn(seen, onlyForParser, job.workers());
    if (summary.analyses > 0) {
      columns.warn(job.workers());
    }
    return summary;
  }

  private void add(WordList.Word word) {
    batch.add(word);
    if (batch.size() == BATCH) {
      submit();
    }
  }

  private void submit() {
    List<WordList.Word> words = batch;
    batch = new ArrayList<>();
    job.workers().submit(() -> prepare(words));
  }

  private Runnable prepare(List<WordList.Word> words) {
    List<Row> rows = new ArrayList<>();
    Observations own = new Observations();
    Summary counts =
        words.stream().map(word -> addRows(word, rows, own)).reduce(NOTHING, Summary::plus);
    Runnable write = target.prepare(rows);
    return () -> {
      write.run();
      seen.add(own);
      summary = summary.plus(counts);
      words.forEach(word -> job.progress().step());
    };
  }

  private Summary addRows(WordList.Word word, List<Row> rows, Observations own) {
    WordLookup.Analyses found = finder.analyse(word.written(), word.position());
    if (found.derivations().isEmpty() && !word.cleaned().equals(word.written())) {
      if (word.cleaned().isEmpty()) {
        return NOTHING;
      }
      found = finder.analyse(word.cleaned(), word.position());
    }
    own.add(found.seen());
    found.derivations().forEach(derivation -> rows.add(columns.row(derivation)));
    if (!found.derivations().isEmpty()) {
      return new Summary(1, 0, found.derivations().size());
    }
    String plain = Names.composed(WordKeys.trimmed(word.cleaned()));
    if (found.onlyForParser()) {
      job.workers().inOrder(() -> onlyForParser.add(plain));
    }
    if (advice == null && job.deriver().options().onlyWords()) {
      // A table for programs has no room for the reason.
      finder
          .leftOut(plain)
          .ifPresent(
              why ->
                  job.workers()
                      .about(Topic.UNFINISHED_FORMS)
                      .warn(word.position(), plain + " is no word: " + why));
    }
    rows.add(
        columns.unknown(
            plain, advice == null ? "" : "unknown: " + finder.explain(plain, found, advice)));
    return new Summary(1, 1, 0);
  }
}
