package org.lexfactor.pass;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import com.google.common.math.LongMath;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.derive.Observations;
import org.lexfactor.derive.Outputs;
import org.lexfactor.derive.Walk;
import org.lexfactor.diagnostics.Undecidable;
import org.lexfactor.model.Entry;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.threads.DeepStack;

/**
 * Derives a grammar's entries, and does some work on the outputs of each. The results come in the
 * lexicon's order, pushed from several threads or pulled one by one.
 */
public final class GrammarPass<T> {
  /** The outputs of all entries, and the entries that do not unify with their own types. */
  public record Totals(long outputs, long failed) {}

  private final GrammarJob job;
  private final Walk.Guide guide;
  private final Predicate<LexicalRule> applying;
  private final BiFunction<Entry, Outputs, T> work;
  private final Runnable atEnd;
  private final Observations seen = new Observations();
  private long outputs;
  private long failed;

  public GrammarPass(
      GrammarJob job,
      Walk.Guide guide,
      Predicate<LexicalRule> applying,
      BiFunction<Entry, Outputs, T> work,
      Runnable atEnd) {
    this.job = job;
    this.guide = guide;
    this.applying = applying;
    this.work = work;
    this.atEnd = atEnd;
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
    Outputs derived = job.deriver().derive(entry, guide, job.workers());
    Totals own = new Totals(derived.count(), derived.hasFailed() ? 1 : 0);
    Observations observations = derived.observations();
    // The work comes last, so that it need not keep all of the outputs in memory.
    T result = Undecidable.reportFor(entry, () -> work.apply(entry, derived));
    return () -> {
      outputs = LongMath.saturatedAdd(outputs, own.outputs);
      failed += own.failed;
      seen.add(observations);
      job.progress().step();
      return result;
    };
  }

  private Totals finish() {
    atEnd.run();
    job.deriver().warn(seen, job.hasAllEntries() ? applying : rule -> false, job.workers());
    return new Totals(outputs, failed);
  }
}
