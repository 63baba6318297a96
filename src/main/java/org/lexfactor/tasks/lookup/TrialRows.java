package org.lexfactor.tasks.lookup;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Supplier;
import org.lexfactor.format.table.Row;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.lookup.RuleTrials;
import org.lexfactor.support.diagnostics.Warnings;

/** Answers a word with what some rules make of each of its derivations. */
public record TrialRows(FormRows plain, RuleTrials trials) implements Answers<Row> {
  private static final List<String> COLUMNS = List.of("tried", "output", "failure");

  public List<String> columns() {
    return ImmutableList.copyOf(Iterables.concat(plain.columns().names(), COLUMNS));
  }

  @Override
  public List<Row> of(List<WordForm> forms) {
    return trials.on(forms).stream()
        .map(
            trial ->
                plain
                    .columns()
                    .row(trial.input())
                    .with(trial.rule().name(), trial.output(), trial.failure()))
        .toList();
  }

  @Override
  public List<Row> ofUnknown(String word, Supplier<String> why) {
    return Lists.transform(plain.ofUnknown(word, why), row -> row.with("", "", ""));
  }

  @Override
  public boolean explains() {
    return plain.explains();
  }

  @Override
  public void warn(Warnings warnings) {
    plain.warn(warnings);
  }
}
