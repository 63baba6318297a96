package org.lexfactor.tasks.paradigms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.cases.diagram.Union;
import org.lexfactor.morphology.census.Continuation;
import org.lexfactor.morphology.census.ContinuationGraph;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.nodes.Gaps;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.tasks.forms.FormColumns;

/**
 * Reads the wanted chains of a family's entries off its continuations. A row of their diagram has
 * the numbers of a chain's rules, and ends in a number for its values.
 */
final class Chains {
  private final Family family;
  private final FormColumns shown;
  private final Endings endings;
  private final Union union;
  private final @Nullable Diagram[] after;
  private boolean showsGaps;

  Chains(Family family, ContinuationGraph graph, FormColumns shown, Endings endings) {
    this.family = family;
    this.shown = shown;
    this.endings = endings;
    union = new Union(family.budget(Budget.UNIONS));
    after = new Diagram[graph.continuations().size()];
  }

  /** Takes the starts of an entry that has been walked to its end, with a bound on repeats. */
  Diagram from(List<Continuation> starts) {
    return union.of(starts.stream().map(this::after).collect(Collectors.toSet()));
  }

  /** Tells whether a value has a string of which the continuations have kept only the ends. */
  boolean showsGaps() {
    return showsGaps;
  }

  private Diagram after(Continuation continuation) {
    Diagram chains = after[continuation.number()];
    if (chains == null) {
      List<Diagram.Edge> edges = new ArrayList<>();
      for (Form form : continuation.forms()) {
        if (family.isWanted(form)) {
          List<String> values = shown.values(form.state().reading(), form.strings());
          showsGaps |= values.stream().anyMatch(value -> Gaps.indexIn(value) >= 0);
          edges.add(new Diagram.Edge(endings.symbolOf(values), Diagram.END));
        }
      }
      for (Continuation.Step step : continuation.steps()) {
        edges.add(new Diagram.Edge(step.rule().number(), after(step.target())));
      }
      chains = union.ofEdges(edges);
      after[continuation.number()] = chains;
    }
    return chains;
  }
}
