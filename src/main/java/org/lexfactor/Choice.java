package org.lexfactor;

import java.util.List;
import java.util.stream.Stream;
import org.lexfactor.support.names.Glob;
import org.lexfactor.tasks.io.Selection;

/**
 * The entries that a {@link Grammar} or an {@link IndexedLexicon} has been narrowed to, step by
 * step.
 */
record Choice(List<Step> steps) {
  static final Choice ALL = new Choice(List.of());

  /** Patterns for names, and for stems. */
  record Step(List<Glob> names, List<Glob> stems) {}

  Choice withEntries(String... patterns) {
    return then(new Step(Glob.all(patterns), List.of()));
  }

  Choice withStems(String... patterns) {
    return then(new Step(List.of(), Glob.all(patterns)));
  }

  private Choice then(Step step) {
    return new Choice(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** Returns new selections, which have matched nothing yet. */
  List<Selection> selections() {
    return steps.stream().map(step -> new Selection(step.names, step.stems)).toList();
  }
}
