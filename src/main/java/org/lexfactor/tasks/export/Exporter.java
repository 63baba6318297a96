package org.lexfactor.tasks.export;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Glob;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.GrammarPass;
import org.lexfactor.tasks.SizeCheck;
import org.lexfactor.tasks.io.FolderDraft;
import org.lexfactor.tasks.io.OverwriteGuard;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.rules.RuleReporter;

/** Writes a grammar for ACE whose entries are the outputs of the rules that need not stay. */
public final class Exporter {
  /** An entry with more outputs is written in parts, as all their text might not fit in memory. */
  private static final int BATCH = 2_000;

  // Measured: ACE keeps of an entry only what it adds to its type, but a type with all it inherits.
  private static final int IMAGE_PER_BYTE_OF_ENTRIES = 4;
  private static final int IMAGE_PER_BYTE_OF_CLASSES = 20;

  /**
   * What was written.
   *
   * @param imageBytes about how much the entries and classes add to ACE's image
   * @param kept the rules that stay rules, each with the reason
   * @param failed the entries that do not unify with their own types
   */
  public record Summary(
      long entries, int classes, long imageBytes, Map<String, String> kept, long failed) {}

  private final GrammarJob job;
  private final KeptRules kept;
  private final CompiledPart compiled;
  private final FormClasses classes;
  private final FullForms forms;
  private final Caveats caveats;
  private long written;
  private long writtenBytes;

  private Exporter(GrammarJob job, List<Glob> asked, boolean withClasses) {
    this.job = job;
    kept =
        new KeptRules(
            job.deriver().ruleSet(), RuleReporter.loopingRules(job), asked, job.workers());
    compiled = new CompiledPart(job.deriver().ruleSet(), kept);
    classes = new FormClasses(job.grammar(), withClasses ? job.budget(Budget.EXPORTED_CLASSES) : 0);
    forms = new FullForms(job.grammar(), classes);
    caveats = new Caveats(job.deriver().ruleSet());
  }

  /**
   * The rules that match a glob stay rules, besides those that must. The export appears whole, or
   * not at all.
   */
  public static Summary run(
      GrammarJob job,
      List<Glob> keptRules,
      boolean withClasses,
      Path folder,
      OverwriteGuard guard) {
    // A script is refused before any work is done.
    job.grammar().aceConfig();
    job.grammar().syntax().check(job.grammar().types(), job.workers());
    try (FolderDraft draft = new FolderDraft(folder, guard, job.workers())) {

      Summary summary = new Exporter(job, keptRules, withClasses).writeTo(draft, folder, guard);
      draft.commit();
      return summary;
    }
  }

  private Summary writeTo(FolderDraft draft, Path folder, OverwriteGuard guard) {
    checkSizes();
    long entries = new ExportSize(job.deriver(), compiled).of(job.entries());
    if (entries == 0 && (!job.hasAllEntries() || job.deriver().ruleSet().selects())) {
      throw new LexiconException(
          Position.NONE, "nothing is selected, so " + folder + " stays as it was");
    }
    NeededFiles needed = new NeededFiles(job, kept);
    guard.reads(needed.paths());
    GrammarCopy copy = new GrammarCopy(job.grammar(), kept, needed);

    Runnable atEnd = () -> caveats.warn(needed, kept, compiled, job.workers());
    GrammarPass.Totals totals =
        draft.fill(
            copy.lexicon(),
            sink ->
                new GrammarPass<>(
                        job,
                        compiled.rules(),
                        job.deriving(compiled, (entry, outputs) -> prepare(outputs, sink)),
                        atEnd)
                    .forEach("exporting", Runnable::run));
    String types = classes.definitions();
    copy.writeTo(draft, entries, types);
    if (classes.isFull()) {
      job.workers()
          .warn(
              Position.NONE,
              "the export has reached the limit of "
                  + Quantity.of(classes.size(), "class")
                  + ", so entries that need another are written in full");
    }
    long image =
        writtenBytes * IMAGE_PER_BYTE_OF_ENTRIES
            + (long) types.length() * IMAGE_PER_BYTE_OF_CLASSES;
    return new Summary(written, classes.size(), image, kept.reasons(), totals.failed());
  }

  /** The compiled parts are the chains of the rules that do not stay. */
  private void checkSizes() {
    new SizeCheck(job.without(kept.reasons()), Measure.DERIVATIONS).run(Remedy.KEEP_RULES);
  }

  private Runnable prepare(Outputs outputs, Sink sink) {
    List<Derivation> derivations = outputs.derivations(job.maxReadings());
    List<String> names = forms.names(derivations);
    if (derivations.size() <= BATCH) {
      return prepare(derivations, names, sink, job.workers());
    }
    return () -> {
      try (Workers workers = new Workers(job.workers().threads(), job.workers())) {
        Streams.forEachPair(
            Lists.partition(derivations, BATCH).stream(),
            Lists.partition(names, BATCH).stream(),
            (part, named) -> workers.submit(() -> prepare(part, named, sink, workers)));
        workers.finish();
      }
    };
  }

  private Runnable prepare(
      List<Derivation> derivations, List<String> names, Sink sink, Warnings warnings) {
    List<Supplier<byte[]>> texts = new ArrayList<>();
    for (int i = 0; i < derivations.size(); i++) {
      Derivation derivation = derivations.get(i);
      String name = names.get(i);
      if (Undecidable.reportFor(derivation.entry(), derivation.form().state()::rulesOutSpelling)) {
        warnings
            .about(Topic.SPELLINGS)
            .warn(
                derivation.entry().position(),
                derivation + " is left out, since its reading rules its spelling out");
      } else {
        texts.add(Undecidable.reportFor(derivation.entry(), () -> forms.text(derivation, name)));
      }
      caveats.add(derivation, name);
    }
    return () -> {
      for (Supplier<byte[]> text : texts) {
        byte[] bytes = text.get();
        sink.write(bytes);
        writtenBytes += bytes.length;
      }
      written += texts.size();
    };
  }
}
