package org.lexfactor.tasks.lexicon;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Target;

/** Changes a lexicon entry by entry, on several threads and in order. */
public final class LexiconPass {
  /** How many entries came in, and how many went out. */
  public record Counts(long read, long written) {}

  private long read;
  private long written;

  private LexiconPass() {}

  /** Passes a lexicon on as it is, to be written in any format. */
  public static Counts copy(Lexicon lexicon, Workers workers, Target target) {
    return apply(lexicon, entry -> entry, workers, target);
  }

  /** Replaces each entry, or drops it where the change returns null. Other statements are kept. */
  static Counts apply(
      Lexicon lexicon, Function<Entry, @Nullable Entry> change, Workers workers, Target target) {
    LexiconPass run = new LexiconPass();
    workers.finishAfter(
        () -> lexicon.forEach(statement -> run.submit(statement, change, workers, target)));
    return new Counts(run.read, run.written);
  }

  private void submit(
      Statement statement,
      Function<Entry, @Nullable Entry> change,
      Workers workers,
      Target target) {
    if (statement instanceof Statement.Definition definition) {
      read++;
      workers.submit(() -> prepare(change.apply(definition.entry()), target));
    } else {
      workers.submit(() -> target.prepare(statement));
    }
  }

  private Runnable prepare(@Nullable Entry entry, Target target) {
    if (entry == null) {
      return () -> {};
    }
    Runnable write = target.prepare(entry);
    return () -> {
      written++;
      write.run();
    };
  }
}
