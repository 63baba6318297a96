package org.lexfactor.tasks.compile;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexfactor.fs.pack.Packer;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.tasks.GrammarJob;

/** Finds the reading of a derivation that is known by its names. Several threads may use it. */
public final class ReadingFinder {
  private final GrammarJob job;
  private final Map<String, Entry> entries;
  private final EntryPacker packer;

  public ReadingFinder(GrammarJob job) {
    this.job = job;
    entries = Maps.uniqueIndex(job.entries(), Entry::name);
    TypeConstraints types = job.grammar().types();
    packer =
        new EntryPacker(
            Packer.NESTED_QUICKLY, new Restrictor(types, Restriction.NONE), types.signature());
  }

  /** Returns it under its entry's name, packed if there are several; nothing if there is none. */
  public Optional<Entry> of(String spelling, String name, List<String> chain) {
    Entry entry = entries.get(name);
    List<LexicalRule> known =
        chain.stream().flatMap(rule -> job.deriver().ruleSet().named(rule).stream()).toList();
    if (entry == null || known.size() < chain.size()) {
      return Optional.empty();
    }
    List<Form> forms =
        job.deriver().wantedAfter(job.deriver().member(entry), known).stream()
            .filter(form -> form.spelling().equals(spelling))
            .toList();
    return forms.isEmpty()
        ? Optional.empty()
        : Optional.of(packer.pack(entry, forms).template().filled());
  }
}
