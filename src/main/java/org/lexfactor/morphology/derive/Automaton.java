package org.lexfactor.morphology.derive;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.ShapePool;
import org.lexfactor.grammar.OrthPath;
import org.lexfactor.grammar.TokenList.Tokens;
import org.lexfactor.grammar.spelling.Cause;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.nodes.Holes;
import org.lexfactor.support.threads.DeepStack;

/**
 * What the rules make of a family: the entries that differ only in their strings. As in Meurers and
 * Minnen, a state is a reading and a step is a rule. It grows as it is walked, and each rule is
 * unified with each state once, however many entries and chains come by. Several threads may use
 * it, each with an applier of its own. Growing it recurses, and moves to a deep stack for that;
 * following what is known does not.
 */
public final class Automaton {
  /** Hears of a rule's output, and of the pair or row that spelled it. One may come twice. */
  @FunctionalInterface
  public interface Listener {
    void derived(LexicalRule rule, Form output, @Nullable Cause cause);
  }

  /** A state, its key, its place in the map, and a few steps. */
  private static final int BYTES_PER_STATE = 400;

  private final RuleSet rules;
  private final Chain noRules;
  private final boolean[] cut;
  private final Map<State.Key, State> states = new ConcurrentHashMap<>();
  private final ShapePool shapes = new ShapePool();
  private volatile @Nullable List<Step.Transition> starts;

  /** Takes the features that are hidden in every output, besides the deleted daughters. */
  Automaton(RuleSet rules, Chain noRules, Set<Integer> hidden) {
    cut = rules.cutting(hidden);
    this.noRules = noRules;
    this.rules = rules;
  }

  /** Returns roughly how much memory the states take. */
  public long bytes() {
    return shapes.bytes() + (long) BYTES_PER_STATE * states.size();
  }

  RuleSet rules() {
    return rules;
  }

  Chain noRules() {
    return noRules;
  }

  public int states() {
    return states.size();
  }

  /** Returns the readings of a member of the family; none if it fails its type. */
  public List<Form> start(Deriver.Member member) {
    List<Step.Transition> known = starts;
    if (known == null) {
      known =
          DeepStack.call(
              () ->
                  rules.instance(member.entry().withRoot(member.description())).readings().stream()
                      .map(
                          reading ->
                              transition(reading, null, words -> rules.tokensOf(reading, words)))
                      .toList());
      starts = known;
    }

    List<Form> forms = new ArrayList<>(known.size());
    known.forEach(start -> forms.add(start.follow(member.strings, "")));
    return forms;
  }

  /** Applies each rule that is wanted to a form, in the order of the rules. */
  public void expand(
      Form form, Predicate<LexicalRule> wanted, RuleApplier applier, Listener listener) {
    Step[] steps = steps(form.state, applier);
    boolean anyFailed = false;
    for (Step step : steps) {
      if (!step.hasFailed && wanted.test(step.rule)) {
        take(step, form, applier, listener);
      }
      anyFailed |= step.hasFailed;
    }
    if (anyFailed) {
      form.state.steps = Arrays.stream(steps).filter(step -> !step.hasFailed).toArray(Step[]::new);
    }
  }

  /** Returns the distinct outputs of one rule on some forms. */
  public List<Form> apply(LexicalRule rule, List<Form> inputs, RuleApplier applier) {
    Set<Form> outputs = new LinkedHashSet<>();
    inputs.forEach(
        input ->
            expand(input, rule::equals, applier, (same, output, cause) -> outputs.add(output)));
    return List.copyOf(outputs);
  }

  /**
   * Returns the distinct forms at the end of a chain. After each step it goes on with at most so
   * many.
   */
  public List<Form> follow(
      List<Form> starts, List<LexicalRule> chain, int most, RuleApplier applier) {
    List<Form> forms = starts;
    for (LexicalRule rule : chain) {
      forms = apply(rule, forms.subList(0, Math.min(forms.size(), most)), applier);
    }
    return forms;
  }

  private Step[] steps(State state, RuleApplier applier) {
    Step[] steps = state.steps;
    if (steps == null) {
      boolean takesAffixes = !state.key.hasOpenSpelling();
      List<Step> possible = new ArrayList<>();
      for (LexicalRule rule : rules.all()) {
        if ((takesAffixes || !rule.spells()) && !applier.rulesOut(rule, state.graph())) {
          possible.add(new Step(rule));
        }
      }
      steps = possible.toArray(new Step[0]);
      state.steps = steps;
    }
    return steps;
  }

  private void take(Step step, Form form, RuleApplier applier, Listener listener) {
    Inflection inflection = step.rule.inflection();
    if (inflection == null) {
      for (Step.Transition transition : usual(step, form, applier)) {
        pass(step.rule, form, transition.follow(form.strings, ""), null, listener);
      }
      return;
    }
    inflection.apply(
        form.word(changedWord(step.rule, form.state)),
        (word, cause) -> {
          Term known = known(word, form);
          for (Step.Transition transition :
              known == null ? usual(step, form, applier) : special(step, known, form, applier)) {
            pass(step.rule, form, transition.follow(form.strings, word), cause, listener);
          }
        });
  }

  private void pass(
      LexicalRule rule, Form input, Form output, @Nullable Cause cause, Listener listener) {
    Form parsed =
        rules.options().pairs() == PairChoice.ALL
            ? ParserView.follow(input, output, rule, cause)
            : output;
    if (parsed != null) {
      listener.derived(rule, parsed, cause);
    }
  }

