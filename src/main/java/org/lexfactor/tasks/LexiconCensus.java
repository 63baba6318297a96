package org.lexfactor.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.lexfactor.morphology.census.Allowance;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Precision;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.support.diagnostics.Budget;

/**
 * Takes the census of each family in a lexicon, within one budget for all.
 *
 * <p>At first each family may take much work. That ends when one does not finish, or when those so
 * far have used more than their share. The result can then no longer be exhaustive, so the
 * remaining families get only a little work each.
 */
public final class LexiconCensus<T> {
  /** The first families may use 1/60 of the budget beyond their even share. */
  private static final int HEAD_START = 60;

  /** After giving up, the remaining families share 1/30 of the budget. */
  private static final int FOR_THE_REST = 30;

  private static final int MOST_LOOKED_INTO = 300;

  /** Enough to try each rule on an entry, and to finish one that takes none. */
  private static final long FOR_A_GLANCE = 100;

  private final GrammarJob job;
  private final List<List<Deriver.Member>> families;
  private final Precision precision;
  private final BiFunction<Family, Census, T> use;
  private final List<T> results = new ArrayList<>();
  private volatile boolean hasGivenUp;
  private long spent;

  private LexiconCensus(
      GrammarJob job,
      List<List<Deriver.Member>> families,
      Precision precision,
      BiFunction<Family, Census, T> use) {
    this.job = job;
    this.families = families;
    this.precision = precision;
    this.use = use;
  }

  /**
   * Applies {@code use} to each family's census, in the order of {@link GrammarJob#byName}. It must
   * not warn, since its result may be dropped.
   */
  public static <T> List<T> take(
      GrammarJob job,
      List<List<Deriver.Member>> families,
      Precision precision,
      BiFunction<Family, Census, T> use) {
    LexiconCensus<T> census = new LexiconCensus<>(job, GrammarJob.byName(families), precision, use);
    job.progress().start("surveying", families.size());
    census.takeWhole();
    census.takeTheRest();
    return census.results;
  }

  private void takeWhole() {
    long forAll = job.budget(Budget.LEXICON_WORK);
    Allowance allowance = new Allowance(job.budget(Budget.FAMILY_WORK), () -> hasGivenUp);
    for (int i = 0; i < families.size() && !hasGivenUp; i++) {
      submit(
          families.get(i),
          allowance,
          (result, work, isFinished) -> {
            // Later results are dropped, so that the number of threads changes nothing.
            if (!hasGivenUp) {
              add(result);
              spent += work;
              hasGivenUp =
                  !isFinished
                      || spent > forAll / HEAD_START + forAll * results.size() / families.size();
            }
          });
    }
    job.workers().finish();
  }

  private void takeTheRest() {
    List<List<Deriver.Member>> rest = families.subList(results.size(), families.size());
    long shared =
        Math.min(job.budget(Budget.LEXICON_WORK) / FOR_THE_REST, job.budget(Budget.FAMILY_WORK));
    int stride = 1 + rest.size() / MOST_LOOKED_INTO;
    for (int i = 0; i < rest.size(); i++) {
      // An even share among thousands would show nothing, so it goes to an evenly spaced few.
      long work = shared / rest.size() * (i % stride == 0 ? stride : 0) + FOR_A_GLANCE;
      submit(rest.get(i), Allowance.of(work), (result, taken, isFinished) -> add(result));
    }
    job.workers().finish();
  }

  private interface Receiver<T> {
    void receive(T result, long work, boolean isFinished);
  }

  private void submit(List<Deriver.Member> members, Allowance allowance, Receiver<T> receiver) {
    job.workers()
        .submit(
            () ->
                Family.apart(
                    job.deriver(),
                    members,
                    family -> {
                      Census census = family.census(precision, allowance);
                      if (allowance.isAbandoned().getAsBoolean()) {
                        return () -> {};
                      }
                      T result = use.apply(family, census);
                      long work = census.work();
                      boolean isFinished = census.isFinished();
                      return () -> receiver.receive(result, work, isFinished);
                    }));
  }

  private void add(T result) {
    results.add(result);
    job.progress().step();
  }
}
