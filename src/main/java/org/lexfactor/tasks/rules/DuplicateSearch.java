package org.lexfactor.tasks.rules;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multisets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.grammar.Config;
import org.lexfactor.morphology.census.Continuation;
import org.lexfactor.morphology.census.ContinuationGraph;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Work;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.derive.Usage;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.nodes.Gaps;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.rules.WordComparer.Relation;

/**
 * Looks for two chains that give one entry the same result, within some amount of work. It derives
 * real forms, but only for one of the entries that share a continuation, and for those others whose
 * own letters could make a difference. It goes breadth first, with forms in a new state before the
 * rest, so that it tries each step early.
 */
final class DuplicateSearch {
  /** A form, the visit that it comes from, and by how many characters prefixes have grown it. */
  private record Visit(
      Form form, @Nullable Visit from, Usage usage, EntryChain chain, int prefixed) {
    boolean comesFrom(Visit other) {
      return from != null
          && (from.form.plain().equals(other.form.plain()) || from.comesFrom(other));
    }
  }

  /** So many comparisons of words, whose states were compared before, are one unit of work. */
  private static final int COMPARISONS_PER_STEP = 8;

  private final Family family;
  private final Bounds bounds;
  private final long budget;
  private final Evidence evidence;
  private final Work work = new Work();
  private final WordComparer comparer;
  private final Set<State> states = new HashSet<>();
  private Map<Form, Visit> firstVisits = new HashMap<>();

  /** The first form with each spelling, in lower case. */
  private Map<String, Visit> firstSpelled = new HashMap<>();

  /** The words with each spelling that several forms have. */
  private Map<String, List<Visit>> homographs = new HashMap<>();

  private final Queue<Visit> inNewStates = new ArrayDeque<>();
  private final Queue<Visit> others = new ArrayDeque<>();

  /** Whether the last search could come out otherwise for another entry's strings. */
  private boolean dependsOnStrings;

  DuplicateSearch(Family family, long budget, Evidence evidence) {
    this.family = family;
    this.budget = budget;
    this.evidence = evidence;
    bounds = Bounds.of(family.rules());
    comparer = new WordComparer(family, work);
  }

  void run(ContinuationGraph graph) {
    List<Deriver.Member> further = new ArrayList<>();
    graph
        .membersByStarts()
        .forEach(
            (starts, members) -> {
              search(members.get(0));
              further.addAll(notVouchedFor(starts, members));
            });
    further.forEach(this::search);
  }

  /** Returns the entries that need a search of their own, after that of the first. */
  private List<Deriver.Member> notVouchedFor(
      List<Continuation> starts, List<Deriver.Member> members) {
    List<Deriver.Member> rest = members.subList(1, members.size());
    List<Form> first = family.automaton().start(members.get(0));
    if (rest.isEmpty()
        || work.spent() >= budget
        || dependsOnStrings
        || first.stream().map(Form::spelling).distinct().count() > 1) {
      return rest;
    }
    String abridged = starts.get(0).forms().get(0).spelling();
    if (Gaps.indexIn(abridged) < 0) {
      return List.of();
    }
    Overlaps overlaps = new Overlaps(abridged, first.get(0).spelling());
    firstVisits.values().forEach(visit -> overlaps.add(visit.form.spelling(), visit.prefixed));
    return rest.stream()
        .filter(
            member -> overlaps.arePossibleIn(family.automaton().start(member).get(0).spelling()))
        .toList();
  }

  private void search(Deriver.Member member) {
    if (work.spent() >= budget) {
      evidence.hasUncomparedForms = true;
      return;
    }
    firstVisits = new HashMap<>();
    firstSpelled = new HashMap<>();
    homographs = new HashMap<>();
    dependsOnStrings = false;
    family
        .automaton()
        .start(member)
        .forEach(start -> reach(new Visit(start, null, Usage.NONE, EntryChain.of(member), 0)));
    while (!(inNewStates.isEmpty() && others.isEmpty()) && work.spent() < budget) {
      Visit visit = inNewStates.isEmpty() ? others.remove() : inNewStates.remove();
      int cost = work.enter(visit.form.state());
      family.expand(
          visit.form,
          rule -> true,
          (rule, output, cause) -> {
            work.add(cost);
            step(visit, rule, output);
          });
    }
    evidence.hasUncomparedForms |= !(inNewStates.isEmpty() && others.isEmpty());
  }

  private void step(Visit from, LexicalRule rule, Form output) {
    if (bounds.forbids(from.usage, rule, from.form, output) != null) {
      return;
    }
    if (from.chain.rules().uses(rule) + 1 < LexicalRule.LOOP) {
      int added = rule.isPrefix() ? output.spelling().length() - from.form.spelling().length() : 0;
      reach(
          new Visit(
              output,
              from,
              bounds.after(from.usage, rule, from.form, output),
              from.chain.then(rule),
              from.prefixed + added));
    } else {
      evidence.hasUncomparedForms = true;
    }
  }

