package org.lexfactor.tasks.diff;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.ReadingComparer;
import org.lexfactor.grammar.Symbols;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.io.TableTarget;

/** Compares the derivations of two grammars, entry by entry. */
final class GrammarComparison {
  private final GrammarJob old;
  private final GrammarJob other;
  private final ReadingComparer comparer;
  private final Observations seenInOld = new Observations();
  private final Observations seenInOther = new Observations();

  private GrammarComparison(GrammarJob old, GrammarJob other) {
    this.old = old;
    this.other = other;
    comparer =
        new ReadingComparer(old.grammar().types().signature(), other.grammar().types().signature());
  }

  static Changes run(GrammarJob old, GrammarJob other, TableTarget target) {
    GrammarComparison comparison = new GrammarComparison(old, other);
    Changes changes = new Changes(target);
    Map<String, Entry> before = Maps.uniqueIndex(old.entries(), entry -> Names.fold(entry.name()));
    Map<String, Entry> after = Maps.uniqueIndex(other.entries(), entry -> Names.fold(entry.name()));
    Set<String> names = Sets.union(before.keySet(), after.keySet());
    old.progress().start("comparing", names.size());
    for (String name : names) {
      old.workers().submit(() -> comparison.compare(before.get(name), after.get(name), changes));
    }
    old.workers().finish();
    old.deriver().warn(comparison.seenInOld, rule -> false, old.workers());
    other.deriver().warn(comparison.seenInOther, rule -> other.hasAllEntries(), other.workers());
    return changes;
  }

  private Runnable compare(@Nullable Entry before, @Nullable Entry after, Changes changes) {
    Observations ofOld = new Observations();
    Observations ofOther = new Observations();
    Map<String, List<Derivation>> was = derive(before, old, ofOld);
    Map<String, List<Derivation>> is = derive(after, other, ofOther);
    List<Changes.Change> found = new ArrayList<>();
    for (String key : Sets.union(was.keySet(), is.keySet())) {
      List<Derivation> a = was.getOrDefault(key, List.of());
      List<Derivation> b = is.getOrDefault(key, List.of());
      String detail = a.isEmpty() || b.isEmpty() ? "" : difference(a, b);
      if (a.isEmpty() || b.isEmpty() || !detail.isEmpty()) {
        Derivation shown = b.isEmpty() ? a.get(0) : b.get(0);
        Changes.Kind kind =
            a.isEmpty()
                ? Changes.Kind.ADDED
                : b.isEmpty() ? Changes.Kind.REMOVED : Changes.Kind.CHANGED;
        found.add(
            new Changes.Change(
                kind,
                List.of(shown.form().spelling(), shown.entry().name(), shown.rules().toString()),
                detail));
      }
    }
    return () -> {
      changes.add(found);
      seenInOld.add(ofOld);
      seenInOther.add(ofOther);
      old.progress().step();
    };
  }

  private static Map<String, List<Derivation>> derive(
      @Nullable Entry entry, GrammarJob job, Observations seen) {
    Map<String, List<Derivation>> byKey = new LinkedHashMap<>();
    if (entry != null) {
      Outputs outputs = job.derive(job.deriver().member(entry));
      seen.add(outputs.observations());
      for (Derivation found : outputs.derivations(job.maxReadings())) {
        byKey
            .computeIfAbsent(
                Changes.key(found.form().spelling(), "", found.rules().toString()),
                first -> new ArrayList<>(1))
            .add(found);
      }
    }
    return byKey;
  }

  /**
   * How a symbol is spelled depends on the grammar's other strings, so it is compared as ACE has
   * it.
   */
  private static Graph reading(Form form, GrammarJob job) {
    Graph reading = form.reading();
    Symbols symbols = job.grammar().symbols();
    if (symbols.isEmpty()) {
      return reading;
    }
    List<String> words = form.words();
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

  /** Says how the readings of one form and chain differ; nothing if they do not. */
  private String difference(List<Derivation> was, List<Derivation> is) {
    List<Graph> lost = new ArrayList<>(Lists.transform(was, found -> reading(found.form(), old)));
    List<Graph> gained = new ArrayList<>();
    for (Derivation found : is) {
      Graph reading = reading(found.form(), other);
      if (!lost.removeIf(before -> comparer.same(before, reading))) {
        gained.add(reading);
      }
    }
    if (lost.isEmpty() || gained.isEmpty()) {
      return lost.size() == gained.size()
          ? ""
          : Quantity.of(was.size(), "reading") + " → " + Quantity.of(is.size());
    }
    return comparer.difference(lost.get(0), gained.get(0));
  }
}
