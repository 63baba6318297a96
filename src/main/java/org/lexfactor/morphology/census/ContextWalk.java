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
import org.lexfactor.morphology.derive.Automaton;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.derive.Usage;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Budget;

/**
 * One search over the contexts of a family. It goes breadth first, but a rule's first output jumps
 * the queue, and so does one that has repeated. So each rule gets its turn, and a loop shows early.
 * Other spellings of a known state come last.
 */
final class ContextWalk {

  /** How often each rule may jump the queue. */
  private static final int JUMPS = 4;

  private record Key(List<Form> forms, Usage usage) {}

  private final RuleSet rules;
  private final Automaton automaton;
  private final RuleApplier applier;
  private final Aim aim;
  private final Bounds bounds;
  private final Bounds withAnyRepeats;
  private final Window window;

  private final Predicate<Way> stopsAtLoop;

  private final Map<Key, Context> contexts = new LinkedHashMap<>();
  private final Deque<Context> open = new ArrayDeque<>();
  private final Queue<Context> inKnownStates = new ArrayDeque<>();
  private final Set<State> states = new HashSet<>();
  private final Work work = new Work();
  private final IdentityHashMap<Cause, Way> causes = new IdentityHashMap<>();
  private final Set<Bounds.Kind> cuts = EnumSet.noneOf(Bounds.Kind.class);
  private final int[] jumps;
  private final boolean narrows;
  private Window needed;

  private boolean isStopped;
  private int formsInLoops;

  private ContextWalk(
      Family family, Aim aim, Bounds bounds, Predicate<Way> stopsAtLoop, Window window) {
    rules = family.rules();
    automaton = family.automaton();
    applier = family.applier();
    this.aim = aim;
    this.bounds = bounds;
    withAnyRepeats = bounds.withRepeats(DeriveOptions.UNBOUNDED);
    this.stopsAtLoop = stopsAtLoop;
    this.window = window;
    needed = window;
    narrows = window.equals(Window.usual(rules.sight())) && !window.equals(Window.NARROWEST);
    jumps = new int[rules.all().size()];
  }

  /**
   * Walks with ever wider windows, until no pair looks past them.
   *
   * @param stopsAtLoop hears of ways that use their last rule a third time, and may end the walk
   */
  static ContextGraph run(
      Family family, Aim aim, Bounds bounds, Predicate<Way> stopsAtLoop, Allowance allowance) {
    Window window = aim == Aim.WHOLE_STRINGS ? Window.WHOLE : Window.usual(family.rules().sight());
    while (true) {
      ContextWalk walk = new ContextWalk(family, aim, bounds, stopsAtLoop, window);
      ContextGraph graph = walk.from(family.members(), allowance);
      if (walk.needed.equals(window)) {
        return graph;
      }
      window = walk.needed;
    }
  }

  private ContextGraph from(List<Deriver.Member> family, Allowance allowance) {
    Map<Deriver.Member, List<Context>> starts = new LinkedHashMap<>();
    for (Deriver.Member member : family) {
      starts.put(member, reach(automaton.start(member), Usage.NONE, Way.of(member)));
    }
    long atStart = work.spent();
    while (!(open.isEmpty() && inKnownStates.isEmpty())
        && needed.equals(window)
        && !isStopped
        && allowance.allows(work.spent() - atStart)) {
      explore(open.isEmpty() ? inKnownStates.remove() : open.remove());
    }
    return new ContextGraph(starts, List.copyOf(contexts.values()), causes, cuts, work.spent());
  }

  private List<Context> reach(List<Form> forms, Usage usage, Way way) {
    if (forms.isEmpty()) {
      return List.of();
    }
    boolean counts = aim == Aim.COUNTS;
    if (counts && !window.isWhole() && Abridger.mayCoincide(forms)) {
      needed = Window.WHOLE;
    }
    Abridger abridger = abridgerAfter(way.chain().last());
    List<Context> reached = new ArrayList<>(1);
    for (List<Form> part : counts ? abridger.parts(forms) : abridger.singles(forms)) {
      reached.add(contexts.computeIfAbsent(new Key(part, usage), key -> add(key, way)));
    }
    return reached;
  }

  /** At first, a form keeps only as many letters as the rules that could follow ask for. */
  private Abridger abridgerAfter(@Nullable LexicalRule rule) {

    return new Abridger(
        rules.sight(),
        rule != null && narrows ? window.atMost(rules.feeding().lettersAskedAfter(rule)) : window);
  }

  private Context add(Key key, Way way) {
    Context context = new Context(contexts.size(), key.forms, key.usage, way);
    context.rows = rows(key.forms);
    LexicalRule rule = way.chain().last();
    int uses = rule == null ? 0 : way.chain().uses(rule);
    isStopped |= uses == ContextGraph.LOOP && stopsAtLoop.test(way);
    work.keep(key.forms.size(), way);
    if (rule != null && uses >= ContextGraph.LOOP && !bounds.endRepeatsOf(rule)) {
      formsInLoops += key.forms.size();
      if (formsInLoops > rules.options().budget(Budget.FORMS_IN_LOOPS)) {
        return context;
      }
    }
    boolean isNew = states.add(key.forms.get(0).state());
    if (rule != null && jumps[rule.number()] < (uses > 1 ? JUMPS : 1)) {
      jumps[rule.number()]++;
      open.addFirst(context);
    } else {
      (isNew ? open : inKnownStates).add(context);
    }
    return context;
  }

  private int rows(List<Form> forms) {
    Set<Form> wanted = new HashSet<>();
    for (Form form : forms) {
      if (automaton.isWanted(form, applier)) {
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

  private void explore(Context context) {
    Map<LexicalRule, Set<Form>> outputs = new TreeMap<>(LexicalRule.IN_ORDER);
    for (Form form : context.forms) {
      int cost = work.enter(form.state());
      automaton.expand(
          form,
          rule -> fitsWindow(rule, form),
          applier,
          (rule, output, cause) -> {
            work.add(cost);
            Bounds.Kind cut = bounds.forbids(context.usage, rule, form, output);
            if (cut != null) {
              cuts.add(bounds.allowsAffixes(context.usage, rule) ? cut : Bounds.Kind.AFFIXES);
              return;
            }
            outputs.computeIfAbsent(rule, first -> new LinkedHashSet<>()).add(output);
            if (cause != null) {
              causes.computeIfAbsent(cause, first -> context.firstWay.then(rule));
            }
          });
      noteComparisons(form);
    }

    List<Context.Step> steps = new ArrayList<>(outputs.size());
    outputs.forEach(
        (rule, distinct) -> {
          List<Form> forms = List.copyOf(distinct);
          for (Context target :
              reach(forms, usage(context, rule, forms.get(0)), context.firstWay.then(rule))) {
            steps.add(new Context.Step(rule, target));
          }
        });
    context.steps = steps;
  }

  private boolean fitsWindow(LexicalRule rule, Form form) {
    if (needed.equals(window)) {
      needed = window.widenedFor(rule, form, applier);
    }
    return needed.equals(window);
  }

  /** Only the uses of rules that could come again can matter. */
  private Usage usage(Context source, LexicalRule rule, Form output) {
    boolean mayMatter =
        !source.usage.counted().isEmpty()
            || bounds.repeats() == DeriveOptions.UNBOUNDED
            || rules.feeding().later(rule).get(rule.number());
    Usage usage =
        (mayMatter ? bounds : withAnyRepeats)
            .after(source.usage, rule, source.forms.get(0), output);
    return usage.counted().isEmpty() ? usage : usage.keeping(rules.feeding().later(rule)::get);
  }
}
