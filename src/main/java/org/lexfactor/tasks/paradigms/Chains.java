package org.lexfactor.tasks.paradigms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.cases.diagram.Union;
import org.lexfactor.morphology.census.Context;
import org.lexfactor.morphology.census.ContextGraph;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.nodes.Gaps;
import org.lexfactor.tasks.forms.FormColumns;

/**
 * Reads the wanted chains of a family's entries off its contexts. A row of their diagram has the
 * numbers of a chain's rules, and ends in a number for its values.
 */
final class Chains {
  private final Family family;
  private final FormColumns shown;
  private final Endings endings;
  private final Union union = new Union();
  private final @Nullable Diagram[] after;
  private boolean showsGaps;

  Chains(Family family, ContextGraph graph, FormColumns shown, Endings endings) {
    this.family = family;
    this.shown = shown;
    this.endings = endings;
    after = new Diagram[graph.contexts().size()];
  }

  /** Takes the starts of an entry that has been walked to its end, with a bound on repeats. */
  Diagram from(List<Context> starts) {
    return union.of(starts.stream().map(this::after).collect(Collectors.toSet()));
  }

  /** Tells whether a value has a string of which the contexts have kept only the ends. */
  boolean showsGaps() {
    return showsGaps;
  }

  private Diagram after(Context context) {
    Diagram chains = after[context.number()];
    if (chains == null) {
      List<Diagram.Edge> edges = new ArrayList<>();
      for (Form form : context.forms()) {
        if (family.isWanted(form)) {
          List<String> values = shown.values(form);
          showsGaps |= values.stream().anyMatch(value -> Gaps.indexIn(value) >= 0);
          edges.add(new Diagram.Edge(endings.symbolOf(values), Diagram.END));
        }
      }
      for (Context.Step step : context.steps()) {
        edges.add(new Diagram.Edge(step.rule().number(), after(step.target())));
      }
      chains = union.ofEdges(edges);
      after[context.number()] = chains;
    }
    return chains;
  }
}
