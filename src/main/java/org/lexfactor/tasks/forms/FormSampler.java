package org.lexfactor.tasks.forms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.GrammarJob;

/** Draws distinct derivations at random, from one family after another. It needs no bound. */
final class FormSampler {

  private FormSampler() {}

  /** Returns so many, or all if there are fewer: those of each entry, in the lexicon's order. */
  static List<List<Derivation>> sample(GrammarJob job, int size, long seed) {
    IdentityHashMap<Entry, List<Derivation>> byEntry =
        job
            .deriver()
            .ruleSet()
            .withApplier(
                applier ->
                    draw(job, applier, size, new Random(new SplittableRandom(seed).nextLong())))
            .stream()
            .sorted(Comparator.comparing(found -> found.rules().toString()))
            .collect(
                Collectors.groupingBy(
                    Derivation::entry, IdentityHashMap::new, Collectors.toList()));
    return job.entries().stream().flatMap(entry -> Stream.ofNullable(byEntry.get(entry))).toList();
  }

  private static List<Derivation> draw(
      GrammarJob job, RuleApplier applier, int size, Random random) {
    Deriver deriver = job.deriver();
    List<FamilyDraw> families = new ArrayList<>();
    for (List<Deriver.Member> members : job.families()) {
      Family family =
          new Family(deriver, members, deriver.newAutomaton(Set.of()), applier, Set.of());
      families.add(new FamilyDraw(family, random, Math.max(size, job.budget(Budget.SAMPLE_FORMS))));
    }
    Collections.shuffle(families, random);

    List<Derivation> drawn = new ArrayList<>();
    long work = 0;
    for (Queue<FamilyDraw> turns = new ArrayDeque<>(families);
        drawn.size() < size && !turns.isEmpty(); ) {
      FamilyDraw family = turns.remove();
      family.draw(job.workers()).ifPresent(drawn::add);
      work += family.recover(work < job.budget(Budget.LEXICON_WORK) / 2);
      if (!family.isSpent()) {
        turns.add(family);
      }
    }
    if (drawn.size() < size && families.stream().anyMatch(FamilyDraw::hasSkipped)) {
      job.workers()
          .warn(
              Position.NONE,
              "the search gave up after "
                  + Quantity.of(drawn.size(), "form")
                  + ", and there may be more",
              Remedy.BOUND_CHAINS,
              Remedy.SKIP_RULES);
    }
    return drawn;
  }
}
