package org.lexfactor.tasks;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.morphology.census.LoopPruner;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.morphology.derive.Walk;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.Selection;

/**
 * What all operations on a grammar share.
 *
 * @param entries those of the grammar's that were asked for
 */
public record GrammarJob(Deriver deriver, List<Entry> entries, Workers workers, Progress progress) {
  private static final int BATCH = 2_000;

  public static GrammarJob of(
      LoadedGrammar grammar,
      DeriveOptions options,
      List<Selection> selections,
      Workers workers,
      Progress progress) {
    Deriver deriver = new Deriver(grammar, options, workers);
    List<Entry> selected = grammar.entries();
    for (Selection selection : selections) {
      selected =
          selected.stream()
              .filter(entry -> selection.selects(entry, () -> deriver.stems(entry)))
              .toList();
    }
    GrammarJob job = new GrammarJob(deriver, selected, workers, progress);
    return options.onlyCore() ? job.without(new LoopSearch(job).run().reasons()) : job;
  }

  /** Leaves more rules out, each for some reason. */
  public GrammarJob without(Map<String, String> reasons) {
    return reasons.isEmpty()
        ? this
        : new GrammarJob(
            deriver.with(deriver.options().without(reasons)), entries, workers, progress);
  }

  public GrammarJob on(Workers others) {
    return new GrammarJob(deriver, entries, others, progress);
  }

  public LoadedGrammar grammar() {
    return deriver.grammar();
  }

  /** Groups the entries by their families, in the order of the lexicon. */
  public List<List<Deriver.Member>> families() {
    Map<Node, List<Deriver.Member>> all = new LinkedHashMap<>();
    for (List<Entry> batch : Lists.partition(entries, BATCH)) {
      workers.submit(
          () -> {
            Map<Node, List<Deriver.Member>> own =
                batch.stream()
                    .map(deriver::member)
                    .collect(
                        Collectors.groupingBy(
                            Deriver.Member::description, LinkedHashMap::new, Collectors.toList()));
            return () ->
                own.forEach(
                    (family, members) ->
                        all.computeIfAbsent(family, first -> new ArrayList<>()).addAll(members));
          });
    }
    workers.finish();
    return List.copyOf(all.values());
  }

  /**
   * Orders families and their entries by the entries' names. Which of them a search comes to within
   * its budget then does not depend on the order of the lexicon.
   */
  public static List<List<Deriver.Member>> byName(List<List<Deriver.Member>> families) {
    Comparator<Deriver.Member> order = Comparator.comparing(member -> member.entry().name());
    return families.stream()
        .map(family -> family.stream().sorted(order).toList())
        .sorted(Comparator.comparing(family -> family.get(0), order))
        .toList();
  }

  /** Does some work on each item, so many at a time on one thread, and keeps the items' order. */
  public <T, R> List<R> map(String activity, List<T> items, int batchSize, Function<T, R> work) {
    progress.start(activity, items.size());
    return workers.map(items, batchSize, work, progress);
  }

  /** An entry may stand here once for each of its readings. */
  public boolean hasAllEntries() {
    return entries.stream().map(Entry::name).distinct().count() == grammar().entries().size();
  }

  public int budget(Budget budget) {
    return deriver.options().budget(budget);
  }

  public long maxReadings() {
    return deriver.options().maxReadings();
  }

  /** Returns how the grammar's packed entries are written. */
  public OutputStyle style() {
    return OutputStyle.of(grammar().types()).withOrthPath(grammar().orthPath().names()).packed();
  }

  /** Starts a pass over the entries, whose work takes each one's outputs. */
  public <T> GrammarPass<T> pass(BiFunction<Entry, Outputs, T> work, Runnable atEnd) {
    return new GrammarPass<>(
        this,
        rule -> true,
        entry ->
            GrammarPass.Result.of(
                derive(deriver.member(entry)), outputs -> work.apply(entry, outputs)),
        atEnd);
  }

  /** Derives all that the options allow. An entry that fails gets a warning. */
  public Outputs derive(Deriver.Member member) {
    return LoopPruner.derive(deriver, member, workers);
  }

  /** Returns the work of a pass that derives each entry as a guide says. */
  public <T> Function<Entry, GrammarPass.Result<T>> deriving(
      Walk.Guide guide, BiFunction<Entry, Outputs, T> work) {
    return entry ->
        GrammarPass.Result.of(
            deriver.derive(entry, guide, workers), outputs -> work.apply(entry, outputs));
  }
}
