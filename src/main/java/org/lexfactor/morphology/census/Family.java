package org.lexfactor.morphology.census;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lexfactor.morphology.derive.Automaton;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Budget;

/**
 * Entries that differ only in their strings, such as all regular nouns, with the means to derive
 * them on one thread.
 *
 * @param automaton their real states, in which nothing is hidden
 * @param setAside the rules that its searches pass over, though a given chain may have them
 */
public record Family(
    Deriver deriver,
    List<Deriver.Member> members,
    Automaton automaton,
    RuleApplier applier,
    Set<LexicalRule> setAside) {
  /**
   * Tied pairs can double the forms in each round of a loop, and two nearly always give an example.
   */
  private static final int FEW_FORMS = 2;

  /** Does some work in a new automaton. The work that it takes then depends on no earlier call. */
  public static <T> T apart(
      Deriver deriver, List<Deriver.Member> members, Function<Family, T> work) {
    return deriver.inFreshAutomaton(
        members.get(0),
        (automaton, starts, applier) ->
            work.apply(new Family(deriver, members, automaton, applier, Set.of())));
  }

  /** Does some work in the family's cached automaton, so that later derivations profit from it. */
  public static <T> T shared(Deriver deriver, Deriver.Member member, Function<Family, T> work) {
    return deriver.inFamily(
        member,
        (automaton, starts, applier) ->
            work.apply(new Family(deriver, List.of(member), automaton, applier, Set.of())));
  }

  /** Returns the same entries and states, with other rules set aside. */
  public Family without(Set<LexicalRule> rules) {
    return new Family(deriver, members, automaton, applier, rules);
  }

  public RuleSet rules() {
    return deriver.ruleSet();
  }

  public int budget(Budget budget) {
    return deriver.options().budget(budget);
  }

  public void expand(Form form, Predicate<LexicalRule> rules, Automaton.Listener listener) {
    automaton.expand(form, rule -> rules.test(rule) && !setAside.contains(rule), applier, listener);
  }

  public List<Form> apply(LexicalRule rule, List<Form> inputs) {
    return automaton.apply(rule, inputs, applier);
  }

  /** Returns those of some rules that apply to any of some forms, even if they are set aside. */
  public List<LexicalRule> applying(Set<LexicalRule> rules, List<Form> forms) {
    Set<LexicalRule> found = new LinkedHashSet<>();
    for (Form form : forms) {
      automaton.expand(form, rules::contains, applier, (rule, output, cause) -> found.add(rule));
    }
    return List.copyOf(found);
  }

  public boolean isWanted(Form form) {
    return automaton.isWanted(form, applier);
  }

  public Census census(Precision precision, Allowance allowance) {
    return new CensusTaker(this, precision, allowance).take();
  }

  /** Walks the real states within other bounds than the options have. */
  ContinuationGraph walk(Bounds bounds, Allowance allowance) {
    return ContinuationWalk.run(this, Precision.COUNTS, bounds, loop -> false, allowance);
  }

  /** Walks the real states past the bound on affixes, only to see which chains there are. */
  public ContinuationGraph chains(Allowance allowance) {
    return ContinuationWalk.run(
        this, Precision.CHAINS, Bounds.of(rules()).withAnyAffixes(), loop -> false, allowance);
  }

  /**
   * Returns the rules that loop, each with a chain that shows it. Where the walk has stopped short,
   * each rule that it has seen is also tried on its own output.
   */
  public Map<LexicalRule, EntryChain> loops(ContinuationGraph graph) {
    Map<LexicalRule, EntryChain> found = new LinkedHashMap<>(graph.repeated(LexicalRule.LOOP));
    if (!graph.isFinished()) {
      Bounds bounds = Bounds.of(rules());
      graph
          .chainsOfSteps((source, target) -> true)
          .forEach(
              (rule, chain) -> {
                EntryChain thrice = chain.then(rule).then(rule);
                if (!found.containsKey(rule)
                    && thrice.rules().length() <= bounds.rules()
                    && thrice.rules().uses(rule) <= bounds.repeats()
                    && rules().feeding().mayFeedItself(rule)
                    && !formsAt(thrice).isEmpty()) {
                  found.put(rule, thrice);
                }
              });
    }
    return found;
  }

  /** Returns the same entries, with states that go without some features. */
  Family hiding(Set<Integer> features) {
    return new Family(deriver, members, deriver.newAutomaton(features), applier, setAside);
  }

  /** Derives some of the forms at the end of a chain, whatever the bounds say; none if it fails. */
  public List<Form> formsAt(EntryChain chain) {
    List<Form> starts = automaton.start(chain.member());
    List<Form> forms = automaton.follow(starts, chain.rules().toList(), FEW_FORMS, applier);
    return forms.isEmpty()
        ? automaton.follow(
            starts, chain.rules().toList(), budget(Budget.FORMS_FOR_AN_EXAMPLE), applier)
        : forms;
  }
}
