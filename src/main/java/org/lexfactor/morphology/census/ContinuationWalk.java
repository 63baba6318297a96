package org.lexfactor.morphology.census;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.spelling.Cause;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.derive.Usage;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Budget;

/**
 * Builds the graph of a family's continuations, until that is whole or the work runs out. The order
 * matters only in the second case. It goes breadth first, but a rule's first output, and its first
 * few repeats, go before all else: so every rule gets its turn, and a loop shows early. Further
 * spellings of a known state go last.
 */
final class ContinuationWalk {

  /** How often each rule may jump the queue. */
  private static final int JUMPS = 4;

  private record Key(List<Form> forms, Usage usage) {}

  private final Family family;
  private final RuleSet rules;
  private final Precision precision;
  private final Bounds bounds;
  private final Bounds withAnyRepeats;
  private final Window window;

  private final Predicate<EntryChain> stopsAtLoop;

  private final Map<Key, Continuation> continuations = new LinkedHashMap<>();
  private final Deque<Continuation> open = new ArrayDeque<>();
  private final Queue<Continuation> inKnownStates = new ArrayDeque<>();
  private final Set<State> states = new HashSet<>();
  private final Work work = new Work();
  private final IdentityHashMap<Cause, EntryChain> causes = new IdentityHashMap<>();
  private final Set<Bounds.Kind> cuts = EnumSet.noneOf(Bounds.Kind.class);
  private final int[] jumps;
  private final boolean narrows;
  private Window needed;

  private boolean isStopped;
  private int formsInLoops;

  private ContinuationWalk(
      Family family,
      Precision precision,
      Bounds bounds,
      Predicate<EntryChain> stopsAtLoop,
      Window window) {
    this.family = family;
    rules = family.rules();
    this.precision = precision;
    this.bounds = bounds;
    withAnyRepeats = bounds.withRepeats(DeriveOptions.UNBOUNDED);
    this.stopsAtLoop = stopsAtLoop;
    this.window = window;
    needed = window;
    narrows = window.equals(Window.usual(rules.conditions())) && !window.equals(Window.NARROWEST);
    jumps = new int[rules.all().size()];
  }

  /**
   * Walks, and begins again with a wider window whenever an affix pair needs a letter that was cut
   * out.
   *
   * @param stopsAtLoop hears of chains that use their last rule a third time, and may end the walk
   */
  static ContinuationGraph run(
      Family family,
      Precision precision,
      Bounds bounds,
      Predicate<EntryChain> stopsAtLoop,
      Allowance allowance) {
    Window window =
        precision == Precision.WHOLE_STRINGS
            ? Window.WHOLE
            : Window.usual(family.rules().conditions());
    while (true) {
      ContinuationWalk walk = new ContinuationWalk(family, precision, bounds, stopsAtLoop, window);
      ContinuationGraph graph = walk.from(allowance);
      if (walk.needed.equals(window)) {
        return graph;
      }
      window = walk.needed;
    }
  }

  private ContinuationGraph from(Allowance allowance) {
    Map<Deriver.Member, List<Continuation>> starts = new LinkedHashMap<>();
    for (Deriver.Member member : family.members()) {
      starts.put(
          member, reach(family.automaton().start(member), Usage.NONE, EntryChain.of(member)));
    }
    long atStart = work.spent();
    while (!(open.isEmpty() && inKnownStates.isEmpty())
        && needed.equals(window)
        && !isStopped
        && allowance.allows(work.spent() - atStart)) {
      explore(open.isEmpty() ? inKnownStates.remove() : open.remove());
    }
    return new ContinuationGraph(
        starts, List.copyOf(continuations.values()), causes, cuts, work.spent());
  }

  private List<Continuation> reach(List<Form> forms, Usage usage, EntryChain chain) {
    if (forms.isEmpty()) {
      return List.of();
    }
    boolean counts = precision == Precision.COUNTS;
    if (counts && !window.isWhole() && Abridger.mayCoincide(forms)) {
      needed = Window.WHOLE;
    }
    Abridger abridger = abridgerAfter(chain.rules().last());
    List<Continuation> reached = new ArrayList<>(1);
    for (List<Form> part : counts ? abridger.parts(forms) : abridger.singles(forms)) {
      reached.add(continuations.computeIfAbsent(new Key(part, usage), key -> add(key, chain)));
    }
    return reached;
  }

