package org.lexfactor.tasks.rules;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Way;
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

  private record Sighting(Form form, Way way) {}

  /** Tries some rules on the forms of some entries. */
  static Map<LexicalRule, NearestMiss> find(
      List<LexicalRule> unused, List<Deriver.Member> members, GrammarJob job) {
    Map<LexicalRule, NearestMiss> nearest = new HashMap<>();
    if (unused.isEmpty()) {
      return nearest;
    }
    for (Deriver.Member member : members) {
      job.workers()
          .submit(
              () -> {
                Map<LexicalRule, NearestMiss> own = find(unused, member, job.deriver());
                return () ->
                    own.forEach((rule, miss) -> nearest.merge(rule, miss, NearestMiss::nearer));
              });
    }
    job.workers().finish();
    return nearest;
  }

  private static Map<LexicalRule, NearestMiss> find(
      List<LexicalRule> unused, Deriver.Member member, Deriver deriver) {
    return Family.apart(
        deriver,
        List.of(member),
        family -> {
          List<Sighting> sightings = sample(member, family);
          return sightings.isEmpty()
              ? Map.of()
              : Maps.toMap(unused, rule -> among(rule, sightings, family.applier()));
        });
  }

  private NearestMiss nearer(NearestMiss other) {
    return other.distance < distance ? other : this;
  }

  /** Returns the forms that are nearest an entry, with one for each state. */
  private static List<Sighting> sample(Deriver.Member member, Family family) {
    List<Form> starts = family.automaton().start(member);
    Set<State> seen = new HashSet<>();
    List<Sighting> sightings =
        new ArrayList<>(Lists.transform(starts, start -> new Sighting(start, Way.of(member))));
    for (int next = 0; next < sightings.size() && sightings.size() < SAMPLE; next++) {
      Sighting sighting = sightings.get(next);
      family.expand(
          sighting.form(),
          rule -> true,
          (rule, output, cause) -> {
            if (seen.add(output.state())) {
              sightings.add(new Sighting(output, sighting.way.then(rule)));
            }
          });
    }
    return sightings;
  }

  private static NearestMiss among(
      LexicalRule rule, List<Sighting> sightings, RuleApplier applier) {
    Sighting best = sightings.get(0);
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < sightings.size() && least > 0 && !rule.variants().isEmpty(); i++) {
      int distance = Obstacles.distance(rule, sightings.get(i).form(), least, applier);
      if (distance < least) {
        least = distance;
        best = sightings.get(i);
      }
    }
    return new NearestMiss(
        least, Example.of(best.way, best.form), Obstacles.describe(rule, best.form(), applier));
  }
}
