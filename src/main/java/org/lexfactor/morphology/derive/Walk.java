package org.lexfactor.morphology.derive;

import com.google.common.base.Joiner;
import com.google.common.collect.ObjectArrays;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.threads.DeepStack;

/** One depth-first search from an entry. Chains that reach the same form go on as one. */
public final class Walk {
  /** Narrows a search. */
  public interface Guide {
    Guide EVERYWHERE = new Guide() {};

    /** Returns which rules to try on a form; null if the search should not come to it. */
    default @Nullable Predicate<LexicalRule> rulesAt(Form form) {
      return rule -> true;
    }

    /** Returns how many more rules than usual a chain may need to reach a goal. */
    default int slack() {
      return 0;
    }

    default boolean isGoal(Form form) {
      return true;
    }

    /** Tells whether to take a goal even if the user's descriptions leave it out. */
    default boolean isNeeded(Form form) {
      return false;
    }

    /** Tells whether one more use of a rule, which the chain has already, can lead to no goal. */
    default boolean repeatsInVain(List<LexicalRule> chain, LexicalRule rule) {
      return false;
    }

    /** Hears of a goal that counts. */
    default void found() {}
  }

  /** A vertex, its form, its edge, and its share of the work of whoever uses them. */
  private static final int BYTES_PER_VERTEX = 400;

  private final Entry entry;
  private final Automaton automaton;
  private final RuleApplier applier;
  private final Bounds bounds;
  private final Guide guide;
  private final long maxForms;
  private final int maxChain;
  private final long maxBytes = Runtime.getRuntime().maxMemory() / 2;

  private final Vertices vertices = new Vertices();
  private final List<Form> wanted = new ArrayList<>();
  private final List<LexicalRule> chain = new ArrayList<>();
  private List<LexicalRule> longest = List.of();
  private final Observations seen = new Observations();

  /** The steps that lead back to a vertex of their own chain. */
  private final List<Vertex.Edge> backSteps = new ArrayList<>();

  private boolean merges;

  Walk(
      Entry entry,
      Automaton automaton,
      RuleApplier applier,
      Bounds bounds,
      Guide guide,
      long maxForms) {
    this.entry = entry;
    this.automaton = automaton;
    this.applier = applier;
    this.bounds = bounds;
    this.guide = guide;
    this.maxForms = maxForms;
    maxChain = automaton.rules().options().budget(Budget.CHAIN_LENGTH) + guide.slack();
  }

  Outputs from(List<Form> starts) {
    List<Vertex> roots = new ArrayList<>();
    for (Form start : starts) {
      Predicate<LexicalRule> rules = guide.rulesAt(start);
      if (rules != null) {
        roots.add(reach(start, Usage.NONE, rules));
      }
    }
    if (starts.isEmpty()) {
      seen.failed(entry);
    }
    seen.endEntry();
    return new Outputs(
        entry, automaton.noRules(), roots, wanted, vertices.size(), !merges, cycle(), seen);
  }

  /** Returns the rules that close a cycle. One that leads to nothing wanted adds no derivation. */
  private List<LexicalRule> cycle() {
    return backSteps.isEmpty()
        ? List.of()
        : backSteps.stream()
            .filter(step -> step.target().leadsToWanted)
            .map(Vertex.Edge::rule)
            .distinct()
            .toList();
  }

  private Vertex reach(Form form, Usage usage, Predicate<LexicalRule> rules) {
    Vertex vertex = new Vertex(form, usage);
    Vertex known = vertices.add(vertex);
    merges |= known != null || vertex.sibling != null;
    if (known != null) {
      if (known.isOnPath) {
        backSteps.add(new Vertex.Edge(chain.get(chain.size() - 1), known));
      }
      return known;
    }
    checkLimits(usage);
    vertex.isWanted =
        guide.isGoal(form) && (automaton.isWanted(form, applier) || guide.isNeeded(form));
    vertex.leadsToWanted = vertex.isWanted;
    if (vertex.isWanted && vertex.sibling == null) {
      wanted.add(form);
      guide.found();
    }
    vertex.isOnPath = true;
    automaton.expand(form, rules, applier, (rule, output, cause) -> step(vertex, rule, output));
    vertex.isOnPath = false;
    return vertex;
  }

  private void step(Vertex source, LexicalRule rule, Form output) {
    Predicate<LexicalRule> rules = guide.rulesAt(output);
    if (rules == null) {
      return;
    }
    seen.applied(rule);
    if (automaton.rules().selects() && chain.contains(rule) && guide.repeatsInVain(chain, rule)) {
      seen.passedOver(automaton.rules().feeding().later(rule));
      return;
    }
    chain.add(rule);
    Bounds.Kind cut = bounds.forbids(source.usage, rule, source.form, output);
    if (cut != null) {
      boolean byRepeats = cut == Bounds.Kind.REPEATS || cut == Bounds.Kind.SILENT_REPEATS;
      seen.cut(cut, byRepeats ? List.of(rule) : repeated(chain));
    } else {
      Usage usage = bounds.after(source.usage, rule, source.form, output);
      // A lambda for every step would slow the listing of forms by a tenth.
      Vertex target =
          chain.size() == DeepStack.SHALLOW
              ? DeepStack.call(() -> reach(output, usage, rules))
              : reach(output, usage, rules);
      source.link(rule, target);
      source.leadsToWanted |= target.leadsToWanted;
    }
    chain.remove(chain.size() - 1);
  }

  private static List<LexicalRule> repeated(List<LexicalRule> rules) {
    return rules.stream()
        .filter(rule -> rules.indexOf(rule) != rules.lastIndexOf(rule))
        .distinct()
        .toList();
  }

  private void checkLimits(Usage usage) {
    if (chain.size() > longest.size()) {
      longest = List.copyOf(chain);
    }
    if (chain.size() - usage.affixes() > maxChain
        && !bounds.endAllChains()
        && !repeated(chain).isEmpty()) {
      longest = List.copyOf(chain);
      throw refusal(
          "rules feed each other without end, past the limit of " + maxChain + " in a chain");
    }
    if (vertices.size() > maxForms) {
      // A lookup has a budget of its own, which a higher limit on readings does not raise.
      throw maxForms < automaton.rules().options().maxReadings()
          ? refusal(Outputs.tooMany(maxForms))
          : refusal(Outputs.tooMany(maxForms), Remedy.RAISE_MAX_READINGS);
    }
    if (vertices.size() % 256 == 0
        && automaton.bytes() + (long) vertices.size() * BYTES_PER_VERTEX > maxBytes) {
      throw refusal(
          "its outputs outgrow the memory for one entry after " + Quantity.of(vertices.size()),
          Remedy.ADD_MEMORY);
    }
  }

  private LexiconException refusal(String problem, Remedy... more) {
    List<LexicalRule> repeated = repeated(longest);
    boolean loops =
        repeated.stream()
            .anyMatch(rule -> Collections.frequency(longest, rule) >= LexicalRule.LOOP);
    return Outputs.refusal(
        entry,
        repeated.isEmpty()
            ? problem
                + "; no rule repeats in the longest chain, which is "
                + (longest.isEmpty() ? "empty" : Joiner.on(' ').join(longest))
            : problem,
        repeated,
        loops && !automaton.rules().options().onlyCore()
            ? ObjectArrays.concat(Remedy.KEEP_TO_CORE, more)
            : more);
  }
}
