package org.lexfactor.morphology.derive;

import java.util.ArrayList;
import java.util.List;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.threads.DeepStack;

/** The derivations of one entry, as a graph of forms in which chains share their ends. */
public final class Outputs {
  private final Entry entry;
  private final Chain noRules;
  private final List<Vertex> starts;
  private final List<Form> forms;
  private final int vertices;
  private final boolean isTree;
  private final long count;
  private final List<LexicalRule> cycle;
  private final Observations seen;

  Outputs(
      Entry entry,
      Chain noRules,
      List<Vertex> starts,
      List<Form> forms,
      int vertices,
      boolean isTree,
      List<LexicalRule> cycle,
      Observations seen) {
    this.entry = entry;
    this.noRules = noRules;
    this.starts = starts;
    this.forms = forms;
    this.vertices = vertices;
    this.isTree = isTree;
    this.count = isTree || !cycle.isEmpty() ? forms.size() : VertexPaths.count(starts);
    this.cycle = cycle;
    this.seen = seen;
    seen.cycled(cycle);
  }

  /** Tells whether the entry does not unify with its own type. */
  public boolean hasFailed() {
    return starts.isEmpty();
  }

  /** Returns the distinct forms, in the order of their first derivations. */
  public List<Form> forms() {
    return forms;
  }

  /** Returns the number of derivations; of forms, if rules lead back to one without end. */
  public long count() {
    return count;
  }

  /** Tells whether the count is that of the derivations. */
  public boolean isCounted() {
    return cycle.isEmpty() && count < Long.MAX_VALUE;
  }

  /** Returns what the rules did, which keeps no form alive. */
  public Observations observations() {
    return seen;
  }

  /** Returns each derivation, or refuses if there are more than the limit. */
  public List<Derivation> derivations(long limit) {
    if (!cycle.isEmpty()) {
      throw refusal(
          entry, "rules lead back to the same form, so its chains go on without end", cycle);
    }
    if (count > limit) {
      throw refusal(entry, tooMany(limit), List.of(), Remedy.RAISE_MAX_READINGS);
    }
    return DeepStack.call(
        vertices,
        () -> {
          List<Derivation> all = new ArrayList<>();
          VertexPaths.forEach(entry, starts, noRules, isTree, all::add);
          return all;
        });
  }

  static String tooMany(long limit) {
    return "it has more outputs than the limit of " + Quantity.of(limit);
  }

  /** Returns the refusal of an entry, with the bounds that may help. */
  public static LexiconException refusal(
      Entry entry, String problem, List<LexicalRule> repeated, Remedy... more) {
    List<Remedy> remedies = new ArrayList<>(List.of(more));
    remedies.addAll(List.of(Remedy.BOUND_CHAINS, Remedy.SKIP_RULES, Remedy.REPORT_RULES));
    if (!repeated.isEmpty()) {
      remedies.add(remedies.indexOf(Remedy.KEEP_TO_CORE) + 1, Remedy.BOUND_REPEATS);
    }
    return new LexiconException(
        entry.position(),
        entry.name() + ": " + problem + Observations.naming(repeated),
        remedies.toArray(Remedy[]::new));
  }
}
