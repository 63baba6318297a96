package org.lexfactor.ops;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.derive.Derivation;
import org.lexfactor.derive.Observations;
import org.lexfactor.derive.WordLookup;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.WordList;
import org.lexfactor.io.TableTarget;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.pass.GrammarJob;
import org.lexfactor.spelling.WordKeys;
import org.lexfactor.threads.Progress;

/** Finds the derivations of words. */
public final class Lookup {
  /** How many words were looked up, how many of them are unknown, and the others' analyses. */
  public record Summary(long words, long unknown, long analyses) {
    Summary plus(Summary other) {
      return new Summary(words + other.words, unknown + other.unknown, analyses + other.analyses);
    }
  }

  /** A word takes microseconds, which is less than handing it to a thread. */
  private static final int BATCH = 64;

  private static final int MOST_NAMED = 5;

  private final GrammarJob job;
  private final WordLookup finder;

  public Lookup(GrammarJob job) {
    this.job = job;
    finder = new WordLookup(job.deriver(), job.entries(), job.workers());
  }

  /** Returns one word's derivations. Several threads may ask. */
  public List<Derivation> of(String word, Warnings warnings) {
    WordLookup.Analyses analyses = finder.analyse(word, Position.NONE);
    finder.warn(analyses.seen(), warnings);
    warnOfParser(analyses.onlyForParser() ? List.of(word) : List.of(), warnings);
    return analyses.derivations();
  }

  private static void warnOfParser(List<String> words, Warnings warnings) {
    if (!words.isEmpty()) {
      warnings.warn(
          Position.NONE,
          "ACE's parser takes "
              + Quantity.some(words, MOST_NAMED)
              + ", since it tries every affix pair",
          Remedy.USE_ALL_PAIRS);
    }
  }

  /**
   * Passes on the rows of each word, or one with nothing else if it is unknown.
   *
   * @param advice words remedies, if an unknown word's row should say why; that costs a second
   *     search
   */
  public Summary run(
      Consumer<Consumer<WordList.Word>> words,
      FormColumns columns,
      @Nullable Function<List<Remedy>, String> advice,
      TableTarget target) {
    Run run = new Run(columns, advice, target);
    job.progress().start("looking up", Progress.UNKNOWN);
    job.workers()
        .finishAfter(
            () -> {
              words.accept(run::add);
              run.submit();
            });
    finder.warn(run.seen, job.workers());
    warnOfParser(run.onlyForParser, job.workers());
    if (run.summary.analyses > 0) {
      columns.warn(job.workers());
    }
    return run.summary;
  }

  private final class Run {
    private final FormColumns columns;
    private final @Nullable Function<List<Remedy>, String> advice;
    private final TableTarget target;
    private final Observations seen = new Observations();
    private final List<String> onlyForParser = new ArrayList<>();
    private List<WordList.Word> batch = new ArrayList<>();
    private Summary summary = new Summary(0, 0, 0);

    Run(FormColumns columns, @Nullable Function<List<Remedy>, String> advice, TableTarget target) {
      this.columns = columns;
      this.advice = advice;
      this.target = target;
    }

    void add(WordList.Word word) {
      batch.add(word);
      if (batch.size() == BATCH) {
        submit();
      }
    }

    void submit() {
      List<WordList.Word> words = batch;
      batch = new ArrayList<>();
      job.workers().submit(() -> prepare(words));
    }

    private Runnable prepare(List<WordList.Word> words) {
      List<Row> rows = new ArrayList<>();
      Observations own = new Observations();
      Summary counts =
          words.stream()
              .map(word -> addRows(word, rows, own))
              .reduce(new Summary(0, 0, 0), Summary::plus);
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
          return new Summary(0, 0, 0);
        }
        found = finder.analyse(word.cleaned(), word.position());
      }
      own.add(found.seen());
      found.derivations().forEach(derivation -> rows.add(columns.row(derivation)));
      if (!found.derivations().isEmpty()) {
        return new Summary(1, 0, found.derivations().size());
      }
      String plain = Normalizer.normalize(WordKeys.trimmed(word.cleaned()), Normalizer.Form.NFC);
      if (found.onlyForParser()) {
        job.workers().inOrder(() -> onlyForParser.add(plain));
      }
      String note = "";
      if (advice != null) {
        note = "unknown: " + finder.explain(plain).orElse("no stem and affixes spell it");
        if (found.onlyForParser()) {
          note += ", but ACE's parser takes it" + advice.apply(List.of(Remedy.USE_ALL_PAIRS));
        }
      }
      rows.add(columns.unknown(plain, note));
      return new Summary(1, 1, 0);
    }
  }
}
