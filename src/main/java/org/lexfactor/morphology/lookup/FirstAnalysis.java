package org.lexfactor.morphology.lookup;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Walk;
import org.lexfactor.morphology.rules.LexicalRule;

/** Steers one search as a chart does, until it has found an analysis. */
final class FirstAnalysis implements Walk.Guide {
  private final StemChart chart;
  private final Predicate<Form> counts;
  private boolean isFound;

  FirstAnalysis(StemChart chart, Predicate<Form> counts) {
    this.counts = counts;
    this.chart = chart;
  }

  boolean isFound() {
    return isFound;
  }

  @Override
  public void found() {
    isFound = true;
  }

  @Override
  public @Nullable Predicate<LexicalRule> rulesAt(Form form) {
    Predicate<LexicalRule> rules = isFound ? null : chart.rulesAt(form);
    return rules == null ? null : rule -> !isFound && rules.test(rule);
  }

  @Override
  public boolean isGoal(Form form) {
    return chart.isGoal(form) && counts.test(form);
  }

  @Override
  public int slack() {
    return chart.slack();
  }
}
