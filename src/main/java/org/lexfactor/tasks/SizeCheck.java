package org.lexfactor.tasks;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.SizeEstimate;
import org.lexfactor.morphology.census.SizeEstimate.Excess;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.support.diagnostics.Quantity;

/**
 * Refuses a grammar that is too large before any of it is derived, and advises only bounds that it
 * has tried. It checks only each family's first entry. Any other that is too large is refused when
 * it is derived.
 */
public final class SizeCheck {
  /** On how many families a bound is tried before it is advised. */
  private static final int MOST_TRIED = 120;

  /** The longest chains that are worth advising. */
  private static final int LONGEST = 6;

  /** Other entries may be larger, so a bound must bring the refused one far below the limit. */
  private static final int MARGIN = 200;

  /** The most outputs of one entry for which an ordinary machine has the memory. */
  private static final long RAISABLE = 2_000_000;

  private final GrammarJob job;
  private final Measure measure;
  private final Bounds bounds;
  private final Supplier<List<Deriver.Member>> firstMembers;

  public SizeCheck(GrammarJob job, Measure measure) {
    this.job = job;
    this.measure = measure;
    bounds = Bounds.of(job.deriver().ruleSet());
    firstMembers =
        Suppliers.memoize(() -> job.families().stream().map(family -> family.get(0)).toList());
  }

  /** Refuses the first entry that is too large. Any remedies that are given come first. */
  public void run(Remedy... first) {
    runOn(firstMembers.get(), first);
  }

  void runOn(List<Deriver.Member> members, Remedy... first) {
    Optional<Excess> excess = findExcess(members);
    if (excess.isPresent()) {
      throw refusal(excess.get(), first);
    }
  }

  public boolean passes() {
    return findExcess(firstMembers.get()).isEmpty();
  }

  private Optional<Excess> findExcess(List<Deriver.Member> members) {
    return find(
        members, family -> new SizeEstimate(family, bounds, job.maxReadings()).excess(measure));
  }

  /** Returns what a test finds first, in the order of the lexicon. */
  private <T> Optional<T> find(List<Deriver.Member> members, Function<Family, Optional<T>> test) {
    List<T> found = new CopyOnWriteArrayList<>();
    for (int i = 0; i < members.size() && found.isEmpty(); i++) {
      Deriver.Member member = members.get(i);
      job.workers()
          .submit(
              () -> {
                Optional<T> own =
                    found.isEmpty() ? Family.shared(job.deriver(), member, test) : Optional.empty();
                return () -> own.ifPresent(found::add);
              });
    }
    job.workers().finish();
    return found.stream().findFirst();
  }

  private LexiconException refusal(Excess excess, Remedy... first) {
    Deriver.Member member = excess.member();
    long limit = job.maxReadings();
    String problem =
        member.entry().name()
            + " has "
            + excess.size()
            + ", but the limit is "
            + Quantity.of(limit);
    if (!excess.hidden().isEmpty()) {
      problem +=
          "; the count leaves out of account what grows in loops: "
              + String.join(", ", excess.hidden())
              + "; it holds unless a rule depends on that";
    }
    List<Remedy> remedies = new ArrayList<>(List.of(first));
    if (fitsInCore(member)) {
      remedies.add(0, Remedy.KEEP_TO_CORE);
    }
    Bounds once = bounds.withRepeats(1);
    if (!excess.repeated().isEmpty() && fits(member, once, limit) && allSeemToFit(once, limit)) {
      remedies.add(Remedy.BOUND_REPEATS);
    }
    if (fits(member, bounds, RAISABLE) && allSeemToFit(bounds, RAISABLE)) {
      remedies.add(Remedy.RAISE_MAX_READINGS);
    }
    int longest = longestChainsThatFit(member, limit);
    if (longest > 0) {
      problem += "; chains of up to " + Quantity.of(longest, "rule") + " should fit";
      remedies.add(Remedy.BOUND_CHAINS);
    }
    remedies.addAll(List.of(Remedy.SKIP_RULES, Remedy.REPORT_RULES));
    return new LexiconException(
        member.entry().position(),
        problem + Observations.naming(excess.repeated()),
        remedies.toArray(Remedy[]::new));
  }

  /** Tells whether the core is small enough, and leaves the refused entry a form that is wanted. */
  private boolean fitsInCore(Deriver.Member refused) {
    Core core = Core.of(job);
    GrammarJob inCore = job.without(core.reasons());
    return !core.isWhole()
        && new SizeCheck(inCore, measure).passes()
        && Family.shared(
            inCore.deriver(),
            inCore.deriver().member(refused.entry()),
            family -> new SizeEstimate(family, bounds, job.maxReadings()).hasWantedForms());
  }

  private int longestChainsThatFit(Deriver.Member refused, long limit) {
    int longest = 0;
    while (longest < Math.min(LONGEST, bounds.rules())
        && fits(refused, bounds.withRules(longest + 1), limit / MARGIN)) {
      longest++;
    }
    while (longest > 0 && !allSeemToFit(bounds.withRules(longest), limit / 2)) {
      longest--;
    }
    return longest;
  }

  private boolean fits(Deriver.Member member, Bounds within, long limit) {
    return Family.shared(
        job.deriver(), member, family -> new SizeEstimate(family, within, limit).isShownToFit());
  }

  private boolean allSeemToFit(Bounds within, long limit) {
    List<Deriver.Member> all = firstMembers.get();
    return find(
            Lists.transform(Lists.partition(all, 1 + all.size() / MOST_TRIED), part -> part.get(0)),
            family ->
                Optional.of(new SizeEstimate(family, within, limit))
                    .filter(size -> size.isSuspect() && !size.isShownToFit()))
        .isEmpty();
  }

  /** Returns what checks each family when it is given the first entry of that. */
  public Consumer<Entry> inTurn(Remedy... first) {
    Set<Node> checked = Sets.newConcurrentHashSet();
    return entry -> {
      Deriver.Member member = job.deriver().member(entry);
      if (checked.add(member.description())) {
        runOn(List.of(member), first);
      }
    };
  }
}
