package org.lexfactor.tasks.paradigms;

import java.util.List;
import org.lexfactor.format.paradigm.ChartedGrammar;
import org.lexfactor.format.paradigm.ChartedGrammar.Reason;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.GrammarJob;

/** Warns of the entries and the rules that the charts of a grammar lack. */
record Omissions(GrammarJob job, ChartedGrammar found) {
  private static final int MOST_NAMED = 5;

  /** Takes whether a bound has cut a chain short. */
  void warn(boolean isCut) {
    String within = isCut ? "within the bounds, " : "";
    warnOfNoForm(within, found.leftOutFor(Reason.NO_FORM));
    warnOfNoForm(
        within + "only the core could be seen in full, and in it ",
        found.leftOutFor(Reason.NONE_IN_THE_CORE));
    warnOfSize(job.workers());
  }

  private void warnOfNoForm(String where, List<String> entries) {
    DeriveOptions options = job.deriver().options();
    boolean isNarrowed = !options.where().isEmpty() || !options.stated().isEmpty();
    if (!entries.isEmpty()) {
      job.workers()
          .warn(
              Position.NONE,
              where
                  + (isNarrowed ? "no form fits the description in " : "there is no word of ")
                  + named(entries),
              isNarrowed ? new Remedy[0] : new Remedy[] {Remedy.REPORT_RULES});
    }
  }

  private void warnOfSize(Warnings warnings) {
    String since = "there are too many states or choices to see them all, so ";
    long partial =
        found.classes().stream().filter(one -> !one.setAside().rules().isEmpty()).count();
    if (partial > 0) {
      warnings.warn(
          Position.NONE,
          since
              + "only the core is charted for "
              + Quantity.of(partial, "class")
              + "; the charts name the rules that they set aside");
    }
    List<String> tooLarge = found.leftOutFor(Reason.TOO_LARGE);
    if (!tooLarge.isEmpty()) {
      warnings.warn(
          Position.NONE,
          since + "no paradigm is shown for " + named(tooLarge),
          job.entries().size() > 1
              ? new Remedy[] {Remedy.SELECT_ENTRIES, Remedy.BOUND_CHAINS, Remedy.SKIP_RULES}
              : new Remedy[] {Remedy.BOUND_CHAINS, Remedy.SKIP_RULES});
    }
  }

  private static String named(List<String> entries) {
    return Quantity.of(entries.size(), "entry") + ": " + Quantity.some(entries, MOST_NAMED);
  }
}
