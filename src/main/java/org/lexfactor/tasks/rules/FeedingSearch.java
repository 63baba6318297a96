package org.lexfactor.tasks.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lexfactor.morphology.census.Allowance;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Work;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.derive.Usage;
import org.lexfactor.morphology.rules.Feeding;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.tasks.GrammarJob;

/**
 * Looks for a real derivation of each pair of rules that could feed, but that no survey has seen.
 * Those have to do with the rules outside the core, whose chains are too many to follow blindly. So
 * it follows the core's chains, and leaves them only for a pair that it has not yet followed, or
 * from the first form of a new kind.
 */
final class FeedingSearch {
  /** It has 1/15 of the work that a survey has. */
  private static final int SHARE = 15;

  /** In the core, one family may take so many times its even share of the work. */
  private static final int UNEVEN = 10;

  private record Visit(Form form, Usage usage, EntryChain chain, boolean isInCore) {}

  private final Set<LexicalRule> leftOut;
  private final Evidence evidence;
  private final Feeding feeding;
  private final Bounds bounds;

  /**
   * For each kind of form, the rules outside the core that have applied to one. A form's kind is
   * the rules of the core that it takes, since such forms are likely to go on alike.
   */
  private final SetMultimap<Set<LexicalRule>, LexicalRule> takenByKind = HashMultimap.create();

  /** A pair that a survey has seen is followed once more, since a missing one may lie behind it. */
  private final SetMultimap<LexicalRule, LexicalRule> followed = HashMultimap.create();

  private FeedingSearch(RuleSet rules, Set<LexicalRule> leftOut, Evidence evidence) {
    this.leftOut = leftOut;
    this.evidence = evidence;
    feeding = rules.feeding();
    bounds = Bounds.of(rules);
  }

  /** Adds to the evidence. Each family goes by what the earlier ones have shown. */
  static void run(
      GrammarJob job,
      List<List<Deriver.Member>> families,
      Set<LexicalRule> leftOut,
      Evidence evidence) {
    FeedingSearch search = new FeedingSearch(job.deriver().ruleSet(), leftOut, evidence);
    long all = job.budget(Budget.LEXICON_WORK) / SHARE;
    long inCore = UNEVEN * all / Math.max(families.size(), 1);
    long spent = 0;
    job.progress().start("finding what feeds what", families.size());
    for (List<Deriver.Member> members : families) {
      long left = all - spent;
      if (left > 0) {
        spent += Family.apart(job.deriver(), members, family -> search.in(family, inCore, left));
      }
      job.progress().step();
    }
  }

  /**
   * Searches from each of a family's entries that the affixes tell apart, and returns the work that
   * it has taken. What it finds outside the core is new, so only the limit on all work ends that.
   */
  private long in(Family family, long inCore, long inAll) {
    Work work = new Work();
    Predicate<Visit> isAllowed =
        visit -> work.spent() < (visit.isInCore ? Math.min(inCore, inAll) : inAll);
    for (List<Deriver.Member> alike : family.chains(Allowance.of(0)).membersByStarts().values()) {
      from(alike.get(0), family, work, isAllowed);
    }
    return work.spent();
  }

  private void from(Deriver.Member member, Family family, Work work, Predicate<Visit> isAllowed) {
    // Twin rules lead to one state, and each of them feeds what follows.
    SetMultimap<LexicalRule, State> seen = HashMultimap.create();
    Queue<Visit> open = new ArrayDeque<>();
    for (Form start : family.automaton().start(member)) {
      open.add(new Visit(start, Usage.NONE, EntryChain.of(member), true));
    }
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      if (isAllowed.test(visit)) {
        int cost = work.enter(visit.form.state());
        for (Visit next : after(visit, family)) {
          work.add(cost);
          note(visit, next, family);
          if (seen.put(lastRule(next), next.form.state())) {
            open.add(next);
          }
        }
      }
    }
  }

  private List<Visit> after(Visit visit, Family family) {
    if (!visit.isInCore) {
      // A form that has shown something new may show more after one further rule.
      List<Visit> news = steps(visit, rule -> isNew(visit, rule), family);
      return news.isEmpty()
          ? news
          : steps(visit, rule -> leftOut.contains(rule) || isNew(visit, rule), family);
    }
    List<Visit> found = steps(visit, rule -> !leftOut.contains(rule), family);
    Set<LexicalRule> taken =
        takenByKind.get(found.stream().map(FeedingSearch::lastRule).collect(Collectors.toSet()));
    List<Visit> outside =
        steps(
            visit,
            rule -> leftOut.contains(rule) && (!taken.contains(rule) || isNew(visit, rule)),
            family);
    outside.forEach(next -> taken.add(lastRule(next)));
    found.addAll(outside);
    return found;
  }

  private List<Visit> steps(Visit from, Predicate<LexicalRule> rules, Family family) {
    List<Visit> found = new ArrayList<>();
    family.expand(
        from.form,
        rules,
        (rule, output, cause) -> {
          if (bounds.forbids(from.usage, rule, from.form, output) == null) {
            if (cause != null) {
              evidence.usedCauses.add(cause);
            }
            found.add(
                new Visit(
                    output,
                    bounds.after(from.usage, rule, from.form, output),
                    from.chain.then(rule),
                    from.isInCore && !leftOut.contains(rule)));
          }
        });
    return found;
  }

  private boolean isNew(Visit visit, LexicalRule next) {
    LexicalRule last = visit.chain.rules().last();
    return last == null
        ? !evidence.takeEntries.get(next.number())
        : feeding.mayFeed(last, next) && !followed.containsEntry(last, next);
  }

  private void note(Visit from, Visit to, Family family) {
    LexicalRule last = from.chain.rules().last();
    LexicalRule rule = lastRule(to);
    evidence.applied.set(rule.number());
    if (!evidence.outputs.containsKey(rule) && family.isWanted(to.form)) {
      evidence.outputs.put(rule, BigInteger.ONE);
    }
    if (last == null) {
      evidence.takeEntries.set(rule.number());
    } else {
      evidence.feeds.put(last, rule);
      followed.put(last, rule);
    }
  }

  private static LexicalRule lastRule(Visit visit) {
    return requireNonNull(visit.chain.rules().last());
  }
}