  /**
   * Until a window has proved too narrow, a form keeps only the letters that later rules could ask
   * for.
   */
  private Abridger abridgerAfter(@Nullable LexicalRule rule) {

    return new Abridger(
        rules.conditions(),
        rule != null && narrows ? window.atMost(rules.feeding().lettersAskedAfter(rule)) : window);
  }

  private Continuation add(Key key, EntryChain chain) {
    Continuation continuation = new Continuation(continuations.size(), key.forms, key.usage, chain);
    continuation.rows = rows(key.forms);
    LexicalRule rule = chain.rules().last();
    int uses = rule == null ? 0 : chain.rules().uses(rule);
    isStopped |= uses == LexicalRule.LOOP && stopsAtLoop.test(chain);
    work.keep(key.forms.size(), chain);
    if (rule != null && uses >= LexicalRule.LOOP && !bounds.endRepeatsOf(rule)) {
      formsInLoops += key.forms.size();
      if (formsInLoops > rules.options().budget(Budget.FORMS_IN_LOOPS)) {
        return continuation;
      }
    }
    boolean isNew = states.add(key.forms.get(0).state());
    if (rule != null && jumps[rule.number()] < (uses > 1 ? JUMPS : 1)) {
      jumps[rule.number()]++;
      open.addFirst(continuation);
    } else {
      (isNew ? open : inKnownStates).add(continuation);
    }
    return continuation;
  }

  private int rows(List<Form> forms) {
    Set<Form> wanted = new HashSet<>();
    for (Form form : forms) {
      if (family.isWanted(form)) {
        wanted.add(form.plain());
      }
      noteComparisons(form);
    }
    return wanted.size();
  }

  private void noteComparisons(Form form) {
    if (form.state().comparesStrings()) {
      needed = Window.WHOLE;
    }
  }

  private void explore(Continuation continuation) {
    Map<LexicalRule, Set<Form>> outputs = new TreeMap<>(LexicalRule.IN_ORDER);
    for (Form form : continuation.forms) {
      int cost = work.enter(form.state());
      family.expand(
          form,
          rule -> fitsWindow(rule, form),
          (rule, output, cause) -> {
            work.add(cost);
            Bounds.Kind cut = bounds.forbids(continuation.usage, rule, form, output);
            if (cut != null) {
              cuts.add(bounds.allowsAffixes(continuation.usage, rule) ? cut : Bounds.Kind.AFFIXES);
              return;
            }
            outputs.computeIfAbsent(rule, first -> new LinkedHashSet<>()).add(output);
            if (cause != null) {
              causes.computeIfAbsent(cause, first -> continuation.firstChain.then(rule));
            }
          });
      noteComparisons(form);
    }

    List<Continuation.Step> steps = new ArrayList<>(outputs.size());
    outputs.forEach(
        (rule, distinct) -> {
          List<Form> forms = List.copyOf(distinct);
          for (Continuation target :
              reach(
                  forms,
                  usage(continuation, rule, forms.get(0)),
                  continuation.firstChain.then(rule))) {
            steps.add(new Continuation.Step(rule, target));
          }
        });
    continuation.steps = steps;
  }

  private boolean fitsWindow(LexicalRule rule, Form form) {
    if (needed.equals(window)) {
      needed = window.widenedFor(rule, form, family.applier());
    }
    return needed.equals(window);
  }

  /** Forgets the uses of rules that cannot come again, so that more chains share a continuation. */
  private Usage usage(Continuation source, LexicalRule rule, Form output) {
    boolean mayMatter =
        !source.usage.counted().isEmpty()
            || bounds.repeats() == DeriveOptions.UNBOUNDED
            || rules.feeding().mayRecur(rule);
    Usage usage =
        (mayMatter ? bounds : withAnyRepeats)
            .after(source.usage, rule, source.forms.get(0), output);
    return usage.counted().isEmpty() ? usage : usage.keeping(rules.feeding().later(rule)::get);
  }
}
