package org.lexfactor.tasks.diff;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.ReadingComparer;
import org.lexfactor.grammar.Symbols;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.diff.Changes.Change;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;

/** Compares the readings of two grammars, or of two lexicons, entry by entry. */
final class EntryComparison {
  private final FormSource old;
  private final FormSource other;
  private final ReadingComparer comparer;
  private final Observations seenInOld = new Observations();
  private final Observations seenInOther = new Observations();

  private EntryComparison(FormSource old, FormSource other) {
    this.old = old;
    this.other = other;
    comparer = new ReadingComparer(old.typing().signature(), other.typing().signature());
  }

  static void run(FormSource old, FormSource other, Changes changes) {
    EntryComparison comparison = new EntryComparison(old, other);
    ListMultimap<String, Entry> before = byName(old);
    ListMultimap<String, Entry> after = byName(other);
    Set<String> names = Sets.union(before.keySet(), after.keySet());
    old.progress().start("comparing", names.size());
    for (String name : names) {
      old.workers().submit(() -> comparison.compare(before.get(name), after.get(name), changes));
    }
    old.workers().finish();
    old.warn(comparison.seenInOld, /* ofUnusedRules= */ false);
    other.warn(comparison.seenInOther, /* ofUnusedRules= */ true);
  }

  /** Case counts only in the lemmas of a table. */
  private static ListMultimap<String, Entry> byName(FormSource source) {
    return Multimaps.index(
        source.entries(), entry -> Names.key(Names.composed(entry.name()), !source.hasTags()));
  }

  private Runnable compare(List<Entry> before, List<Entry> after, Changes changes) {
    Observations ofOld = new Observations();
    Observations ofOther = new Observations();
    Map<String, List<WordForm>> was = forms(before, old, ofOld);
    Map<String, List<WordForm>> is = forms(after, other, ofOther);
    List<Change> found = new ArrayList<>();
    List<List<String>> unchanged = new ArrayList<>();
    for (String key : Sets.union(was.keySet(), is.keySet())) {
      List<WordForm> now = is.getOrDefault(key, List.of());
      List<Change> own = changes(was.getOrDefault(key, List.of()), now);
      found.addAll(own);
      if (own.isEmpty()) {
        now.stream().map(EntryComparison::cells).distinct().forEach(unchanged::add);
      }
    }
    return () -> {
      changes.add(found);
      unchanged.forEach(changes::addUnchanged);
      seenInOld.add(ofOld);
      seenInOther.add(ofOther);
      old.progress().step();
    };
  }

  /** A tag only spells the reading, so it does not help to match forms as rules do. */
  private static Map<String, List<WordForm>> forms(
      List<Entry> entries, FormSource source, Observations seen) {
    Map<String, List<WordForm>> byKey = new LinkedHashMap<>();
    for (Entry entry : entries) {
      for (WordForm form : source.forms(entry, seen)) {
        String key = Changes.key(form.spelling(), "", source.hasTags() ? "" : form.label());
        byKey.computeIfAbsent(key, first -> new ArrayList<>(1)).add(form);
      }
    }
    return byKey;
  }

  /** Says how the readings of one form and chain differ; nothing if they do not. */
  private List<Change> changes(List<WordForm> was, List<WordForm> is) {
    List<Graph> before = was.stream().map(form -> reading(form, old)).toList();
    List<Graph> after = is.stream().map(form -> reading(form, other)).toList();
    List<Integer> lost = unmatched(before, after, comparer::same);
    List<Integer> gained = unmatched(after, before, (one, earlier) -> comparer.same(earlier, one));
    boolean isOneForOne = lost.size() == 1 && gained.size() == 1;
    if (was.isEmpty() || is.isEmpty() || (old.hasTags() && !isOneForOne)) {
      return Stream.concat(
              lost.stream().map(i -> new Change(Changes.Kind.REMOVED, cells(was.get(i)), "")),
              gained.stream().map(i -> new Change(Changes.Kind.ADDED, cells(is.get(i)), "")))
          .distinct()
          .toList();
    }
    if (lost.isEmpty() && gained.isEmpty()) {
      return List.of();
    }
    String detail =
        lost.isEmpty() || gained.isEmpty()
            ? Quantity.of(was.size(), "reading") + " → " + Quantity.of(is.size())
            : comparer.difference(before.get(lost.get(0)), after.get(gained.get(0)));
    WordForm shown = is.get(gained.isEmpty() ? 0 : gained.get(0));
    return List.of(new Change(Changes.Kind.CHANGED, cells(shown), detail));
  }

  private static List<Integer> unmatched(
      List<Graph> readings, List<Graph> others, BiPredicate<Graph, Graph> isSame) {
    // Readings mostly come in the same order on both sides.
    IntPredicate isInStep = i -> i < others.size() && isSame.test(readings.get(i), others.get(i));
    return IntStream.range(0, readings.size())
        .filter(isInStep.negate())
        .filter(i -> others.stream().noneMatch(one -> isSame.test(readings.get(i), one)))
        .boxed()
        .toList();
  }

  private static List<String> cells(WordForm form) {
    return FormColumns.bare(form).cells();
  }

  /**
   * How a symbol is spelled depends on the grammar's other strings, so it is compared as ACE has
   * it.
   */
  private static Graph reading(WordForm form, FormSource source) {
    Graph reading = form.reading();
    Symbols symbols =
        source instanceof GrammarForms grammar ? grammar.job().grammar().symbols() : null;
    if (symbols == null || symbols.isEmpty()) {
      return reading;
    }
    List<String> words = ((Derivation) form).form().words();
    return new Graph(
        reading.shape(),
        reading.atoms().stream()
            .map(
                atom ->
                    atom instanceof Term.Text text && !words.contains(text.value())
                        ? new Term.Text(symbols.asInAce(text.value()))
                        : atom)
            .toList());
  }
}
