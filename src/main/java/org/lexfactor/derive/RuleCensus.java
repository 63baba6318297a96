package org.lexfactor.derive;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lexfactor.graph.Graph;
import org.lexfactor.graph.Shape;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.names.Names;
import org.lexfactor.threads.Progress;
import org.lexfactor.threads.Workers;
import org.lexfactor.unify.TypeConstraints;

/**
 * Surveys a whole lexicon for how its rules interact. The work is bounded, and shared evenly among
 * the families; what the small ones leave over goes to the large ones. No clock is looked at, so
 * the result is the same on every machine.
 */
public final class RuleCensus {
  /** The steps for a whole lexicon. It takes some 20 seconds on two cores. */
  private static final long WORK = 50_000_000;

  /** The share of the work that is first spread over all families. */
  private static final int FIRST_ROUND_DIVISOR = 2;

  /** How many forms of each family are tried on the unused rules, and on generic entries. */
  private static final int SAMPLE = 2_000;

  private final Deriver deriver;
  private final RuleSet rules;
  private final Workers workers;
  private final Progress progress;

  public RuleCensus(Deriver deriver, Workers workers, Progress progress) {
    this.deriver = deriver;
    this.rules = deriver.rules;
    this.workers = workers;
    this.progress = progress;
  }

  /** Reports on the rules, as far as these entries show them. */
  public Interaction report(List<Entry> entries) {
    deriver.grammar().syntax().check(deriver.grammar().types(), workers);
    warnOfKeptDaughters();
    List<List<Deriver.Member>> families = families(entries);
    Evidence evidence = survey(families);
    evidence.failed.forEach(entry -> deriver.warnOfFailure(entry, workers));
    String gap = gap(evidence, entries);
    Findings findings = new Findings(rules.rules, Bounds.of(rules), evidence);
    if (gap.isEmpty()) {
      deriver.grammar().generics().forEach(generic -> addGeneric(generic, evidence));
      findings.addUnused(nearestMisses(findings.unusedRules(), families));
    }
    return new Interaction(
        rules.rules.stream().map(rule -> summary(rule, evidence)).toList(),
        findings.all(),
        gap.isEmpty(),
        gap);
  }

  /** Returns the rules that some derivation of these entries shows to loop. */
  public Set<LexicalRule> loopingRules(List<Entry> entries) {
    return survey(families(entries)).loops.keySet();
  }

  /** An output that holds its whole input holds its chain, so it is like no other chain's. */
  private void warnOfKeptDaughters() {
    TypeConstraints types = deriver.grammar().types();
    boolean[] deleted = types.deletedDaughters();
    SortedSet<String> features = new TreeSet<>();
    for (LexicalRule rule : rules.rules) {
      for (LexicalRule.Variant variant : rule.variants) {
        Shape shape = variant.graph().shape();
        for (int arc = shape.firstArc(0); arc < shape.endArc(0); arc++) {
          int feature = shape.feature(arc);
          int value = shape.target(arc);
          String name = types.signature().featureName(feature);
          if (!(feature < deleted.length && deleted[feature])
              && (value == variant.input() || Names.same(name, "ARGS", true))) {
            features.add(name);
          }
        }
      }
    }
    if (!features.isEmpty()) {
      workers.warn(
          deriver.grammar().config().position("deleted-daughters"),
          "deleted-daughters does not name "
              + String.join(" or ", features)
              + ", so outputs keep their inputs there, and duplicates may go unseen");
    }
  }

