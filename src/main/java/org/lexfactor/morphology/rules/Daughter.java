package org.lexfactor.morphology.rules;

import java.util.ArrayList;
import java.util.List;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.Syntax;
import org.lexfactor.model.Entry;

/** An item in the {@code ARGS} of a phrase rule. */
public record Daughter(String rule, Graph reading) {
  int sort() {
    return reading.shape().label(0);
  }

  static List<Daughter> all(LoadedGrammar grammar) {
    TypeConstraints types = grammar.types();
    Unifier unifier = Unifier.keepingCuts(types);
    List<Daughter> daughters = new ArrayList<>();
    for (Entry rule : grammar.syntax().phraseRules()) {
      for (Graph reading : Syntax.readings(rule, types)) {
        unifier.clear();
        int root = unifier.load(reading);
        items(reading.shape(), grammar.config().daughters(), types)
            .forEach(item -> daughters.add(new Daughter(rule.name(), unifier.copy(root + item))));
      }
    }
    return List.copyOf(daughters);
  }

  private static List<Integer> items(Shape rule, String list, TypeConstraints types) {
    List<Integer> items = new ArrayList<>();
    List<String> path = new ArrayList<>(List.of(list, types.lists().first()));
    int[] item = new FeaturePath(path).in(rule, types.signature());
    while (item != null && !rule.isCyclic()) {
      items.add(rule.follow(item));
      path.add(1, types.lists().rest());
      item = new FeaturePath(path).in(rule, types.signature());
    }
    return items;
  }
}
