package org.lexfactor.tasks.forms;

import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.GrammarPass;
import org.lexfactor.tasks.SizeCheck;
import org.lexfactor.tasks.io.TableTarget;

/** Lists each distinct derivation of a grammar's entries. It packs nothing. */
public final class FormListing {
  private FormListing() {}

  /** The rows, how many of them are words, and the entries that failed. */
  public record Summary(long rows, long words, long failed) {}

  /** Passes on the rows of each entry as it is finished. */
  public static Summary run(GrammarJob job, FormColumns columns, TableTarget target) {
    new SizeCheck(job, Measure.DERIVATIONS).run(Remedy.SAMPLE_FORMS);
    try {
      return list(job, columns, target);
    } catch (LexiconException e) {
      // The check can miss an entry, which is then refused when its turn comes.
      if (!e.remedies().contains(Remedy.BOUND_CHAINS)) {
        throw e;
      }
      throw new LexiconException(
          e.position(),
          e.problem(),
          ObjectArrays.concat(Remedy.SAMPLE_FORMS, e.remedies().toArray(Remedy[]::new)));
    }
  }

  private static Summary list(GrammarJob job, FormColumns columns, TableTarget target) {
    LongAdder words = new LongAdder();
    GrammarPass.Totals totals =
        job.pass(
                (entry, outputs) -> {
                  List<Derivation> found = outputs.derivations(job.maxReadings());
                  words.add(job.deriver().countWords(found));
                  return target.prepare(Lists.transform(found, columns::row));
                },
                () -> columns.warn(job.workers()))
            .forEach("listing", Runnable::run);
    return new Summary(totals.outputs(), words.sum(), totals.failed());
  }

  /** Returns the derivations, each entry's when they are asked for. */
  public static Stream<Derivation> lazily(GrammarJob job, FormColumns columns) {
    return job.pass(
            (entry, outputs) -> outputs.derivations(job.maxReadings()),
            () -> columns.warn(job.workers()))
        .checkingSizes(Measure.DERIVATIONS, Remedy.SAMPLE_FORMS)
        .lazily()
        .flatMap(List::stream);
  }

  /** Passes on some rows at random. */
  public static Summary sample(
      GrammarJob job, FormColumns columns, int size, long seed, TableTarget target) {
    long rows = 0;
    long words = 0;
    for (List<Derivation> found : FormSampler.sample(job, size, seed)) {
      rows += found.size();
      words += job.deriver().countWords(found);
      target.prepare(Lists.transform(found, columns::row)).run();
    }
    if (rows > 0) {
      columns.warn(job.workers());
    }
    return new Summary(rows, words, 0);
  }
}