  private List<List<Deriver.Member>> families(List<Entry> entries) {
    Map<Node, List<Deriver.Member>> families = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Deriver.Member member = deriver.member(entry);
      families.computeIfAbsent(member.description, first -> new ArrayList<>()).add(member);
    }
    return List.copyOf(families.values());
  }

  private Evidence survey(List<List<Deriver.Member>> families) {
    Evidence[] found = new Evidence[families.size()];
    List<Integer> open = IntStream.range(0, found.length).boxed().toList();
    long left = WORK;
    long share = WORK / FIRST_ROUND_DIVISOR / Math.max(found.length, 1);
    progress.start("surveying", found.length);
    left -= round(families, open, share, found, progress);
    open = open.stream().filter(family -> found[family].isUnfinished).toList();
    // A family starts anew, so a second round pays only if it gives much more.
    if (!open.isEmpty() && left / open.size() > 2 * share) {
      round(families, open, left / open.size(), found, Progress.NONE);
    }
    Evidence all = new Evidence(rules.rules.size());
    Arrays.stream(found).forEach(all::add);
    return all;
  }

  /** Surveys some families, and returns the work that it took. */
  private long round(
      List<List<Deriver.Member>> families,
      List<Integer> chosen,
      long share,
      Evidence[] found,
      Progress shown) {
    long[] spent = {0};
    for (int family : chosen) {
      List<Deriver.Member> members = families.get(family);
      workers.submit(
          () ->
              deriver.in(
                  new Automaton(rules),
                  members.get(0),
                  (automaton, starts, applier) -> {
                    Survey survey = new Survey(rules, automaton, applier, share);
                    members.forEach(survey::add);
                    Evidence evidence = survey.evidence();
                    long used = share - survey.workLeft();
                    return () -> {
                      found[family] = evidence;
                      spent[0] += used;
                      shown.step();
                    };
                  }));
    }
    workers.finish();
    return spent[0];
  }

  private String gap(Evidence evidence, List<Entry> entries) {
    if (evidence.isCut) {
      return evidence.loops.isEmpty()
          ? "a bound cut derivations short"
          : "the loops give too many derivations to see them all";
    }
    if (evidence.isUnfinished) {
      return "there are too many derivations to see them all";
    }
    return entries.size() < deriver.grammar().entries().size()
        ? "only some entries were asked for"
        : "";
  }

  /** Returns the forms that are nearest an entry, with one for each state. */
  private static List<Trace> sample(
      Automaton automaton, List<Form> starts, RuleApplier applier, Set<State> seen) {
    List<Trace> traces = new ArrayList<>(Lists.transform(starts, Trace::start));
    for (int next = 0; next < traces.size() && traces.size() < SAMPLE; next++) {
      Trace trace = traces.get(next);
      automaton.expand(
          trace.form(),
          rule -> true,
          applier,
          (rule, output, cause) -> {
            if (seen.add(output.state)) {
              traces.add(trace.then(rule, output));
            }
          });
    }
    return traces;
  }

  /**
   * A generic entry takes any spelling, so every rule counts that unifies with it or its outputs.
   */
  private void addGeneric(Entry generic, Evidence evidence) {
    try {
      for (Graph reading : rules.instance(generic).readings()) {
        List<LexicalRule> first =
            rules.rules.stream()
                .filter(rule -> rules.withApplier(applier -> applier.accepts(rule, reading)))
                .toList();
        first.forEach(rule -> evidence.takeGenerics.set(rule.number));
        deriver
            .feeding()
            .after(first)
            .keySet()
            .forEach(rule -> evidence.takeGenerics.set(rule.number));
      }
    } catch (LexiconException e) {
      workers.warn(e.position(), e.problem());
    }
  }

  private Map<LexicalRule, Findings.Miss> nearestMisses(
      List<LexicalRule> unused, List<List<Deriver.Member>> families) {
    Map<LexicalRule, Findings.Miss> nearest = new HashMap<>();
    for (List<Deriver.Member> family :
        unused.isEmpty() ? List.<List<Deriver.Member>>of() : families) {
      Deriver.Member member = family.get(0);
      workers.submit(
          () ->
              deriver.in(
                  new Automaton(rules),
                  member,
                  (automaton, starts, applier) -> {
                    List<Trace> traces = sample(automaton, starts, applier, new HashSet<>());
                    Map<LexicalRule, Findings.Miss> own = new HashMap<>();
                    for (LexicalRule rule : traces.isEmpty() ? List.<LexicalRule>of() : unused) {
                      own.put(rule, nearestMiss(rule, member.entry, traces, applier));
                    }
                    return () ->
                        own.forEach(
                            (rule, miss) ->
                                nearest.merge(
                                    rule,
                                    miss,
                                    (old, other) ->
                                        other.distance() < old.distance() ? other : old));
                  }));
    }
    workers.finish();
    return nearest;
  }

  private static Findings.Miss nearestMiss(
      LexicalRule rule, Entry entry, List<Trace> traces, RuleApplier applier) {
    Trace best = traces.get(0);
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < traces.size() && least > 0 && !rule.variants.isEmpty(); i++) {
      int distance = Obstacles.distance(rule, traces.get(i).form(), least, applier);
      if (distance < least) {
        least = distance;
        best = traces.get(i);
      }
    }
    return new Findings.Miss(
        least, best.example(entry), Obstacles.describe(rule, best.form(), applier));
  }

  private Interaction.Rule summary(LexicalRule rule, Evidence evidence) {
    return new Interaction.Rule(
        rule.name(),
        rule.position(),
        evidence.outputs[rule.number],
        evidence.takeEntries.get(rule.number),
        evidence.feeds[rule.number].stream().mapToObj(fed -> rules.rules.get(fed).name()).toList());
  }
}
