package org.lexfactor.grammar;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.unify.Graph;
import org.lexfactor.unify.Shape;

/**
 * What the rules make of the entries that differ only in their strings. It is an automaton that
 * grows as it is walked: a state is a graph with placeholders for strings, and a step is a rule.
 * Each rule is unified with each state once, however many entries and chains come by. One thread at
 * a time may use it.
 */
final class Family {
  /** An entry or one of its derivations: a state, and the strings that it has. */
  record Form(State state, List<Term> atoms) {
    List<String> words() {
      List<String> words = new ArrayList<>(state.words.atoms().length());
      state.words.atoms().forEach(atom -> words.add(((Text) atoms.get(atom)).value()));
      return words;
    }
  }

  /** A form, and the rule that gave it. */
  record Derived(LexicalRule rule, Form form) {}

  static final class State {
    final Graph graph;
    final Orthography.Words words;
    private @Nullable List<Step> steps;

    State(Graph graph, Orthography.Words words) {
      this.graph = graph;
      this.words = words;
    }
  }

  /** A state, with its atoms in the placeholders of the state before it. */
  private record Target(State state, List<Term> atoms) {}

  /** A rule that unifies with a state, and its target for each pattern of new words. */
  private record Step(LexicalRule rule, Graph output, Map<List<Term>, Optional<Target>> targets) {}

  private final Grammar grammar;
  private final Map<Graph, State> states = new HashMap<>();
  private final Map<Shape, Shape> shapes = new HashMap<>();
  private long bytes;

  Family(Grammar grammar) {
    this.grammar = grammar;
  }

  /** Returns roughly how much memory the states take. */
  long bytes() {
    return bytes;
  }

  Form form(Graph graph) {
    Graph hidden = new Graph(shared(graph.shape()), new Placeholders(grammar).hide(graph.atoms()));
    State state =
        states.computeIfAbsent(
            hidden, unseen -> new State(hidden, grammar.orthography().find(hidden)));
    return new Form(state, graph.atoms());
  }

  private Shape shared(Shape shape) {
    return shapes.computeIfAbsent(
        shape,
        unseen -> {
          bytes += 2L * Integer.BYTES * (shape.nodes() + shape.arcs());
          return shape;
        });
  }

  /** Returns all that one rule makes of a form, in the order of the rules. */
  List<Derived> derive(Form form, RuleApplier applier) {
    List<Step> steps = steps(form.state, applier);
    if (steps.isEmpty()) {
      return List.of();
    }
    // The state's placeholders are numbered by first use, so this finds them again.
    Placeholders placeholders = new Placeholders(grammar);
    placeholders.hide(form.atoms);
    List<Derived> derived = new ArrayList<>();
    for (Step step : steps) {
      Spelling spelling = step.rule.spelling();
      for (List<String> words :
          spelling == null ? List.of(List.<String>of()) : spelling.apply(form.words())) {
        List<Term> hidden = placeholders.hide(Lists.<String, Term>transform(words, Text::new));
        step.targets
            .computeIfAbsent(hidden, unseen -> target(step, hidden, form.state, applier))
            .ifPresent(
                target ->
                    derived.add(
                        new Derived(
                            step.rule, new Form(target.state, placeholders.reveal(target.atoms)))));
      }
    }
    return derived;
  }

  private List<Step> steps(State state, RuleApplier applier) {
    if (state.steps == null) {
      state.steps = new ArrayList<>();
      for (RuleApplier.Application application : applier.applyAll(state.graph)) {
        Graph output = application.output();
        state.steps.add(
            new Step(
                application.rule(),
                new Graph(shared(output.shape()), output.atoms()),
                new HashMap<>(2)));
      }
    }
    return state.steps;
  }

  private Optional<Target> target(Step step, List<Term> words, State source, RuleApplier applier) {
    Graph output = words.isEmpty() ? step.output : applier.spell(step.output, words, source.words);
    return Optional.ofNullable(output)
        .map(this::form)
        .map(form -> new Target(form.state, form.atoms));
  }
}
