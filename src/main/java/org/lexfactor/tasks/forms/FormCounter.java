package org.lexfactor.tasks.forms;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.lexfactor.format.table.Row;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.Count;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.LoopPruner;
import org.lexfactor.morphology.census.Precision;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.morphology.census.Tally;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.Core;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.LexiconCensus;
import org.lexfactor.tasks.SizeCheck;

/** Counts the rows that a list of forms would have, without listing them. */
public final class FormCounter {
  public static final List<String> COLUMNS = List.of("entry", "forms");

  private static final int MOST_NAMED = 5;

  /**
   * An entry's number of rows.
   *
   * @param isWhole false if it may have more
   * @param hidden the features that the count leaves out of account
   */
  public record Counted(
      Entry entry, Count count, boolean isWhole, List<String> hidden, boolean hasFailed) {
    public Row row() {
      BigInteger number = count.number();
      return Row.of(
          List.of(
              entry.name(), number == null ? "endless" : (isWhole ? "" : "at least ") + number));
    }
  }

  private record OfFamily(List<Counted> counts, Set<Bounds.Kind> cuts) {}

  private FormCounter() {}

  /** Returns the count of each entry, in the lexicon's order. */
  public static List<Counted> count(GrammarJob job) {
    Map<String, Counted> byName = new HashMap<>();
    Set<Bounds.Kind> cuts = EnumSet.noneOf(Bounds.Kind.class);
    new LexiconCensus(job, Precision.COUNTS)
        .take(
            job.families(),
            FormCounter::count,
            family -> {
              family.counts.forEach(one -> byName.put(one.entry.name(), one));
              cuts.addAll(family.cuts);
            });
    Bounds.of(job.deriver().ruleSet()).warnOf(cuts, job.workers());

    List<Counted> all =
        job.entries().stream().map(entry -> requireNonNull(byName.get(entry.name()))).toList();
    if (all.stream().anyMatch(one -> !one.isWhole) && canBeListed(all, job)) {
      all = completed(all, job);
    }
    warn(all, job);
    return all;
  }

  private static OfFamily count(Family family, Census census) {
    Tally tally = new Tally(census.graph());

    List<Counted> counts = new ArrayList<>();
    census
        .graph()
        .starts()
        .forEach(
            (member, starts) -> {
              Count count = tally.of(member);
              boolean isWhole = count.isEndless() || tally.isWhole(member);
              counts.add(
                  new Counted(member.entry(), count, isWhole, census.hidden(), starts.isEmpty()));
            });
    return new OfFamily(counts, census.graph().cuts());
  }

  private static boolean canBeListed(List<Counted> all, GrammarJob job) {
    return all.stream().noneMatch(one -> one.count.exceeds(job.maxReadings()))
        && new SizeCheck(job, Measure.DERIVATIONS).passes();
  }

  /**
   * Derives the entries whose continuations were too many, until one of them is too large for that.
   */
  private static List<Counted> completed(List<Counted> all, GrammarJob job) {
    List<Counted> done = new ArrayList<>();
    AtomicBoolean hasGivenUp = new AtomicBoolean();
    job.progress().start("counting", all.size());
    for (Counted one : all) {
      job.workers()
          .submit(
              () -> {
                Counted derived = one.isWhole || hasGivenUp.get() ? one : derived(one, job);
                return () -> {
                  done.add(hasGivenUp.get() ? one : derived);
                  hasGivenUp.compareAndSet(false, !derived.isWhole);
                  job.progress().step();
                };
              });
    }
    job.workers().finish();
    return done;
  }

  private static Counted derived(Counted part, GrammarJob job) {
    try {
      Outputs outputs =
          LoopPruner.derive(job.deriver(), job.deriver().member(part.entry), Warnings.IGNORE);
      return outputs.isCounted()
          ? new Counted(part.entry, Count.of(outputs.count()), true, List.of(), false)
          : part;
    } catch (LexiconException tooLarge) {
      return part;
    }
  }

  private static void warn(List<Counted> all, GrammarJob job) {
    all.stream()
        .filter(Counted::hasFailed)
        .forEach(one -> job.deriver().warnOfFailure(one.entry, job.workers()));
    List<String> open =
        all.stream().filter(one -> !one.isWhole).map(one -> one.entry.name()).toList();
    if (!open.isEmpty()) {
      job.workers()
          .warn(
              Position.NONE,
              "there are too many states to see them all, so the count may be too low for "
                  + Quantity.of(open.size(), "entry")
                  + ": "
                  + Quantity.some(open, MOST_NAMED),
              Core.of(job).isWhole()
                  ? new Remedy[] {Remedy.BOUND_CHAINS, Remedy.SKIP_RULES}
                  : new Remedy[] {Remedy.KEEP_TO_CORE, Remedy.BOUND_CHAINS, Remedy.SKIP_RULES});
    }
    List<Counted> hiding = all.stream().filter(one -> !one.hidden.isEmpty()).toList();
    if (!hiding.isEmpty()) {
      job.workers()
          .warn(
              Position.NONE,
              "the counts of "
                  + Quantity.of(hiding.size(), "entry")
                  + " leave out of account what grows in loops: "
                  + hiding.stream()
                      .flatMap(one -> one.hidden.stream())
                      .distinct()
                      .sorted()
                      .collect(Collectors.joining(", "))
                  + "; they hold unless a rule depends on that");
    }
  }
}
