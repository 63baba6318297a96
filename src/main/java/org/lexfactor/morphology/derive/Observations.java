package org.lexfactor.morphology.derive;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * What a user should be warned of after some entries: cut chains, cycles and unused rules. One
 * thread may use it.
 */
public final class Observations {
  private static final int MOST_NAMED = 8;

  /** The entries for which one bound cut derivations short, and the rules that repeat in those. */
  private static final class Cuts {
    final SortedSet<LexicalRule> repeated = new TreeSet<>(LexicalRule.IN_ORDER);
    long entries;
  }

  private final BitSet applied = new BitSet();
  private final Map<Bounds.Kind, Cuts> cuts = new EnumMap<>(Bounds.Kind.class);
  private final SortedSet<LexicalRule> cycling = new TreeSet<>(LexicalRule.IN_ORDER);

  /** The entries that do not unify with their own types. */
  private final Set<Entry> failed = new LinkedHashSet<>();

  /** Notes that a bound has kept a rule which shortens words from being undone once more. */
  public void shortened(Bounds.Kind bound, LexicalRule rule) {
    cut(bound, List.of(rule));
  }

  void applied(LexicalRule rule) {
    applied.set(rule.number());
  }

  /** Notes rules that were not tried, so that they cannot be said to apply to nothing. */
  void passedOver(BitSet rules) {
    applied.or(rules);
  }

  void cut(Bounds.Kind bound, List<LexicalRule> repeated) {
    cuts.computeIfAbsent(bound, first -> new Cuts()).repeated.addAll(repeated);
  }

  void failed(Entry entry) {
    failed.add(entry);
  }

  public Set<Entry> failed() {
    return Collections.unmodifiableSet(failed);
  }

  /** Returns a bound that a lookup has set by itself, and that has cut a derivation short. */
  public Optional<Bounds.Kind> implicitCut() {
    return cuts.keySet().stream().filter(Bounds.Kind::isImplicit).findFirst();
  }

  void cycled(List<LexicalRule> rules) {
    cycling.addAll(rules);
  }

  /** Tells whether it has noted anything that a lookup would warn of. */
  public boolean hasTroubles() {
    return !(cuts.isEmpty() && cycling.isEmpty() && failed.isEmpty());
  }

  /** Counts all that has been noted as one entry's. */
  public void endEntry() {
    cuts.values().forEach(cut -> cut.entries = 1);
  }

  public void add(Observations other) {
    applied.or(other.applied);
    cycling.addAll(other.cycling);
    failed.addAll(other.failed);
    other.cuts.forEach(
        (bound, more) -> {
          Cuts all = cuts.computeIfAbsent(bound, first -> new Cuts());
          all.repeated.addAll(more.repeated);
          all.entries += more.entries;
        });
  }

  public void warnOfCuts(Bounds bounds, String counted, Warnings warnings) {
    cuts.forEach(
        (bound, cut) ->
            warnings.warn(
                Position.NONE,
                bounds.describe(bound)
                    + " cut derivations short for "
                    + Quantity.of(cut.entries, counted)
                    + (cut.repeated.isEmpty() ? "; no rule repeats in them" : naming(cut.repeated)),
                bound.isImplicit() && bound != Bounds.Kind.STEMS
                    ? new Remedy[] {Remedy.RAISE_REPEATS, Remedy.REPORT_RULES}
                    : cut.repeated.isEmpty() ? new Remedy[0] : new Remedy[] {Remedy.REPORT_RULES}));
    if (!cycling.isEmpty()) {
      warnings.warn(
          Position.NONE,
          "rules lead back to the same form without end, so each such form counts as one output"
              + naming(cycling),
          Remedy.REPORT_RULES);
    }
  }

  void warnOfUnused(List<LexicalRule> rules, Warnings warnings) {
    // A rule might apply past the user's bound. The grammar's own bound stops the parser too.
    if (cuts.keySet().stream().anyMatch(bound -> bound != Bounds.Kind.AFFIXES)) {
      return;
    }
    List<LexicalRule> unused = rules.stream().filter(rule -> !applied.get(rule.number())).toList();
    if (!unused.isEmpty()) {
      boolean tags =
          unused.stream()
              .anyMatch(rule -> rule.inflection() != null && rule.inflection().looksLikeTags());
      warnings.warn(
          Position.NONE,
          Quantity.of(unused.size(), "rule")
              + " applied to no entry: "
              + Quantity.some(unused, MOST_NAMED),
          tags
              ? new Remedy[] {Remedy.REPORT_RULES, Remedy.IGNORE_AFFIXES}
              : new Remedy[] {Remedy.REPORT_RULES});
    }
  }

  public static String naming(Collection<LexicalRule> repeated) {
    return repeated.isEmpty()
        ? ""
        : "; the rules that repeat: " + Quantity.some(repeated, MOST_NAMED);
  }
}
