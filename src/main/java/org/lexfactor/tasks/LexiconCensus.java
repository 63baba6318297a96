package org.lexfactor.tasks;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.lexfactor.morphology.census.Allowance;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Precision;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Budget;

/**
 * Takes the census of each family in a lexicon, within one budget for all.
 *
 * <p>At first each family may take much work. That ends when one does not finish, or when those so
 * far have used more than their share. The result can then no longer be exhaustive, so the
 * remaining families get only a little work each.
 */
public final class LexiconCensus {
  /** The first families may use 1/60 of the budget beyond their even share. */
  private static final int HEAD_START = 60;

  /** After giving up, the remaining families share 1/30 of the budget. */
  private static final int FOR_THE_REST = 30;

  private static final int MOST_LOOKED_INTO = 300;

  /** Enough to try each rule on an entry, and to finish one that takes none. */
  private static final long FOR_A_GLANCE = 100;

  /** A brief census has 1/20 of the work for one family, and for the rest. */
  private static final int BRIEFLY = 20;

  private final GrammarJob job;
  private final Precision precision;
  private final Set<LexicalRule> setAside;
  private final boolean isBrief;

  public LexiconCensus(GrammarJob job, Precision precision) {
    this(job, precision, Set.of(), /* isBrief= */ false);
  }

  private LexiconCensus(
      GrammarJob job, Precision precision, Set<LexicalRule> setAside, boolean isBrief) {
    this.job = job;
    this.precision = precision;
    this.setAside = setAside;
    this.isBrief = isBrief;
  }

  public LexiconCensus with(Precision other) {
    return new LexiconCensus(job, other, setAside, isBrief);
  }

  public LexiconCensus without(Set<LexicalRule> rules) {
    return new LexiconCensus(job, precision, rules, isBrief);
  }

  /** Returns a census that gives up early, and then passes over most families. */
  public LexiconCensus briefly() {
    return new LexiconCensus(job, precision, setAside, /* isBrief= */ true);
  }

  /**
   * Applies {@code use} to each family's census, on any thread. It must not warn, since its result
   * may be dropped. The other results go to {@code keep}, in the order of {@link
   * GrammarJob#byName}.
   */
  public <T> void take(
      List<List<Deriver.Member>> families, BiFunction<Family, Census, T> use, Consumer<T> keep) {
    Run<T> run = new Run<>(GrammarJob.byName(families), use, keep);
    job.progress().start("surveying", families.size());
    run.takeWhole();
    run.takeTheRest();
  }

  private interface Receiver<T> {
    void receive(T result, long work, boolean isFinished);
  }

  private final class Run<T> {
    private final List<List<Deriver.Member>> families;
    private final BiFunction<Family, Census, T> use;
    private final Consumer<T> keep;
    private final long forAll = job.budget(Budget.LEXICON_WORK);
    private final int divisor = isBrief ? BRIEFLY : 1;
    private volatile boolean hasGivenUp;
    private long spent;
    private int done;

    Run(List<List<Deriver.Member>> families, BiFunction<Family, Census, T> use, Consumer<T> keep) {
      this.families = families;
      this.use = use;
      this.keep = keep;
    }

    void takeWhole() {
      Allowance allowance =
          new Allowance(job.budget(Budget.FAMILY_WORK) / divisor, () -> hasGivenUp);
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
                    !isFinished || spent > forAll / HEAD_START + forAll * done / families.size();
              }
            });
      }
      job.workers().finish();
    }

    void takeTheRest() {
      List<List<Deriver.Member>> rest = families.subList(done, families.size());
      long shared = Math.min(forAll / FOR_THE_REST, job.budget(Budget.FAMILY_WORK)) / divisor;
      int stride = 1 + rest.size() * divisor / MOST_LOOKED_INTO;
      for (int i = 0; i < rest.size(); i += isBrief ? stride : 1) {
        // An even share among thousands would show nothing, so it goes to an evenly spaced few.
        long work = shared / rest.size() * (i % stride == 0 ? stride : 0) + FOR_A_GLANCE;
        submit(rest.get(i), Allowance.of(work), (result, taken, isFinished) -> add(result));
      }
      job.workers().finish();
    }

    private void submit(List<Deriver.Member> members, Allowance allowance, Receiver<T> receiver) {
      job.workers()
          .submit(
              () ->
                  Family.apart(
                      job.deriver(),
                      members,
                      family -> survey(family.without(setAside), allowance, receiver)));
    }

    private Runnable survey(Family family, Allowance allowance, Receiver<T> receiver) {
      Census census = family.census(precision, allowance);
      if (allowance.isAbandoned().getAsBoolean()) {
        return () -> {};
      }
      T result = use.apply(family, census);
      long work = census.work();
      boolean isFinished = census.isFinished();
      return () -> receiver.receive(result, work, isFinished);
    }

    private void add(T result) {
      keep.accept(result);
      done++;
      job.progress().step();
    }
  }
}
