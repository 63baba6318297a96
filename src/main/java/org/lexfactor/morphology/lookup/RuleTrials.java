package org.lexfactor.morphology.lookup;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Obstacles;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.NearNames;
import org.lexfactor.support.names.Glob;

/** Tries some rules on derivations, each as one more step. Several threads may use it. */
public final class RuleTrials {
  /**
   * What a rule makes of a derivation. Either the output or the failure is empty.
   *
   * @param failure where the rule does not fit, with the path and both types
   */
  public record Trial(Derivation input, LexicalRule rule, String output, String failure) {}

  private final Deriver deriver;
  private final List<LexicalRule> rules;

  /** Refuses a glob that matches none of the grammar's rules. */
  public RuleTrials(Deriver deriver, List<Glob> tried) {
    this.deriver = deriver;
    List<LexicalRule> all = deriver.ruleSet().all();
    for (Glob glob : tried) {
      if (all.stream().noneMatch(rule -> glob.matches(rule.name(), true))) {
        throw new LexiconException(
            Position.NONE,
            "no lexical rule that is in use matches "
                + glob
                + NearNames.hint(glob.pattern(), Lists.transform(all, LexicalRule::name)));
      }
    }
    rules =
        all.stream()
            .filter(rule -> tried.stream().anyMatch(glob -> glob.matches(rule.name(), true)))
            .toList();
  }

  /** Takes forms that the same deriver has given. */
  public List<Trial> on(List<WordForm> forms) {
    List<Trial> trials = new ArrayList<>();
    for (WordForm form : forms) {
      Derivation input = (Derivation) form;
      Deriver.Member member = deriver.member(input.entry());
      for (LexicalRule rule : rules) {
        trials.addAll(Family.shared(deriver, member, family -> on(input, rule, family)));
      }
    }
    return trials;
  }

  /** Returns a trial for each spelling that the rule gives, or one that says why it gives none. */
  private static List<Trial> on(Derivation input, LexicalRule rule, Family family) {
    List<Form> outputs = family.apply(rule, List.of(input.form()));
    if (outputs.isEmpty()) {
      String failure = Obstacles.describe(rule, input.form(), family.applier());
      return List.of(new Trial(input, rule, "", failure));
    }
    return outputs.stream()
        .map(Form::spelling)
        .distinct()
        .map(output -> new Trial(input, rule, output, ""))
        .toList();
  }
}
