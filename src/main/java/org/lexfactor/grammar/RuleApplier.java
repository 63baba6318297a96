package org.lexfactor.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Term;
import org.lexfactor.unify.Graph;
import org.lexfactor.unify.Unifier;

/** Applies lexical rules. All rules stay loaded in one unifier, so one thread may use it. */
final class RuleApplier {
  /** A rule, and what it makes of some input before any new spelling. */
  record Application(LexicalRule rule, Graph output) {}

  private final Grammar grammar;
  private final Unifier unifier;
  private final int[] roots;
  private final QuickCheck[] checks;

  RuleApplier(Grammar grammar) {
    this.grammar = grammar;
    this.unifier = new Unifier(grammar.types());
    this.roots = grammar.rules().stream().mapToInt(rule -> unifier.load(rule.graph())).toArray();
    this.checks =
        grammar.rules().stream()
            .map(rule -> new QuickCheck(rule, unifier.signature()))
            .toArray(QuickCheck[]::new);
  }

  List<Application> applyAll(Graph input) {
    return unifier.attempt(
        () -> {
          int root = unifier.load(input);
          List<Application> applications = new ArrayList<>();
          for (int i = 0; i < roots.length; i++) {
            int number = i;
            Graph output =
                checks[i].rulesOut(input.shape())
                    ? null
                    : unifier.attempt(() -> apply(number, root, input));
            if (output != null) {
              applications.add(new Application(grammar.rules().get(i), output));
            }
          }
          return applications;
        });
  }

  private @Nullable Graph apply(int number, int inputRoot, Graph input) {
    int root = roots[number];
    if (!unifier.unify(root + grammar.rules().get(number).input(), inputRoot)) {
      checks[number].learnFrom(input.shape());
      return null;
    }
    unifier.cut(root, grammar.types()::isDeletedDaughter);
    return acyclic(unifier.copy(root));
  }

  /** Returns an output with a spelling unified in, or null if that fails. */
  @Nullable Graph spell(Graph output, List<Term> words, Orthography.Words form) {
    return unifier.attempt(
        () -> {
          int root = unifier.load(output);
          return grammar.orthography().set(unifier, root, words, form)
              ? acyclic(unifier.copy(root))
              : null;
        });
  }

  private static @Nullable Graph acyclic(Graph graph) {
    return graph.shape().isCyclic() ? null : graph;
  }
}
