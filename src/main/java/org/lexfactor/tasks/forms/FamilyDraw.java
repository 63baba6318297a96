package org.lexfactor.tasks.forms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.function.Predicate;
import org.lexfactor.morphology.census.Allowance;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Precision;
import org.lexfactor.morphology.census.Tally;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * Draws the derivations of a family's entries in turn. Where draws keep ending without a row, a
 * census tells which entries and chains have any.
 */
final class FamilyDraw {
  /** So many draws in a row may fail before the family asks for a census. */
  private static final int PATIENCE = 12;

  /** Even a draw that finds all its forms derived counts for this much work. */
  private static final int WORK_OF_A_DRAW = 500;

  /** A sample that has spent all its work gives each further family one part in so many. */
  private static final int HURRIED = 14;

  private final Family family;
  private final Random random;
  private final int mostForms;
  private final Queue<Deriver.Member> turns;
  private final Map<Deriver.Member, EntryDraw> draws = new HashMap<>();
  private Predicate<EntryChain> isPromising = chain -> true;
  private boolean hasCensus;
  private boolean hasSkipped;
  private int failures;

  /** The work of the draws since the last that found a row. */
  private long wasted;

  FamilyDraw(Family family, Random random, int mostForms) {
    this.family = family;
    this.random = random;
    this.mostForms = mostForms;
    List<Deriver.Member> shuffled = new ArrayList<>(family.members());
    Collections.shuffle(shuffled, random);
    turns = new ArrayDeque<>(shuffled);
  }

  boolean isSpent() {
    return turns.isEmpty();
  }

  /** Tells whether it may have rows that it will never draw. */
  boolean hasSkipped() {
    return hasSkipped;
  }

  /** Tries one random chain of the next entry. */
  Optional<Derivation> draw(Warnings warnings) {
    Deriver.Member member = turns.remove();
    EntryDraw entry =
        draws.computeIfAbsent(member, first -> new EntryDraw(family, member, random, mostForms));
    if (entry.hasFailed()) {
      family.deriver().warnOfFailure(member.entry(), warnings);
      return Optional.empty();
    }
    Optional<Derivation> found =
        Undecidable.reportFor(member.entry(), () -> entry.draw(isPromising));
    hasSkipped |= entry.hasSkipped();
    if (entry.isSpent()) {
      draws.remove(member);
    } else {
      turns.add(member);
    }
    failures = found.isPresent() ? 0 : failures + 1;
    wasted = found.isPresent() ? 0 : wasted + Math.max(entry.work(), WORK_OF_A_DRAW);
    return found;
  }

  /**
   * Takes a census if the draws keep failing and that is allowed, or gives up. Returns the work
   * that has thereby gone without a row.
   */
  long recover(boolean mayTakeCensus) {
    int budget = family.budget(Budget.SAMPLE_WORK);
    if (wasted > (mayTakeCensus ? budget : budget / HURRIED)) {
      hasSkipped |= !turns.isEmpty();
      turns.clear();
      draws.clear();
      return wasted;
    }
    if (failures < PATIENCE || hasCensus || turns.isEmpty() || !mayTakeCensus) {
      return 0;
    }
    hasCensus = true;
    Census census =
        Family.apart(
            family.deriver(),
            family.members(),
            own -> own.census(Precision.COUNTS, Allowance.of(budget / 2)));
    Tally tally = new Tally(census.graph());
    isPromising =
        chain ->
            (chain.rules().last() == null
                    || family.rules().feeding().mayLeadToWanted(chain.rules().last()))
                && tally.mayLeadToRows(chain);
    turns.removeIf(member -> !isPromising.test(EntryChain.of(member)));
    if (turns.isEmpty()) {
      // Most families end here, and must not keep their graphs.
      isPromising = chain -> false;
    }
    return census.work();
  }
}
