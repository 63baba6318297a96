package org.lexfactor.morphology.derive;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.unify.Clash;
import org.lexfactor.grammar.TokenList.Tokens;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.morphology.rules.TypeClashes;

/** Says what keeps a rule from applying to a form. */
public final class Obstacles {
  /**
   * A clash at the root counts as several: the form is not even of the kind that the rule takes.
   */
  private static final int WRONG_KIND = 3;

  private Obstacles() {}

  /**
   * Tells how far a rule is from applying: 0 if it unifies, 1 if only tags or constraints are in
   * the way, and one more for each clash of types. It stops counting at the limit.
   */
  public static int distance(LexicalRule rule, Form form, int limit, RuleApplier applier) {
    int[] clashes = {0};
    TypeClashes.visit(
        rule.variants().get(0),
        form.state.graph().shape(),
        applier.signature(),
        (path, wanted) -> {
          clashes[0] += path.isEmpty() ? WRONG_KIND : 1;
          return clashes[0] + 1 < limit;
        });
    return clashes[0] > 0 || !applier.accepts(rule, form.state.graph()) ? clashes[0] + 1 : 0;
  }

  /** Describes the obstacle at whichever form has the fewest. */
  public static String nearest(LexicalRule rule, List<Form> forms, RuleApplier applier) {
    Form form =
        rule.variants().isEmpty()
            ? forms.get(0)
            : Collections.min(
                forms,
                Comparator.comparingInt(one -> distance(rule, one, Integer.MAX_VALUE, applier)));
    return describe(rule, form, applier);
  }

  public static String describe(LexicalRule rule, Form form, RuleApplier applier) {
    if (rule.variants().isEmpty()) {
      return "it does not have exactly one item in ARGS";
    }
    Graph reading = form.reading();
    Tokens tokens = form.state.key.tokens();
    Clash clash = applier.clash(rule, reading, tokens, null);
    if (clash != null) {
      return clash.toString();
    }
    if (rule.inflection() == null) {
      return "its output would be cyclic";
    }
    if (form.hasOpenSpelling()) {
      return "the spelling has been left open, so no affix can follow";
    }
    int changed = Automaton.changedWord(rule, form.state);
    List<Term> words = new ArrayList<>(Lists.transform(form.words(), Text::new));
    List<String> spellings = new ArrayList<>();
    rule.inflection().apply(form.word(changed), (word, cause) -> spellings.add(word));
    if (spellings.isEmpty()) {
      return "no affix pair matches " + form.word(changed);
    }
    words.set(changed, new Text(spellings.get(0)));
    clash =
        applier.clash(
            rule, reading, tokens, new RuleApplier.NewWords(words, form.state.key.isList()));
    return clash == null ? "its output would be cyclic" : "with the new spelling, " + clash;
  }
}
