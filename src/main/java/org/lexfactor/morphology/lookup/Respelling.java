package org.lexfactor.morphology.lookup;

import java.util.List;
import java.util.function.BiPredicate;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.grammar.OrthPath;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/** Finds the rules that set the spelling by their constraints, which cannot be undone. */
final class Respelling {
  private Respelling() {}

  static void warn(RuleSet rules, StemIndex stems, Warnings warnings) {
    OrthPath path = rules.grammar().orthPath();
    List<LexicalRule> plain = rules.all().stream().filter(rule -> !rule.spells()).toList();
    boolean anyIsOpen =
        stems.hasOpenSpelling()
            || plain.stream().anyMatch(rule -> holds(path::mayBeLeftOpen, rule));
    for (LexicalRule rule : plain) {
      if (holds(path::isRewritten, rule) || (anyIsOpen && holds(path::mayBeFilledIn, rule))) {
        warnings
            .about(Topic.SPELLINGS)
            .warn(
                rule.position(),
                rule.name()
                    + " sets the spelling by its constraints, not by an affix, so a word that it has"
                    + " respelled may not be found");
      }
    }
  }

  private static boolean holds(BiPredicate<Graph, Integer> ofRuleAndInput, LexicalRule rule) {
    return rule.variants().stream()
        .anyMatch(variant -> ofRuleAndInput.test(variant.graph(), variant.input()));
  }
}
