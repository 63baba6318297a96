package org.lexfactor.tasks;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.LexiconException;
import org.lexfactor.morphology.census.Allowance;
import org.lexfactor.morphology.census.ContinuationGraph;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Budget;

/**
 * Finds the core in rounds. Each takes a short walk from every family that has not been seen to its
 * end, and the next goes without the loops that it has met. Most grammars need no walk at all, as
 * the rules alone show that none can come after itself.
 */
final class LoopSearch {
  /** The work of one walk at first. A loop usually shows in far less. */
  private static final long SHORT_WALK = 5_000;

  /** A round that has met a loop ends after so much work, since the loop slows every other walk. */
  private static final long AFTER_A_LOOP = 4 * SHORT_WALK;

  /** After a round without a loop, walks are so many times as long, if the budget allows. */
  private static final int LONGER = 8;

  private record Walked(Map<String, Core.Loop> loops, long work, boolean isFinished) {}

  private final GrammarJob job;
  private final RuleSet rules;
  private final Map<String, Core.Loop> loops = new LinkedHashMap<>();

  LoopSearch(GrammarJob given) {
    Deriver deriver =
        given.deriver().with(given.deriver().options().unnarrowed().withPairs(PairChoice.TIED));
    job = new GrammarJob(deriver, given.grammar().entries(), given.workers(), given.progress());
    rules = deriver.ruleSet();
  }

  Core run() {
    Set<LexicalRule> useful = useful();
    List<List<Deriver.Member>> open =
        useful.isEmpty() ? List.of() : GrammarJob.byName(job.families());
    long wanted = SHORT_WALK;
    while (!useful.isEmpty() && !open.isEmpty()) {
      long work = Math.min(wanted, share(open));
      int known = loops.size();
      open = new Round(useful, work).over(open);
      if (loops.size() > known) {
        useful = useful();
      } else if (share(open) > 2 * work) {
        wanted = LONGER * work;
      } else {
        break;
      }
    }
    return Core.without(loops, rules);
  }

  private long share(List<List<Deriver.Member>> families) {
    return 1L + job.budget(Budget.CORE_WORK) / Math.max(families.size(), 1);
  }

  /** Returns the rules that are left, and could lead to a loop. */
  private Set<LexicalRule> useful() {
    Set<LexicalRule> leftOut = Core.without(loops, rules).leftOutOf(rules);
    return rules.feeding().leadingToLoops(Sets.difference(Set.copyOf(rules.all()), leftOut));
  }

  private static Optional<Core.Loop> derive(EntryChain chain, Family family) {
    List<String> names = chain.rules().toList().stream().map(LexicalRule::name).toList();
    return family.formsAt(chain).stream()
        .findFirst()
        .map(form -> new Core.Loop(chain.member().entry().name(), names, form.spelling()));
  }

  private final class Round {
    private final Set<LexicalRule> setAside;
    private final Allowance allowance;
    private final List<List<Deriver.Member>> unfinished = new ArrayList<>();
    private boolean hasMetALoop;
    private long spent;
    private volatile boolean hasEnded;

    Round(Set<LexicalRule> useful, long work) {
      setAside = Set.copyOf(Sets.difference(Set.copyOf(rules.all()), useful));
      allowance = new Allowance(work, () -> hasEnded);
    }

    /** Returns the families that it has not seen to their ends. */
    List<List<Deriver.Member>> over(List<List<Deriver.Member>> families) {
      for (List<Deriver.Member> members : families) {
        job.workers()
            .submit(
                () -> {
                  Walked walked = hasEnded ? new Walked(Map.of(), 0, false) : walk(members);
                  return () -> add(members, walked);
                });
      }
      job.workers().finish();
      return unfinished;
    }

    private Walked walk(List<Deriver.Member> members) {
      try {
        return Family.apart(
            job.deriver(),
            members,
            family -> {
              ContinuationGraph graph = family.without(setAside).chains(allowance);
              Map<String, Core.Loop> found = new LinkedHashMap<>();
              family
                  .loops(graph)
                  .forEach(
                      (rule, chain) ->
                          derive(chain, family).ifPresent(loop -> found.put(rule.name(), loop)));
              return new Walked(found, graph.work(), graph.isFinished());
            });
      } catch (LexiconException faulty) {
        // The user may not have asked for these entries. If so, the command will come to them too.
        return new Walked(Map.of(), 0, true);
      }
    }

    /** What comes after the end is dropped, so that the number of threads changes nothing. */
    private void add(List<Deriver.Member> members, Walked walked) {
      if (hasEnded || !walked.isFinished) {
        unfinished.add(members);
      }
      if (!hasEnded) {
        hasMetALoop |= !walked.loops.isEmpty();
        walked.loops.forEach(loops::putIfAbsent);
        spent += hasMetALoop ? walked.work : 0;
        hasEnded = spent > AFTER_A_LOOP;
      }
    }
  }
}