  private void reach(Visit visit) {
    work.keep(1, visit.chain);
    Visit first = firstVisits.putIfAbsent(visit.form.plain(), visit);
    if (first == null) {
      (states.add(visit.form.state()) ? inNewStates : others).add(visit);
      noteSpelling(visit);
      return;
    }
    // A prefix and a suffix gave one word, as ab + a and a + ba do. With another stem, both go on.
    dependsOnStrings |= first.prefixed != visit.prefixed;
    // To come back to a form of its own chain is a loop, which has a finding of its own.
    if (!(goesOn(visit.chain, first.chain) && visit.comesFrom(first))) {
      work.add(visit.chain.rules().length());
      noteTwins(first, visit, "");
    }
  }

  /**
   * Compares a word with the earlier ones that are spelled alike. Most have none, and cost nothing.
   */
  private void noteSpelling(Visit visit) {
    String spelling = Names.fold(visit.form.spelling());
    Visit first = firstSpelled.putIfAbsent(spelling, visit);
    if (first == null || !family.deriver().isWord(visit.form)) {
      return;
    }
    List<Visit> words =
        homographs.computeIfAbsent(
            spelling,
            second ->
                new ArrayList<>(family.deriver().isWord(first.form) ? List.of(first) : List.of()));
    work.add(words.size() / COMPARISONS_PER_STEP);
    for (Visit earlier : words) {
      compare(earlier, visit);
      compare(visit, earlier);
    }
    words.add(visit);
  }

  /** Notes two words, if the first is like the second or more general. */
  private void compare(Visit first, Visit second) {
    Relation relation = comparer.of(first.form, second.form);
    dependsOnStrings |= relation == Relation.SAYS_MORE_IN_STRINGS;
    boolean isAlike = relation == Relation.ALIKE;
    if (isFault(relation, first.chain, second.chain)
        && isNews(first.chain, second.chain, isAlike)
        && comparer.holdsInSyntax(relation, first.form, second.form)) {
      noteTwins(first, second, isAlike ? "" : comparer.difference(first.form, second.form));
    }
  }

  private boolean isFault(Relation relation, EntryChain first, EntryChain second) {
    return switch (relation) {
      case SAYS_MORE, SAYS_MORE_IN_STRINGS -> false;
      // Without a syntax to ask, a rule that only changes the type may be what makes a word.
      case ALIKE, OF_MORE_GENERAL_TYPE ->
          !goesOn(first, second) || family.rules().words().isPresent();
      // An optional rule is meant to give a more specific word, so that is no fault.
      case MORE_GENERAL -> !onlyAddsRules(second, first);
    };
  }

  private static boolean onlyAddsRules(EntryChain longer, EntryChain shorter) {
    return longer.rules().length() > shorter.rules().length()
        && Multisets.containsOccurrences(
            HashMultiset.create(longer.rules().toList()),
            HashMultiset.create(shorter.rules().toList()));
  }

  private boolean isNews(EntryChain first, EntryChain second, boolean isAlike) {
    Twins known =
        evidence.duplicates.get(
            Twins.differingRules(first.rules().toList(), second.rules().toList()));
    return known == null
        || (known.areAlike() == isAlike
            ? known.length() > first.rules().length() + second.rules().length()
            : isAlike);
  }

  /** Tells whether one chain just goes on from the other. */
  private static boolean goesOn(EntryChain a, EntryChain b) {
    int shorter = Math.min(a.rules().length(), b.rules().length());
    return a.rules().toList().subList(0, shorter).equals(b.rules().toList().subList(0, shorter));
  }

  private void noteTwins(Visit first, Visit second, String difference) {
    List<LexicalRule> differing =
        Twins.differingRules(first.chain.rules().toList(), second.chain.rules().toList());
    if (!differing.isEmpty()) {
      boolean isExact =
          first.form.state().reading().shape().equals(second.form.state().reading().shape());
      evidence.duplicates.merge(
          differing,
          new Twins(
              Example.of(first.chain, first.form),
              Example.of(second.chain, second.form),
              isExact,
              difference),
          Twins::plainer);
    }
  }

  /** Warns if outputs keep their inputs, as under DTR. No two chains then give equal readings. */
  static void warnOfKeptDaughters(RuleSet rules, Warnings warnings) {
    TypeConstraints types = rules.grammar().types();
    Config config = rules.grammar().config();
    SortedSet<String> features = new TreeSet<>();
    for (LexicalRule rule : rules.all()) {
      for (LexicalRule.Variant variant : rule.variants()) {
        Shape shape = variant.graph().shape();
        for (int arc = shape.firstArc(0); arc < shape.endArc(0); arc++) {
          int feature = shape.feature(arc);
          int value = shape.target(arc);
          String name = types.signature().featureName(feature);
          if (!types.isDeletedDaughter(feature)
              && (value == variant.input() || Names.same(name, config.daughters(), true))) {
            features.add(name);
          }
        }
      }
    }
    if (!features.isEmpty()) {
      warnings.warn(
          config.deletedDaughters().position(),
          config.deletedDaughters().setting()
              + " does not name "
              + String.join(" or ", features)
              + ", so outputs keep their inputs there, and duplicates may go unseen");
    }
  }
}
