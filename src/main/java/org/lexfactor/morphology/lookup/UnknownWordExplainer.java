package org.lexfactor.morphology.lookup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Obstacles;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Quantity;

/** Follows the affixes that would spell a word from a stem, and says where that goes wrong. */
final class UnknownWordExplainer {
  /** How many forms the rules without an affix may add before each affix. */
  private static final int MAX_DETOURS = 200;

  private static final int MOST_NAMED = 8;

  private final Family family;

  UnknownWordExplainer(Family family) {
    this.family = family;
  }

  String explain(StemChart.Cell stem) {
    RuleSet rules = family.rules();
    Entry entry = family.members().get(0).entry();
    List<Form> starts = family.automaton().start(family.members().get(0));
    if (starts.isEmpty()) {
      return entry.name() + " does not unify with its own type: " + rules.instance(entry).clash();
    }
    List<Form> forms = starts;
    String sofar = entry.name();
    for (StemChart.Cell cell = stem; cell.after != null; cell = cell.after) {
      LexicalRule rule = rules.all().get(cell.rule);
      String wanted = cell.after.key;
      List<Form> inputs = withDetours(forms);
      List<Form> outputs = family.apply(rule, inputs);
      if (outputs.isEmpty()) {
        return rule
            + " fails on "
            + sofar
            + ": "
            + Obstacles.nearest(rule, inputs, family.applier());
      }
      forms = outputs.stream().filter(output -> output.key().equals(wanted)).toList();
      if (forms.isEmpty()) {
        return rule + " spells " + sofar + " as " + outputs.get(0).spelling();
      }
      sofar += " + " + rule;
    }
    return leftOut(sofar);
  }

  static String leftOut(String derivation) {
    return derivation + " has this spelling, but the description or a bound leaves it out";
  }

  /** Says of derivations that are no words which rules could go on from them. */
  static String unfinished(List<Derivation> found, Deriver deriver) {
    SortedSet<LexicalRule> next = new TreeSet<>(LexicalRule.IN_ORDER);
    for (Derivation one : found) {
      Family.shared(
          deriver,
          deriver.member(one.entry()),
          family -> {
            family.expand(
                one.form(), rule -> !next.contains(rule), (rule, output, cause) -> next.add(rule));
            return next;
          });
    }
    return found.get(0).origin()
        + (found.size() == 1
            ? " is"
            : " and " + Quantity.of(found.size() - 1, "other derivation") + " are")
        + " unfinished, and "
        + (next.isEmpty()
            ? "no rule can go on"
            : "could go on with " + Quantity.some(next, MOST_NAMED));
  }

  private List<Form> withDetours(List<Form> forms) {
    List<Form> all = new ArrayList<>(forms);
    Set<Form> seen = new HashSet<>(forms);
    for (int next = 0; next < all.size() && all.size() < MAX_DETOURS; next++) {
      family.expand(
          all.get(next),
          rule -> !rule.spells(),
          (rule, output, cause) -> {
            if (seen.add(output)) {
              all.add(output);
            }
          });
    }
    return all;
  }
}
