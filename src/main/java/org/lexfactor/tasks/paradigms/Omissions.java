package org.lexfactor.tasks.paradigms;

import java.util.List;
import org.lexfactor.format.paradigm.ChartedGrammar;
import org.lexfactor.format.paradigm.ChartedGrammar.Reason;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.GrammarJob;

/** Warns of the entries and the rules that the charts of a grammar lack. */
record Omissions(GrammarJob job, ChartedGrammar found) {
  private static final int MOST_NAMED = 5;
  private static final String TOO_MANY =
      "there are too many states or choices to see them all, so ";

  /** Takes whether a bound has cut a chain short. */
  void warn(boolean isCut) {
    String within = isCut ? "within the bounds, " : "";
    DeriveOptions options = job.deriver().options();
    boolean isNarrowed = !options.where().isEmpty() || !options.stated().isEmpty();
    String lack = isNarrowed ? "no form fits the description in " : "there is no word of ";
    warnOf(Reason.NO_FORM, within + lack, isNarrowed ? List.of() : List.of(Remedy.REPORT_RULES));
    List<Remedy> fewer =
        job.entries().size() > 1
            ? List.of(Remedy.SELECT_ENTRIES, Remedy.BOUND_CHAINS, Remedy.SKIP_RULES)
            : List.of(Remedy.BOUND_CHAINS, Remedy.SKIP_RULES);
    warnOf(
        Reason.NONE_IN_THE_CORE,
        within + "only the core could be seen in full, and in it " + lack,
        fewer);
    warnOfSetAside();
    warnOf(Reason.TOO_LARGE, TOO_MANY + "no paradigm is shown for ", fewer);
  }

  private void warnOf(Reason reason, String beginning, List<Remedy> remedies) {
    List<String> entries = found.leftOutFor(reason);
    if (!entries.isEmpty()) {
      String named =
          Quantity.of(entries.size(), "entry") + ": " + Quantity.some(entries, MOST_NAMED);
      job.workers().warn(Position.NONE, beginning + named, remedies.toArray(Remedy[]::new));
    }
  }

  private void warnOfSetAside() {
    long partial =
        found.classes().stream().filter(one -> !one.setAside().rules().isEmpty()).count();
    if (partial > 0) {
      job.workers()
          .warn(
              Position.NONE,
              TOO_MANY
                  + "only the core is charted for "
                  + Quantity.of(partial, "class")
                  + "; the charts name the rules that they set aside");
    }
  }
}
