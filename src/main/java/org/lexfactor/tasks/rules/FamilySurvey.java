package org.lexfactor.tasks.rules;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.Continuation;
import org.lexfactor.morphology.census.ContinuationGraph;
import org.lexfactor.morphology.census.Count;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Tally;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.rules.LexicalRule;

/** Reads the evidence off the census of one family. */
final class FamilySurvey {
  /** An entry's spelling and reading, in terms that are the same in all families. */
  record Start(String spelling, Graph graph, List<String> strings) {}

  private final Family family;
  private final Census census;
  private final ContinuationGraph graph;
  private final Evidence evidence = new Evidence();

  private FamilySurvey(Family family, Census census) {
    this.family = family;
    this.census = census;
    graph = census.graph();
  }

  static Evidence of(Family family, Census census) {
    FamilySurvey survey = new FamilySurvey(family, census);
    survey.noteExtent();
    survey.noteEntries();
    survey.noteSteps();
    survey.noteCounts();
    survey.notePastAffixBound();
    new DeadEndSearch(family, census.graph(), survey.evidence).run();
    return survey.evidence;
  }

  private void noteExtent() {
    evidence.isCut = graph.cuts().stream().anyMatch(bound -> bound != Bounds.Kind.AFFIXES);
    evidence.isUnfinished = !graph.isFinished();
    evidence.hidden.addAll(census.hidden());
  }

  private void noteEntries() {
    for (Deriver.Member member : family.members()) {
      List<Form> starts = family.automaton().start(member);
      if (starts.isEmpty()) {
        evidence.failed.add(member.entry());
      }
      starts.forEach(
          start ->
              evidence.entries.put(
                  new Start(start.spelling(), start.state().graph(), start.strings()),
                  member.entry()));
    }
  }

  private void noteSteps() {
    for (Continuation continuation : census.pastAffixBound().continuations()) {
      continuation
          .forms()
          .forEach(
              form ->
                  evidence.rootSorts.set(
                      Math.max(form.state().graph().shape().label(0), Signature.TOP)));
    }
    for (Continuation start : ImmutableSet.copyOf(Iterables.concat(graph.starts().values()))) {
      start.steps().forEach(step -> evidence.takeEntries.set(step.rule().number()));
    }
    graph.feeds().forEach((rule, fed) -> evidence.feeds.putAll(rule, fed.keySet()));
    graph.feeds().keySet().forEach(rule -> evidence.applied.set(rule.number()));
    evidence.usedCauses.addAll(graph.causes().keySet());
    keep(family.loops(census.pastAffixBound()), evidence.loops);
    keep(graph.chainsOfSteps(FamilySurvey::losesSpelling), evidence.lostSpellings);
  }

  private static boolean losesSpelling(Continuation source, Continuation target) {
    return Iterables.any(target.forms(), Form::hasOpenSpelling)
        && !Iterables.any(source.forms(), Form::hasOpenSpelling);
  }

  private void noteCounts() {
    Map<LexicalRule, Count> counts = new Tally(graph).byLastRule();
    counts.forEach(
        (rule, count) ->
            evidence.outputs.put(rule, requireNonNullElse(count.number(), BigInteger.ONE)));
    if (!census.hidden().isEmpty()) {
      counts.keySet().forEach(rule -> evidence.countedWithHiding.set(rule.number()));
    }
    // A loop that only ortho-max-rules ends is called endless, unless it was counted exactly.
    (census.hidden().isEmpty() ? counts : new Tally(census.pastAffixBound()).byLastRule())
        .forEach((rule, count) -> evidence.endless.set(rule.number(), count.isEndless()));
  }

  private void notePastAffixBound() {
    ContinuationGraph all = census.pastAffixBound();

    if (!all.equals(graph)) {
      keep(
          Maps.filterKeys(
              all.chainsOfSteps((source, target) -> true),
              rule -> !evidence.applied.get(rule.number())),
          evidence.rulesPastBound);
      keep(
          Maps.filterKeys(all.causes(), cause -> !evidence.usedCauses.contains(cause)),
          evidence.causesPastBound);
    }
  }

  /** A fault without a real example is not reported, so the survey is then unfinished. */
  private <K> void keep(Map<K, EntryChain> chains, Map<K, Example> examples) {
    chains.forEach(
        (key, chain) ->
            family.formsAt(chain).stream()
                .findFirst()
                .ifPresentOrElse(
                    form -> examples.put(key, Example.of(chain, form)),
                    () -> evidence.isUnfinished = true));
  }
}