  static int changedWord(LexicalRule rule, State state) {
    return rule.isPrefix() ? 0 : state.wordHoles.length - 1;
  }

  /**
   * Returns the hole or fixed string that a new word equals, as <i>cut</i> from <i>cut</i> does;
   * else null.
   */
  private @Nullable Term known(String word, Form form) {
    for (int hole = 0; hole < form.strings.length; hole++) {
      if (form.strings[hole].equals(word)) {
        return Holes.hole(hole);
      }
    }
    return rules.isFixed(word) ? new Text(word) : null;
  }

  private Step.Transition[] usual(Step step, Form form, RuleApplier applier) {
    Step.Transition[] usual = step.usual;
    if (usual == null) {
      usual =
          DeepStack.call(
              () -> transitions(step, form.state, Holes.hole(form.strings.length), applier));
      step.usual = usual;
    }
    return usual;
  }

  private Step.Transition[] special(Step step, Term word, Form form, RuleApplier applier) {
    Map<Term, Step.Transition[]> known = step.special;
    Step.Transition[] special = known.get(word);
    if (special == null) {
      special = DeepStack.call(() -> transitions(step, form.state, word, applier));
      step.special =
          ImmutableMap.<Term, Step.Transition[]>builder()
              .putAll(known)
              .put(word, special)
              .buildOrThrow();
    }
    return special;
  }

  private Step.Transition[] transitions(Step step, State source, Term word, RuleApplier applier) {
    long clashes = applier.holeClashes();
    List<Graph> outputs =
        step.hasFailed || applier.rulesOut(step.rule, source.graph())
            ? null
            : applier.apply(
                step.rule,
                source.graph(),
                source.key.tokens(),
                newWords(step.rule, source, word),
                cut);
    if (applier.holeClashes() > clashes
        || (outputs != null && respells(step.rule, source, outputs))) {
      source.comparesStrings = true;
    }
    if (outputs == null) {
      step.hasFailed = true;
      return Step.NOWHERE;
    }
    Step.Transition[] transitions = new Step.Transition[outputs.size()];
    Tokens tokens = rules.tokensAfter(step.rule, source.key.tokens());
    Arrays.setAll(transitions, i -> transition(outputs.get(i), source, words -> tokens));
    return transitions;
  }

  /** Tells whether a rule gives a state other words by its constraints. */
  private boolean respells(LexicalRule rule, State source, List<Graph> outputs) {
    List<Term> given = source.key.words();
    return !rule.spells()
        && outputs.stream()
            .map(rules.grammar().orthPath()::find)
            .anyMatch(found -> !found.isOpenAfter(given) && !found.strings().equals(given));
  }

  /** Returns a state's words with one replaced; null if the rule has no spelling of its own. */
  static RuleApplier.@Nullable NewWords newWords(LexicalRule rule, State source, Term word) {
    if (!rule.spells()) {
      return null;
    }
    List<Term> words = new ArrayList<>(source.key.words());
    words.set(changedWord(rule, source), word);
    return new RuleApplier.NewWords(words, source.key.isList());
  }

  /**
   * Finds the state of an output, whose holes are still numbered as in its source.
   *
   * @param tokens gives its tokens, for the number of its words
   */
  private Step.Transition transition(
      Graph output, @Nullable State source, IntFunction<Tokens> tokens) {
    OrthPath.Words found = rules.grammar().orthPath().find(output);
    List<Term> given = source == null ? List.of() : source.key.words();
    boolean open = found.isOpenAfter(given);
    List<Integer> holes = new ArrayList<>();
    List<Term> atoms = renumber(output.atoms(), holes);
    List<Term> words = renumber(open ? given : found.strings(), holes);
    boolean isList = (open && source != null) ? source.key.isList() : found.isList();
    State.Key key =
        new State.Key(
            new Graph(shapes.intern(output.shape()), atoms),
            words,
            isList,
            open,
            tokens.apply(words.size()));
    State state = states.get(key);
    return new Step.Transition(
        state != null
            ? state
            : states.computeIfAbsent(key, unseen -> new State(key, this::spelled)),
        Ints.toArray(holes));
  }

  private Optional<Graph> spelled(State.Key open) {
    return DeepStack.call(() -> rules.spelled(open.graph(), open.words(), open.isList()));
  }

  /** Numbers the holes anew, by first use, and adds their old numbers to a list. */
  private static List<Term> renumber(List<Term> terms, List<Integer> holes) {
    Term[] renumbered = new Term[terms.size()];
    for (int i = 0; i < renumbered.length; i++) {
      int hole = Holes.number(terms.get(i));
      if (hole >= 0 && !holes.contains(hole)) {
        holes.add(hole);
      }
      renumbered[i] = hole < 0 ? terms.get(i) : Holes.hole(holes.indexOf(hole));
    }
    return List.of(renumbered);
  }

  /** Tells whether a form unifies with the description that selects derivations. */
  public boolean isWanted(Form form, RuleApplier applier) {
    Boolean wanted = rules.selects() ? form.state.isWanted : Boolean.TRUE;
    if (wanted == null) {
      long clashes = applier.holeClashes();
      wanted = DeepStack.call(() -> applier.isWanted(form.state.reading()));
      if (applier.holeClashes() > clashes) {
        form.state.comparesStrings = true;
      }
      form.state.isWanted = wanted;
    }
    return wanted;
  }
}
