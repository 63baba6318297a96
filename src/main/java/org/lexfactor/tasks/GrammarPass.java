package org.lexfactor.tasks;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import com.google.common.math.LongMath;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.threads.DeepStack;

/**
 * Derives a grammar's entries, and does some work on the outputs of each. The results come in the
 * lexicon's order, pushed from several threads or pulled one by one.
 */
public final class GrammarPass<T> {
  /** The outputs of all entries, and the entries that do not unify with their own types. */
  public record Totals(long outputs, long failed) {}

  /** What some work has made of one entry's outputs, with their count and what to warn of. */
  public record Result<T>(Totals totals, Observations seen, T value) {
    public static <T> Result<T> of(Outputs outputs, Function<Outputs, T> work) {
      // The work comes last, so that it need not keep all of the outputs in memory.
      return new Result<>(
          new Totals(outputs.count(), outputs.hasFailed() ? 1 : 0),
          outputs.observations(),
          work.apply(outputs));
    }

    public <U> Result<U> map(Function<T, U> change) {
      return new Result<>(totals, seen, change.apply(value));
    }
  }

  private final GrammarJob job;
  private final Predicate<LexicalRule> applying;
  private final Function<Entry, Result<T>> work;
  private final Runnable atEnd;
  private final Observations seen = new Observations();
  private long outputs;
  private long failed;

  /**
   * Prepares a pass.
   *
   * @param applying the rules that get a warning if they apply to no entry
   * @param atEnd gives the work's own warnings
   */
  public GrammarPass(
      GrammarJob job,
      Predicate<LexicalRule> applying,
      Function<Entry, Result<T>> work,
      Runnable atEnd) {
    this.job = job;
    this.applying = applying;
    this.work = work;
    this.atEnd = atEnd;
  }

  /** Returns a pass that checks the size of each family when it comes to its first entry. */
  public GrammarPass<T> checkingSizes(Measure measure, Remedy... first) {
    Consumer<Entry> check = new SizeCheck(job, measure).inTurn(first);
    return new GrammarPass<>(
        job,
        applying,
        entry -> {
          check.accept(entry);
          return work.apply(entry);
        },
        atEnd);
  }

  public Totals forEach(String task, Consumer<T> action) {
    job.progress().start(task, job.entries().size());
    for (Entry entry : job.entries()) {
      job.workers()
          .submit(
              () -> {
                Supplier<T> result = begin(entry);
                return () -> action.accept(result.get());
              });
    }
    job.workers().finish();
    return finish();
  }

  /** Returns the results, each made when it is asked for. Warnings of the whole come at the end. */
  public Stream<T> lazily() {
    Iterator<Entry> entries = job.entries().iterator();
    return Streams.stream(
        new AbstractIterator<T>() {
          @Override
          protected @Nullable T computeNext() {
            if (entries.hasNext()) {
              return DeepStack.call(() -> begin(entries.next())).get();
            }
            finish();
            return endOfData();
          }
        });
  }

  /** Does what any thread can do, and returns what must be done in order. */
  private Supplier<T> begin(Entry entry) {
    Result<T> result = Undecidable.reportFor(entry, () -> work.apply(entry));
    return () -> {
      outputs = LongMath.saturatedAdd(outputs, result.totals.outputs);
      failed += result.totals.failed;
      seen.add(result.seen);
      job.progress().step();
      return result.value;
    };
  }

  private Totals finish() {
    atEnd.run();
    job.deriver().warn(seen, job.hasAllEntries() ? applying : rule -> false, job.workers());
    return new Totals(outputs, failed);
  }
}
