package org.lexfactor.tasks.rules;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Obstacles;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.tasks.GrammarJob;

/** The form that an unused rule came nearest to applying to, and what was in the way. */
record NearestMiss(int distance, Example form, String obstacle) {
  /** How many forms of each family are tried. */
  private static final int SAMPLE = 2_000;

  private record Candidate(Form form, EntryChain chain) {}

  /** Tries some rules on the forms of some entries. */
  static Map<LexicalRule, NearestMiss> find(
      List<LexicalRule> unused,
      List<Deriver.Member> members,
      Set<LexicalRule> setAside,
      GrammarJob job) {
    Map<LexicalRule, NearestMiss> nearest = new HashMap<>();
    if (!unused.isEmpty()) {
      job.map(
              "trying unused rules",
              members,
              1,
              member -> find(unused, member, setAside, job.deriver()))
          .forEach(
              own -> own.forEach((rule, miss) -> nearest.merge(rule, miss, NearestMiss::nearer)));
    }
    return nearest;
  }

  private static Map<LexicalRule, NearestMiss> find(
      List<LexicalRule> unused, Deriver.Member member, Set<LexicalRule> setAside, Deriver deriver) {
    return Family.apart(
        deriver,
        List.of(member),
        family -> {
          List<Candidate> candidates = sample(member, family.without(setAside));
          return candidates.isEmpty()
              ? Map.of()
              : Maps.toMap(unused, rule -> among(rule, candidates, family.applier()));
        });
  }

  private NearestMiss nearer(NearestMiss other) {
    return other.distance < distance ? other : this;
  }

  /** Returns the forms that are nearest an entry, with one for each state. */
  private static List<Candidate> sample(Deriver.Member member, Family family) {
    List<Form> starts = family.automaton().start(member);
    Set<State> seen = new HashSet<>();
    List<Candidate> candidates =
        new ArrayList<>(
            Lists.transform(starts, start -> new Candidate(start, EntryChain.of(member))));
    for (int next = 0; next < candidates.size() && candidates.size() < SAMPLE; next++) {
      Candidate candidate = candidates.get(next);
      family.expand(
          candidate.form(),
          rule -> true,
          (rule, output, cause) -> {
            if (seen.add(output.state())) {
              candidates.add(new Candidate(output, candidate.chain.then(rule)));
            }
          });
    }
    return candidates;
  }

  private static NearestMiss among(
      LexicalRule rule, List<Candidate> candidates, RuleApplier applier) {
    Candidate best = candidates.get(0);
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < candidates.size() && least > 0 && !rule.variants().isEmpty(); i++) {
      int distance = Obstacles.distance(rule, candidates.get(i).form(), least, applier);
      if (distance < least) {
        least = distance;
        best = candidates.get(i);
      }
    }
    return new NearestMiss(
        least, Example.of(best.chain, best.form), Obstacles.describe(rule, best.form(), applier));
  }
}
